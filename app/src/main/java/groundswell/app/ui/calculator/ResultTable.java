package groundswell.app.ui.calculator;

import static groundswell.app.ui.controls.Nodes.named;

import groundswell.app.calculator.Comparison;
import groundswell.app.calculator.Comparison.Line;
import groundswell.app.calculator.Figures;
import groundswell.app.funding.Formulas;
import groundswell.app.ui.controls.Table;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/** Each project's match under every formula. A click on a heading sorts by it. */
final class ResultTable {
    private final Table<Line> table = new Table<>();
    private Function<Line, BigDecimal> underCocm = line -> BigDecimal.ZERO;
    private Figures gifts = new Figures(BigDecimal.ZERO);
    private Figures matches = new Figures(BigDecimal.ZERO);

    ResultTable(ObservableValue<Optional<Comparison>> result) {
        Function<Long, String> count = donors -> Words.text("value", donors);
        table.text(Words.text("calculator.table.project"), 300, line -> Untrusted.line(line.project()));
        table.number(Words.text("calculator.table.donors"), 100, Line::donors, count, count);
        table.number(
                Words.text("calculator.table.donated"), 130, Line::donated, sum -> gifts.show(sum), Figures::exact);
        for (Formula formula : Formula.values()) {
            table.number(
                    Formulas.title(formula),
                    140,
                    line -> line.match(formula),
                    sum -> matches.show(sum),
                    Figures::exact);
            if (formula == Formula.STANDARD) {
                table.sortByLast();
            }
        }
        table.number(
                Words.text("rings.cocm"), 140, line -> underCocm.apply(line), sum -> matches.show(sum), Figures::exact);
        table.showLastWhile(result.map(found -> found.flatMap(Comparison::cocm)
                .filter(column -> !column.isBlank())
                .isPresent()));
        result.subscribe(this::show);
    }

    Node root() {
        return named("calculator-table", table.root());
    }

    private void show(Optional<Comparison> result) {
        result.ifPresent(comparison -> {
            underCocm = comparison::underCocm;
            gifts = new Figures(comparison.donated());
            matches = new Figures(comparison.pool());
        });
        table.show(result.map(Comparison::lines).orElse(List.of()));
    }
}
