package groundswell.app.ui.campaigns.detail;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.panel;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.campaigns.detail.HistoryViewModel.Backer;
import groundswell.app.ui.campaigns.detail.HistoryViewModel.Curve;
import groundswell.app.ui.campaigns.detail.PaceViewModel.Figure;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Timeline;
import groundswell.app.ui.model.Tone;
import groundswell.app.words.Words;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The panels that are fed by a campaign's events. */
final class HistoryPanels {
    private final Services services;
    private final Scope scope;
    private final HistoryViewModel model;

    HistoryPanels(Services services, Scope scope, HistoryViewModel model) {
        this.services = services;
        this.scope = scope;
        this.model = model;
    }

    Node funding(PaceViewModel pace) {
        ObservableValue<Curve> curve = model.curve();
        Node chart = shownWhile(curve.map(drawn -> !drawn.totals().isEmpty()), new FundingChart(curve).root());
        Node figures = shownWhile(
                pace.figures.map(some -> !some.isEmpty()),
                named("pace", listing(row(1), pace.figures, HistoryPanels::figure)));
        return shownWhile(
                chart.visibleProperty().or(figures.visibleProperty()), titledPanel("page.chart", figures, chart));
    }

    Node backers() {
        Node export = shownWhile(
                model.hasBackers(),
                button(
                        "backers.export",
                        Feather.DOWNLOAD,
                        () -> model.export(services.files(), services.dialogs()),
                        Styles.SMALL));
        return named(
                "backers",
                panel(
                        row(1, filling(label(Words.text("page.backers"), "heading")), export),
                        Lists.of("page.backers", model.backers(), model.status(), HistoryPanels::backer)));
    }

    Node activity() {
        Timeline timeline = new Timeline(
                services, scope, model.excerpt().map(HistoryExcerpt::events), model.status(), model.tierTitles());
        model.supply(timeline.lines());
        return Lists.activity(timeline, model.status());
    }

    private static Node figure(Figure figure) {
        return filling(
                styled(column(0, label(figure.name(), "muted", "small"), paragraph(figure.value(), "strong")), "tile"));
    }

    /** The first line is the app's own. What the backer wrote stands apart, under it. */
    private static Node backer(Backer backer) {
        HBox who = row(1, label(backer.name()));
        backer.badges().forEach(badge -> who.getChildren().add(Parts.badge(badge, Tone.NEUTRAL)));
        VBox text = column(0.5, styled(row(1.5, filling(who), whole(label(backer.pledge(), "strong"))), "backer-line"));
        if (!backer.tier().isEmpty()) {
            text.getChildren().add(paragraph(backer.tier(), "muted", "small"));
        }
        if (!backer.note().isEmpty()) {
            text.getChildren().add(paragraph(backer.note(), "quote"));
        }
        HBox row = row(1.5, Parts.avatar(backer.account(), 12), filling(text));
        row.setAlignment(Pos.TOP_LEFT);
        return row;
    }
}
