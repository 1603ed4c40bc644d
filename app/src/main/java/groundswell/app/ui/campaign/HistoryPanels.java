package groundswell.app.ui.campaign;

import static groundswell.app.ui.controls.Nodes.button;
import static groundswell.app.ui.controls.Nodes.column;
import static groundswell.app.ui.controls.Nodes.filling;
import static groundswell.app.ui.controls.Nodes.icon;
import static groundswell.app.ui.controls.Nodes.label;
import static groundswell.app.ui.controls.Nodes.listing;
import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.paragraph;
import static groundswell.app.ui.controls.Nodes.row;
import static groundswell.app.ui.controls.Nodes.shownWhile;
import static groundswell.app.ui.controls.Nodes.styled;
import static groundswell.app.ui.controls.Nodes.titledPanel;
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.ui.campaign.HistoryViewModel.Backer;
import groundswell.app.ui.campaign.HistoryViewModel.Curve;
import groundswell.app.ui.campaign.HistoryViewModel.Line;
import groundswell.app.ui.campaign.HistoryViewModel.Rows;
import groundswell.app.ui.campaign.HistoryViewModel.Update;
import groundswell.app.ui.controls.Parts;
import groundswell.app.words.Words;
import java.util.List;
import java.util.function.Function;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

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
        return named("backers", list("page.backers", model.backers(), HistoryPanels::backer, model::moreBackers));
    }

    Node activity() {
        return named("activity", list("page.activity", model.activity(), HistoryPanels::line, model::moreActivity));
    }

    private <T> VBox list(String key, ObservableValue<Rows<T>> rows, Function<T, Node> row, Runnable more) {
        ObservableValue<String> remark = Bindings.createStringBinding(
                () -> model.status().getValue().isEmpty()
                                && rows.getValue().shown().isEmpty()
                        ? Words.text("page.nobodyYet")
                        : model.status().getValue(),
                model.status(),
                rows);
        return titledPanel(
                key,
                paragraph(remark, "muted"),
                shownWhile(rows.map(some -> !some.shown().isEmpty()), listing(column(1.5), rows.map(Rows::shown), row)),
                shownWhile(rows.map(Rows::more), button("page.more", more, Styles.FLAT, Styles.ACCENT, "link")));
    }

    private static Node backer(Backer backer) {
        return row(
                1.5,
                Parts.avatar(backer.account(), 12),
                filling(label(backer.name())),
                whole(label(backer.pledge(), "strong")));
    }

    private static Node line(Line line) {
        VBox text = filling(column(0, paragraph(line.text())));
        if (!line.quote().isEmpty()) {
            text.getChildren().add(paragraph(line.quote(), "quote"));
        }
        text.getChildren().add(label(line.when(), "muted", "small"));
        Node picture = line.account()
                .<Node>map(account -> Parts.avatar(account, 12))
                .orElseGet(() -> styled(new StackPane(icon(Feather.FLAG)), "milestone"));
        HBox row = row(1.5, picture, text);
        row.setAlignment(Pos.TOP_LEFT);
        return row;
    }
}
