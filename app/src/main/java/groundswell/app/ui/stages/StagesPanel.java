package groundswell.app.ui.stages;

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

import groundswell.app.funding.Campaign;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.time.Instant;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** A campaign's timeline, under what is paid and what is still held. It takes no room unless stages apply. */
public final class StagesPanel {
    private StagesPanel() {}

    public static Node of(Scope scope, ObservableValue<Campaign> campaign, ObservableValue<Instant> now) {
        StagesViewModel model = new StagesViewModel(scope, campaign, now);
        VBox timeline = column(0);
        model.lines.subscribe(lines -> timeline.getChildren().setAll(StageTimeline.of(lines)));
        Node sums = named("stage-sums", listing(row(1), model.sums, StagesPanel::tile));
        Node heading = column(
                0.25,
                label(Words.text("stages.title"), "heading"),
                paragraph(Words.text("stages.lead"), "muted", "small"));
        return shownWhile(
                model.applies,
                named("stages", panel(heading, shownWhile(model.sums.map(some -> !some.isEmpty()), sums), timeline)));
    }

    private static Node tile(StagesViewModel.Sum sum) {
        VBox tile = column(0, paragraph(sum.name(), "muted", "small"), paragraph(sum.amount(), "strong"));
        return filling(styled(tile, "tile"));
    }
}
