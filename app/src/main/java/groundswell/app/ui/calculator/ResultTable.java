package groundswell.app.ui.calculator;

import static groundswell.app.ui.controls.Nodes.named;
import static groundswell.app.ui.controls.Nodes.styled;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import groundswell.app.calculator.Comparison;
import groundswell.app.calculator.Comparison.Line;
import groundswell.app.calculator.Figures;
import groundswell.app.funding.Formulas;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.SortedList;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import org.jspecify.annotations.Nullable;

/** Each project's match under every formula. A click on a heading sorts by it. */
final class ResultTable {
    private static final int ROW_HEIGHT = 36;
    private static final int MOST_ROWS = 8;

    private final TableView<Line> table = new TableView<>();
    private final ObservableList<Line> lines = FXCollections.observableArrayList();
    private Figures gifts = new Figures(BigDecimal.ZERO);
    private Figures matches = new Figures(BigDecimal.ZERO);

    ResultTable(ObservableValue<Optional<Comparison>> result) {
        SortedList<Line> sorted = new SortedList<>(lines);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        table.setFixedCellSize(ROW_HEIGHT);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        TableColumn<Line, String> project = column(
                Words.text("calculator.table.project"),
                300,
                line -> Untrusted.line(line.project()),
                name -> name,
                name -> name);
        project.setComparator(String.CASE_INSENSITIVE_ORDER);
        Function<Long, String> count = donors -> Words.text("value", donors);
        numeric(column(Words.text("calculator.table.donors"), 100, Line::donors, count, count));
        numeric(column(
                Words.text("calculator.table.donated"), 130, Line::donated, sum -> gifts.show(sum), Figures::exact));
        for (Formula formula : Formula.values()) {
            TableColumn<Line, BigDecimal> match = column(
                    Formulas.title(formula),
                    140,
                    line -> line.match(formula),
                    sum -> matches.show(sum),
                    Figures::exact);
            numeric(match);
            if (formula == Formula.STANDARD) {
                table.getSortOrder().add(match);
            }
        }
        result.subscribe(this::show);
    }

    Node root() {
        return named("calculator-table", styled(table, "results", Styles.DENSE, Tweaks.EDGE_TO_EDGE));
    }

    private void show(Optional<Comparison> result) {
        result.ifPresent(comparison -> {
            gifts = new Figures(comparison.donated());
            matches = new Figures(comparison.pool());
        });
        lines.setAll(result.map(Comparison::lines).orElse(List.of()));
        table.setPrefHeight(ROW_HEIGHT * (Math.min(lines.size(), MOST_ROWS) + 1) + 4);
        // A figure that stayed the same may need other decimals now.
        table.refresh();
    }

    private <T> TableColumn<Line, T> column(
            String title, int width, Function<Line, T> value, Function<T, String> brief, Function<T, String> whole) {
        TableColumn<Line, T> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(ignored -> new TableCell<>() {
            private final Tooltip tooltip = new Tooltip();

            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                setText(item == null ? "" : brief.apply(item));
                tooltip.setText(item == null ? "" : whole.apply(item));
                setTooltip(item == null ? null : tooltip);
            }
        });
        table.getColumns().add(column);
        return column;
    }

    private static void numeric(TableColumn<Line, ?> column) {
        column.getStyleClass().add("numeric");
        column.setSortType(TableColumn.SortType.DESCENDING);
    }
}
