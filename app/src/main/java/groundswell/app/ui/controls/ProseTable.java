package groundswell.app.ui.controls;

import static groundswell.app.ui.controls.Nodes.styled;

import groundswell.app.words.Passage;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.text.TextAlignment;
import javafx.scene.text.TextFlow;

/** A table in a stranger's text. It is as wide as the text, and its cells wrap. */
final class ProseTable {
    private static final int NARROWEST = 6;
    private static final int WIDEST = 40;

    private ProseTable() {}

    static Node of(List<List<Passage.Cell>> rows, Function<List<Passage.Span>, TextFlow> flowOf) {
        GridPane grid = styled(new GridPane(), "md-table");
        int[] letters = new int[rows.get(0).size()];
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < letters.length; column++) {
                Passage.Cell cell = rows.get(row).get(column);
                TextFlow flow = styled(flowOf.apply(cell.spans()), row == 0 ? "md-table-head" : "md-table-cell");
                flow.setTextAlignment(TextAlignment.valueOf(cell.alignment().name()));
                flow.setMinWidth(0);
                grid.add(flow, column, row);
                letters[column] = Math.max(letters[column], NARROWEST + Math.min(WIDEST, cell.length()));
            }
        }
        for (int share : letters) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100.0 * share / IntStream.of(letters).sum());
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }
}
