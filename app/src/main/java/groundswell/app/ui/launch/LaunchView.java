package groundswell.app.ui.launch;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.enabledWhile;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.mainButton;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.wide;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.controls.Card;
import groundswell.app.ui.controls.CoverImages;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Parts;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The form, with the campaign's card beside it as others will see it. */
public final class LaunchView {
    private final LaunchViewModel model;
    private final Scope scope;

    private LaunchView(LaunchViewModel model, Scope scope) {
        this.model = model;
        this.scope = scope;
    }

    public static Node of(Services services, Scope scope) {
        if (services.live().funds().isEmpty()) {
            return Parts.placeholder(
                    icon(Feather.FILE_TEXT),
                    Words.text("list.state.NO_CONTRACT"),
                    Words.text("list.advice.NO_CONTRACT"),
                    button("list.toContracts", () -> services.place().set(Place.Section.CONTRACTS), Styles.ACCENT));
        }
        return new LaunchView(new LaunchViewModel(services, scope), scope).build();
    }

    private Node build() {
        Node heading =
                column(0.5, Parts.back("page.back", () -> model.go(Place.Section.CAMPAIGNS)), Parts.header("launch"));
        return Parts.form(
                column(3, heading, idea(), goal(), options()),
                column(
                        2,
                        label(Words.text("launch.preview"), "field-label"),
                        preview(),
                        enabledWhile(
                                model.obstacle.map(String::isEmpty), wide(mainButton("launch.review", model::launch))),
                        named("launch-obstacle", paragraph(model.obstacle, "remark"))));
    }

    private Node idea() {
        return titledPanel(
                "launch.idea",
                Fields.text("launch.name", styled(new TextField(), "first-field"), model.title, model.titleVerdict),
                Fields.text("launch.story", Fields.area(), model.story, model.storyVerdict),
                Fields.cover(model.cover));
    }

    private Node goal() {
        Node currency = Fields.labelled(
                "launch.currency",
                Fields.menu(
                        "launch.currency",
                        model.funds,
                        model.fund,
                        fund -> Words.text(
                                "launch.fund",
                                fund.asset().symbol(),
                                fund.address().brief())));
        HBox amount = row(2, filling(Fields.amount("launch.goal", model.goal, model::launch)), currency);
        amount.setAlignment(Pos.TOP_LEFT);
        Node[] lengths = Stream.of(7, 30, 60)
                .map(days -> Fields.chip(Words.text("span.days", days), () -> model.runFor(days)))
                .toArray(Node[]::new);
        return titledPanel(
                "launch.target",
                amount,
                Fields.moment("launch.deadline", model.deadline, lengths),
                Fields.option("launch.later", model.startsLater),
                shownWhile(model.startsLater, Fields.moment("launch.start", model.start)));
    }

    private Node options() {
        return titledPanel(
                "launch.options",
                Fields.option("launch.keep", model.keepWhatYouRaise),
                Fields.option("launch.mayClose", model.mayCloseEarly),
                Fields.text("launch.beneficiary", new TextField(), model.beneficiary, model.beneficiaryVerdict));
    }

    private Node preview() {
        Card card = new Card();
        ObservableValue<Optional<Image>> image =
                scope.derive(() -> CoverImages.decode(model.cover.cover().getValue()), model.cover.cover());
        scope.watch(
                () -> {
                    String title = model.title.get().strip();
                    card.show(title.isEmpty() ? Words.text("launch.untitled") : title, model.preview.getValue());
                    card.showCover(image.getValue());
                },
                model.title,
                model.preview,
                image);
        card.setMouseTransparent(true);
        return card;
    }
}
