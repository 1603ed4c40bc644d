package groundswell.app.ui.controls;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import groundswell.app.ui.emoji.EmojiText;
import groundswell.app.words.Words;
import java.util.List;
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

/** A table of results, as tall as its first rows. A click on a heading sorts by it. */
public final class Table<R> {
    private static final int ROW_HEIGHT = 36;
    private static final int MOST_ROWS = 8;

    private final TableView<R> table = new TableView<>();
    private final ObservableList<R> rows = FXCollections.observableArrayList();

    public Table() {
        SortedList<R> sorted = new SortedList<>(rows);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setItems(sorted);
        table.setAccessibleText(Words.text("results.table"));
        table.setFixedCellSize(ROW_HEIGHT);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        Nodes.styled(table, "results", Styles.DENSE, Tweaks.EDGE_TO_EDGE);
    }

    public Node root() {
        return table;
    }

    public void text(String title, int width, Function<R, String> value) {
        column(title, width, value, text -> text, text -> text).setComparator(String.CASE_INSENSITIVE_ORDER);
    }

    /** A cell shows the brief form, and its tooltip the whole. */
    public <T extends Comparable<T>> void number(
            String title, int width, Function<R, T> value, Function<T, String> brief, Function<T, String> whole) {
        TableColumn<R, T> column = column(title, width, value, brief, whole);
        column.getStyleClass().add("numeric");
        column.setSortType(TableColumn.SortType.DESCENDING);
    }

    /** At first, by the column that was added last. */
    public void sortByLast() {
        table.getSortOrder().add(table.getColumns().get(table.getColumns().size() - 1));
    }

    public void showLastWhile(ObservableValue<Boolean> wanted) {
        table.getColumns().get(table.getColumns().size() - 1).visibleProperty().bind(wanted);
    }

    public void show(List<R> shown) {
        rows.setAll(shown);
        table.setPrefHeight(ROW_HEIGHT * (Math.min(rows.size(), MOST_ROWS) + 1) + 4);
        // A figure that stayed the same may need other decimals now.
        table.refresh();
    }

    private <T> TableColumn<R, T> column(
            String title, int width, Function<R, T> value, Function<T, String> brief, Function<T, String> whole) {
        TableColumn<R, T> column = new TableColumn<>(title);
        column.setPrefWidth(width);
        column.setReorderable(false);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setCellFactory(ignored -> new TableCell<>() {
            private final Tooltip tooltip = new Tooltip();

            @Override
            protected void updateItem(@Nullable T item, boolean empty) {
                super.updateItem(item, empty);
                EmojiText.set(this, item == null ? "" : brief.apply(item));
                tooltip.setText(item == null ? "" : whole.apply(item));
                setTooltip(item == null ? null : tooltip);
            }
        });
        table.getColumns().add(column);
        return column;
    }
}
