package groundswell.app.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import groundswell.app.store.ChosenFiles;
import groundswell.app.words.Untrusted;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Writes a table for a spreadsheet, in which a stranger's text stays text and cannot steer a terminal. */
public final class CsvExport {
    // A spreadsheet that splits at semicolons or tabs ignores our quotes, and so starts a cell inside the text too.
    private static final Pattern FORMULA_START =
            Pattern.compile("^(?=\\t)|(?:^|(?<=[;\\t\\n]))(?=[\"\\p{Z}\\p{C}]*+[-=+@－＝＋＠])");

    private static final Pattern NUMBER_OR_DATE = Pattern.compile("[\\p{Sc}(.]?\\d[\\d\\h.,:/()eE%-]*");
    // Excel shows twelve digits or more as a power of ten.
    private static final Pattern SHOWN_AS_WRITTEN = Pattern.compile("[1-9]\\d{0,10}");

    private CsvExport() {}

    /** For a cell such as a postcode, which a spreadsheet would take for a number or a date, and change. */
    public static String verbatim(String text) {
        return NUMBER_OR_DATE.matcher(text).matches()
                        && !SHOWN_AS_WRITTEN.matcher(text).matches()
                ? "'" + text
                : text;
    }

    /**
     * Creates or replaces the file, whole or not at all. A {@link Number} is written as one, and all else as text.
     *
     * @throws groundswell.wallet.Failure {@code NotSaved}
     */
    public static void write(Path file, List<String> header, List<List<Object>> rows) {
        stream(file, header, rows::forEach);
    }

    /** The same for rows that are handed over one at a time. Gives their number. */
    public static long stream(Path file, List<String> header, Consumer<Consumer<List<Object>>> rows) {
        AtomicLong count = new AtomicLong();
        ChosenFiles.write(file, out -> {
            Writer text = new OutputStreamWriter(out, StandardCharsets.UTF_8);
            // Without the byte-order mark, Excel reads UTF-8 as a code page.
            text.write('\uFEFF');
            try (CsvWriter csv = CsvWriter.builder().build(text)) {
                csv.writeRecord(cells(header));
                rows.accept(row -> {
                    csv.writeRecord(cells(row));
                    count.incrementAndGet();
                });
            }
        });
        return count.get();
    }

    private static List<String> cells(List<?> row) {
        return row.stream().map(CsvExport::cell).toList();
    }

    private static String cell(Object value) {
        if (value instanceof BigDecimal number) {
            return number.stripTrailingZeros().toPlainString();
        }
        return value instanceof Number
                ? value.toString()
                : FORMULA_START.matcher(Untrusted.fragment(value.toString())).replaceAll("'");
    }
}
