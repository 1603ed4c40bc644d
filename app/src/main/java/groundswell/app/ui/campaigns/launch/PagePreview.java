package groundswell.app.ui.campaigns.launch;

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
import static groundswell.app.ui.controls.Nodes.whole;
import static groundswell.app.ui.controls.Nodes.wide;

import groundswell.app.tiers.TierDraft;
import groundswell.app.ui.controls.CoverView;
import groundswell.app.ui.controls.Fields;
import groundswell.app.ui.controls.Forms;
import groundswell.app.ui.controls.Prose;
import groundswell.app.ui.controls.Scrolling;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.stages.StageTimeline;
import groundswell.app.ui.tiers.TierCard;
import groundswell.app.words.Words;
import java.util.List;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextInputControl;

/** The campaign as backers will see it, on its page or in the list. */
final class PagePreview {
    private enum Shape {
        PAGE,
        CARD
    }

    private PagePreview() {}

    static Node of(Scope scope, LaunchViewModel model) {
        ObjectProperty<Shape> shape = new SimpleObjectProperty<>(Shape.PAGE);
        ObservableValue<Boolean> ours = model.classic.map(classic -> !classic);
        Node shapes = Fields.choice(List.of(Shape.values()), shape, option -> Words.text("preview", option));
        Node both = column(
                0,
                shownWhile(shape.map(Shape.PAGE::equals), page(scope, model)),
                shownWhile(shape.map(Shape.CARD::equals), Forms.card(scope, model.pitch, model.preview)));
        return named(
                "preview",
                column(
                        1.5,
                        row(1, filling(label(Words.text("preview.title"), "field-label")), shownWhile(ours, shapes)),
                        shownWhile(ours, both),
                        shownWhile(model.classic, Forms.card(scope, model.numbered, model.preview))));
    }

    /** Keeps the part that is being written in view, since a small window has no room for all of the page. */
    static void follow(Node preview, Node pitchFields, LaunchViewModel model) {
        Node story = preview.lookup("#preview-story");
        Node title = preview.lookup("#preview-title");
        Node terms = preview.lookup("#preview-terms");
        TextInputControl area = (TextInputControl) pitchFields.lookup("#form-story");
        area.caretPositionProperty().subscribe((before, caret) -> {
            if (area.isFocused()) {
                Platform.runLater(() -> Scrolling.reveal(story, caret.doubleValue() / Math.max(1, area.getLength())));
            }
        });
        model.pitch.title.subscribe((before, after) -> Scrolling.reveal(title, 0));
        model.pitch.cover.cover().subscribe((before, after) -> Scrolling.toTop(preview));
        model.keepWhatYouRaise.subscribe((before, after) -> Scrolling.reveal(terms, 1));
        model.mayCloseEarly.subscribe((before, after) -> Scrolling.reveal(terms, 1));
        model.fairFinish.subscribe((before, after) -> Scrolling.reveal(terms, 1));
        Node tiers = preview.lookup("#preview-tiers");
        Node stages = preview.lookup("#preview-stages");
        model.tiers.tiers.subscribe((before, after) -> reveal(tiers, after.size() > before.size() ? 1 : 0));
        model.schedule.typed.subscribe((before, after) -> reveal(stages, 1));
    }

    /** Later, since the part may not have heard of the change yet. */
    private static void reveal(Node part, double fraction) {
        Platform.runLater(() -> {
            if (part.isVisible() && part.getScene() != null) {
                Scrolling.reveal(part, fraction);
            }
        });
    }

    private static Node tiers(LaunchViewModel model) {
        ObservableValue<List<TierDraft>> tiers = model.tiers.tiers;
        return shownWhile(
                tiers.map(list -> !list.isEmpty()),
                column(
                        1,
                        label(Words.text("tierList.title"), "heading"),
                        listing(column(1), tiers, tier -> new TierCard(tier, tier.stock()))));
    }

    private static Node stages(ScheduleViewModel schedule) {
        ObservableValue<Boolean> unfinished = schedule.verdict.map(verdict -> !verdict.isFine());
        return shownWhile(
                schedule.count.map(count -> count > 0),
                column(
                        1,
                        label(Words.text("preview.stages"), "heading"),
                        shownWhile(unfinished, paragraph(Words.text("preview.noStages"), "muted")),
                        listing(
                                column(0),
                                schedule.verdict.map(
                                        verdict -> verdict.value().stream().toList()),
                                StageTimeline::ofPlan)));
    }

    private static Node page(Scope scope, LaunchViewModel model) {
        ObservableValue<Standing> standing = model.preview;
        ObservableValue<String> story =
                model.pitch.story.map(text -> text.isBlank() ? Words.text("preview.noStory") : text);
        return styled(
                panel(
                        CoverView.of(Forms.picture(scope, model.pitch), model.pitch.shownTitle),
                        named("preview-title", paragraph(model.pitch.shownTitle, "preview-title")),
                        column(
                                1,
                                wide(new ProgressBar(0)),
                                row(
                                        1,
                                        filling(paragraph(model.target, "muted")),
                                        whole(label(standing.map(Standing::time), "strong")))),
                        named("preview-story", Prose.of(story, model.pitch.host)),
                        named("preview-tiers", tiers(model)),
                        named("preview-stages", stages(model.schedule)),
                        named("preview-terms", paragraph(model.terms, "muted", "small", "tile"))),
                "page-preview");
    }
}
