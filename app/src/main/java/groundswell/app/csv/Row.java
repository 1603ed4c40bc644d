package groundswell.app.csv;

import java.util.List;

/**
 * One record of a file.
 *
 * @param line where it starts, counted from one as an editor does
 * @param cells as written, with their outer spaces
 */
public record Row(long line, List<String> cells) {
    /** Trimmed, and empty beyond the end of the row. */
    public String cell(int column) {
        return column < cells.size() ? Cells.trim(cells.get(column)) : "";
    }

    public int width() {
        return cells.size();
    }

    /** Whether nothing is written in this column or after it. */
    public boolean isEmptyFrom(int column) {
        for (int i = column; i < width(); i++) {
            if (!cell(i).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    public boolean holdsAddress() {
        return cells.stream().anyMatch(Cells::holdsAddress);
    }

    /** The line after this row, which may hold line breaks. */
    public long nextLine() {
        return line + (String.join(" ", cells) + " ").lines().count();
    }
}
