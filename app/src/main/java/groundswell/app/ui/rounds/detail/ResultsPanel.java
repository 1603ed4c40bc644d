package groundswell.app.ui.rounds.detail;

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
import static groundswell.app.ui.controls.Nodes.whole;

import atlantafx.base.theme.Styles;
import groundswell.app.funding.Standings;
import groundswell.app.ui.controls.Bars;
import groundswell.app.ui.controls.Table;
import groundswell.app.ui.rounds.detail.ResultsViewModel.Bar;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** A chart and a table of what each project gets. */
final class ResultsPanel {
    private ResultsPanel() {}

    static Node of(ResultsViewModel model, ObservableValue<String> status) {
        ObservableValue<List<Standings.Row>> rows = model.rows();
        Node legend = row(2, Bars.key("results.gifts", "gifts"), Bars.key("results.match", "matched"));
        Node results = panel(
                row(
                        2,
                        filling(named("results-summary", paragraph(model.summary(), "muted"))),
                        button("results.export", Feather.DOWNLOAD, model::export, Styles.SMALL)),
                listing(column(1.5), model.bars(), ResultsPanel::bar),
                legend,
                named("results-table", table(rows)));
        return column(
                0,
                paragraph(status, "muted"),
                shownWhile(rows.map(List::isEmpty), paragraph(Words.text("projects.none"), "muted")),
                shownWhile(rows.map(some -> !some.isEmpty()), results));
    }

    private static Node table(ObservableValue<List<Standings.Row>> rows) {
        Table<Standings.Row> table = new Table<>();
        AmountFormat format = Words.amounts();
        Function<Long, String> count = donors -> Words.text("value", donors);
        Function<Amount, String> brief = format::brief;
        table.text(Words.text("results.project"), 274, row -> row.project().title());
        table.number(Words.text("results.donors"), 96, row -> row.project().donors(), count, count);
        table.number(Words.text("results.gifts"), 115, row -> row.project().donated(), brief, format::exact);
        table.number(Words.text("results.match"), 130, Standings.Row::match, brief, format::exact);
        table.number(Words.text("results.total"), 130, Standings.Row::total, brief, format::exact);
        table.sortByLast();
        rows.subscribe(table::show);
        return table.root();
    }

    private static Node bar(Bar bar) {
        HBox track = Bars.of(List.of(Map.entry("gifts", bar.gifts()), Map.entry("matched", bar.match())));
        return column(
                0.5, row(1, filling(label(bar.title(), "small")), whole(label(bar.total(), "small", "strong"))), track);
    }
}
