package groundswell.app.cli.support;

import groundswell.app.words.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Text in aligned columns. Strangers' text belongs in the last one, where its width on screen moves nothing. */
public final class TextTable {
    private static final int PAGE_WIDTH = 80;
    private static final int NARROWEST_WRAP = 40;
    private static final String GAP = "  ";

    private final String indent;
    private final List<Integer> numeric;
    private final List<List<String>> rows = new ArrayList<>();

    /** The numeric columns, counted from zero, are aligned to the right. */
    public TextTable(String indent, Integer... numeric) {
        this.indent = indent;
        this.numeric = List.of(numeric);
    }

    /** Amounts and instants are shown as in the window. */
    public TextTable row(Object... cells) {
        rows.add(Stream.of(cells).map(cell -> Words.text("value", cell)).toList());
        return this;
    }

    public TextTable headings(String... keys) {
        return row(Stream.of(keys).map(Words::text).toArray());
    }

    /** A label, given by its key, and its value. */
    public TextTable fact(String key, Object value) {
        return row(Words.text(key), value);
    }

    /** Breaks between words only, so that an address or a hash can be copied whole. */
    public static String wrap(String text, String indent) {
        int width = Math.max(NARROWEST_WRAP, PAGE_WIDTH - indent.length());
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\n", -1)) {
            StringBuilder line = new StringBuilder();
            for (String word : paragraph.strip().split("\\s+", -1)) {
                if (!line.isEmpty() && line.length() + 1 + word.length() > width) {
                    lines.add(indent + line);
                    line.setLength(0);
                }
                line.append(line.isEmpty() ? "" : " ").append(word);
            }
            lines.add((indent + line).stripTrailing());
        }
        return String.join("\n", lines);
    }

    @Override
    public String toString() {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths.merge(column, row.get(column).length(), Math::max);
            }
        }
        return rows.stream().map(row -> line(row, widths)).collect(Collectors.joining("\n"));
    }

    private String line(List<String> row, Map<Integer, Integer> widths) {
        StringBuilder line = new StringBuilder(indent);
        for (int column = 0; column < row.size(); column++) {
            String cell = row.get(column);
            String padding = " ".repeat(widths.getOrDefault(column, 0) - cell.length());
            if (numeric.contains(column)) {
                line.append(padding).append(cell);
            } else if (row.size() == 2 && column == 1) {
                // A label's value may be a whole sentence.
                line.append(wrap(cell, " ".repeat(line.length())).stripLeading());
            } else {
                line.append(cell).append(padding);
            }
            line.append(GAP);
        }
        return line.toString().stripTrailing();
    }
}
