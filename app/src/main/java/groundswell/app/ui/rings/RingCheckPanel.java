package groundswell.app.ui.rings;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundOptionProposals;
import groundswell.app.rings.RoundCheck;
import groundswell.app.ui.controls.Bars;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.controls.Sheets;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Tone;
import groundswell.app.ui.model.Verdict;
import groundswell.app.ui.rings.RingCheckViewModel.Bar;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The groups of donors who give alike, above a chart of each match beside its COCM match. */
public final class RingCheckPanel {
    private static final int MOST_ADDRESSES = 200;

    private final Sheets sheets;
    private final ObservableValue<Round> round;
    private final RingCheckViewModel model;

    private RingCheckPanel(Services services, Scope scope, Sheets sheets, ObservableValue<Round> round) {
        this.sheets = sheets;
        this.round = round;
        this.model = new RingCheckViewModel(
                services.live(),
                services.dialogs(),
                services.session().index(),
                new RoundOptionProposals(services.session().chain()),
                scope,
                round);
    }

    /** It reads the round's whole history. */
    public static Node of(Services services, Scope scope, Sheets sheets, ObservableValue<Round> round) {
        return new RingCheckPanel(services, scope, sheets, round).build();
    }

    private Node build() {
        ObservableValue<Boolean> isThere = model.check.map(Optional::isPresent);
        Node groups = panel(
                named(
                        "rings-summary",
                        paragraph(
                                model.check.map(
                                        found -> found.map(RoundCheck::summary).orElse("")),
                                "heading")),
                paragraph(Words.text("rings.caveat"), "muted", "small"),
                listing(
                        column(1),
                        model.check.map(found -> found.map(RoundCheck::groups).orElse(List.of())),
                        this::group));
        Node chart = titledPanel(
                "rings.chart",
                paragraph(Words.text("rings.chart.lead"), "muted", "small"),
                Parts.notice(
                        Feather.INFO,
                        Tone.NEUTRAL,
                        model.check.map(
                                found -> found.flatMap(RoundCheck::whyNoCocm).orElse(""))),
                row(2, Bars.key("results.match", "matched"), Bars.key("rings.underCocm", "gifts")),
                Lists.of("projects", model.bars, model.status, this::bar));
        return named(
                "ring-check",
                column(0, paragraph(model.status, "muted"), shownWhile(isThere, column(2, groups, chart))));
    }

    private Node group(RoundCheck.Group group) {
        Node badge = Parts.badge(
                Words.text(group.standsOut() ? "rings.standsOut" : "rings.ordinary"),
                group.standsOut() ? Tone.WARNING : Tone.NEUTRAL);
        Node donors = named(
                "rings-donors-" + group.line().project().number(),
                button("rings.donors", () -> showDonors(group), Styles.SMALL));
        return styled(row(1.5, filling(column(0.5, badge, paragraph(group.inWords()))), donors), "tile");
    }

    private Node bar(Bar bar) {
        Project project = bar.line().project();
        HBox head = row(1, filling(label(project.title(), "strong")));
        if (project.isWithheld()) {
            head.getChildren().add(Parts.badge(Words.text("rings.withheld"), Tone.WARNING));
        } else if (bar.mayWithhold()) {
            Button withhold = named(
                    "withhold-" + project.number(),
                    button("rings.withhold", () -> askToWithhold(bar.line()), Styles.SMALL));
            withhold.setAccessibleText(Words.text("rings.withhold.spoken", project.title()));
            head.getChildren().add(withhold);
        }
        VBox both = column(
                0.25,
                head,
                length(bar.match(), "matched", "results.match", bar.line().match()));
        if (bar.hasCocm()) {
            both.getChildren()
                    .add(length(
                            bar.underCocm(),
                            "gifts",
                            "rings.underCocm",
                            bar.line().underCocm()));
        }
        return both;
    }

    private static Node length(double share, String kind, String nameKey, Amount amount) {
        Label figure = styled(label(Words.amounts().brief(amount), "small"), "bar-figure");
        figure.setAccessibleText(Words.text(nameKey) + " " + figure.getText());
        return row(1, Bars.of(List.of(Map.entry(kind, share))), figure);
    }

    private void showDonors(RoundCheck.Group group) {
        TextArea addresses = styled(Fields.area(), "small");
        addresses.setText(group.donors().stream()
                .limit(MOST_ADDRESSES)
                .map(Address::toString)
                .collect(Collectors.joining("\n")));
        addresses.setEditable(false);
        addresses.setPrefRowCount(12);
        addresses.setAccessibleText(Words.text("rings.donors"));
        String more = group.donors().size() > MOST_ADDRESSES ? Words.text("rings.donors.more", MOST_ADDRESSES) : "";
        sheets.show(scope -> Sheets.layout(
                paragraph(Words.text("rings.donors.title")),
                column(2, paragraph((group.inWords() + " " + more).strip()), addresses),
                button("common.close", sheets::close)));
    }

    private void askToWithhold(RoundCheck.Line line) {
        sheets.show(scope -> {
            StringProperty reason = new SimpleStringProperty("");
            ObservableValue<Verdict<String>> verdict =
                    scope.derive(() -> RingCheckViewModel.judgeReason(reason.get()), reason);
            Runnable review = () -> verdict.getValue()
                    .value()
                    .ifPresent(typed -> model.withhold(round.getValue(), line.project(), typed));
            TextField field = new TextField();
            field.setOnAction(event -> review.run());
            return sheets.form(
                    "withhold",
                    enabledWhile(verdict.map(Verdict::isFine), mainButton("common.review", review)),
                    paragraph(Words.text(
                            "withhold.text",
                            line.project().title(),
                            Words.amounts().brief(line.match()))),
                    Fields.text("withhold.reason", field, reason, verdict));
        });
    }
}
