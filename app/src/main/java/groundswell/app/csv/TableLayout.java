package groundswell.app.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import groundswell.app.words.Words;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where the table in a file starts, and what separates its cells.
 *
 * @param head the rows that are not empty among the file's first lines
 * @param first the one of them that starts the table
 */
record TableLayout(char separator, List<Row> head, Row first) {
    private static final int HEAD_LINES = 100;
    // On a tie the comma comes last, since it may be a decimal mark.
    private static final String SEPARATORS = "\t;|,";
    // Excel's way to name the separator. Saved again, the line gains quotes or empty cells.
    private static final Pattern DECLARATION = Pattern.compile("(?i)\"?sep=([^\"])\"?[,;\\s]*");

    /** The table starts at the first row with the best score. Where none scores, the shape of the rows decides. */
    static TableLayout of(TextFile file, ToIntFunction<Row> score) throws IOException {
        List<String> lines = new ArrayList<>();
        long firstLine = 1;
        String separators = SEPARATORS;
        try (BufferedReader text = file.from(1)) {
            for (String line = text.readLine(); line != null && lines.size() < HEAD_LINES; line = text.readLine()) {
                Matcher declared = DECLARATION.matcher(line);
                if (lines.isEmpty() && declared.matches()) {
                    separators = declared.group(1);
                    firstLine++;
                } else if (lines.isEmpty() && Cells.trim(line).isEmpty()) {
                    firstLine++;
                } else {
                    lines.add(line);
                }
            }
        }
        List<TableLayout> candidates = new ArrayList<>();
        for (int i = 0; i < separators.length(); i++) {
            char separator = separators.charAt(i);
            List<Row> head = rows(lines, firstLine, separator);
            head.forEach(row -> candidates.add(new TableLayout(separator, head, row)));
        }
        int best = candidates.stream()
                .mapToInt(layout -> score.applyAsInt(layout.first))
                .max()
                .orElseThrow(() -> Words.refusal("BadFile.empty"));
        Comparator<TableLayout> earliest = Comparator.comparingLong(layout -> layout.first.line());
        Comparator<TableLayout> steadiest = Comparator.comparingLong(layout -> -layout.likeRows());
        Comparator<TableLayout> finest = Comparator.comparingInt(
                layout -> -layout.head.stream().mapToInt(Row::width).sum());
        Comparator<TableLayout> order =
                best > 0 ? earliest.thenComparing(steadiest) : steadiest.thenComparing(earliest);
        return candidates.stream()
                .filter(layout -> score.applyAsInt(layout.first) == best)
                .min(order.thenComparing(finest))
                .orElseThrow();
    }

    static CsvReader<CsvRecord> parser(char separator, Reader text) {
        return CsvReader.builder()
                .fieldSeparator(separator)
                .skipEmptyLines(false)
                .allowExtraFields(true)
                .allowMissingFields(true)
                .trimWhitespacesAroundQuotes(true)
                .maxBufferSize(2 * TextFile.MAX_LINE_LENGTH)
                .build(
                        CsvRecordHandler.of(limits ->
                                limits.maxFieldSize(TextFile.MAX_LINE_LENGTH).maxRecordSize(TextFile.MAX_LINE_LENGTH)),
                        text);
    }

    /** Each line is tried as the start of a row, so that a stray quote in a title cannot hide the header. */
    private static List<Row> rows(List<String> lines, long firstLine, char separator) {
        List<Row> rows = new ArrayList<>();
        for (int i = 0; i < lines.size(); i++) {
            // A cell of the header may hold a few line breaks.
            String text = String.join("\n", lines.subList(i, Math.min(lines.size(), i + 10)));
            long line = firstLine + i;
            firstRecord(separator, text)
                    .map(cells -> new Row(line, cells))
                    .filter(row -> !row.isEmptyFrom(0))
                    .ifPresent(rows::add);
        }
        return rows;
    }

    private static Optional<List<String>> firstRecord(char separator, String text) {
        try {
            return parser(separator, new StringReader(text)).stream()
                    .findFirst()
                    .map(CsvRecord::getFields);
        } catch (CsvParseException notWithThisSeparator) {
            return Optional.of(List.of(text.lines().findFirst().orElse("")));
        }
    }

    /** How many rows from the first on are as wide as it is. A title, with its one cell, counts none. */
    private long likeRows() {
        long filled = IntStream.range(0, first.width())
                .filter(column -> !first.cell(column).isEmpty())
                .count();
        return filled < 2
                ? 0
                : head.stream()
                        .filter(row -> row.line() >= first.line() && row.width() == first.width())
                        .count();
    }
}
