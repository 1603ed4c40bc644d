package groundswell.app.ui.campaign;

import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.whole;

import groundswell.app.ui.campaign.HistoryViewModel.Backer;
import groundswell.app.ui.campaign.HistoryViewModel.Curve;
import groundswell.app.ui.campaign.HistoryViewModel.Update;
import groundswell.app.ui.controls.Lists;
import groundswell.app.ui.controls.Parts;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** The panels that are fed by a campaign's events. */
final class HistoryPanels {
    private final HistoryViewModel model;

    HistoryPanels(HistoryViewModel model) {
        this.model = model;
    }

    Node chart() {
        ObservableValue<Curve> curve = model.curve();
        return shownWhile(
                curve.map(drawn -> !drawn.totals().isEmpty()),
                titledPanel("page.chart", new FundingChart(curve).root()));
    }

    Node updates() {
        ObservableValue<List<Update>> updates = model.updates();
        return shownWhile(
                updates.map(list -> !list.isEmpty()),
                titledPanel(
                        "page.updates",
                        listing(
                                column(2),
                                updates,
                                update -> column(
                                        0.5,
                                        label(update.when(), "muted", "small"),
                                        paragraph(update.text(), "prose")))));
    }

    Node backers() {
        return named("backers", Lists.panel("page.backers", model.backers(), model.status(), HistoryPanels::backer));
    }

    Node activity() {
        return Lists.activity(model.timeline(), model.status());
    }

    private static Node backer(Backer backer) {
        return row(
                1.5,
                Parts.avatar(backer.account(), 12),
                filling(label(backer.name())),
                whole(label(backer.pledge(), "strong")));
    }
}
