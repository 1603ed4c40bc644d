package groundswell.app.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import groundswell.app.words.Words;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/**
 * The one reader of people's CSV files. Whatever it cannot read it refuses, with the line and the cause. A listener to
 * progress gets a fraction now and then, and stops the work by throwing.
 */
public final class Sheet {
    private static final int ROWS_PER_REPORT = 4096;

    private final TextFile file;
    private final TableLayout layout;

    private Sheet(TextFile file, TableLayout layout) {
        this.file = file;
        this.layout = layout;
    }

    /** {@code score} says how much a row looks like the start of the table that is wanted; zero if not at all. */
    public static Sheet open(Path path, Optional<Charset> encoding, ToIntFunction<Row> score, DoubleConsumer progress) {
        try {
            TextFile file = TextFile.open(path, encoding, progress);
            return new Sheet(file, TableLayout.of(file, score));
        } catch (IOException e) {
            throw TextFile.unreadable(path);
        }
    }

    /** The row that starts the table. What is above it is a title. */
    public Row first() {
        return layout.first();
    }

    /** The rows above the first. */
    public List<Row> title() {
        return head().stream().filter(row -> row.line() < first().line()).toList();
    }

    public char separator() {
        return layout.separator();
    }

    /** Present if the file does not say how it is encoded, and is not UTF-8. */
    public Optional<Charset> guessedEncoding() {
        return file.guessed() ? Optional.of(file.charset()) : Optional.empty();
    }

    /** Passes on each row that is not empty. */
    public void read(long fromLine, DoubleConsumer progress, Consumer<Row> reader) {
        find(fromLine, progress, row -> {
            reader.accept(row);
            return false;
        });
    }

    Optional<Row> find(long fromLine, DoubleConsumer progress, Predicate<Row> wanted) {
        Optional<Row> last = Optional.empty();
        long count = 0;
        try (CsvReader<CsvRecord> records = TableLayout.parser(separator(), file.from(fromLine))) {
            for (CsvRecord record : records) {
                Row row = new Row(fromLine - 1 + record.getStartingLineNumber(), record.getFields());
                if (row.cells().get(row.width() - 1).endsWith(TextFile.END)) {
                    throw Words.refusal("BadRow.openQuote", row.line());
                }
                last = Optional.of(row);
                if (!row.isEmptyFrom(0) && wanted.test(row)) {
                    return last;
                }
                if (++count % ROWS_PER_REPORT == 0) {
                    progress.accept((double) row.line() / file.lines());
                }
            }
            return Optional.empty();
        } catch (CsvParseException e) {
            throw Words.refusal("BadRow.quotes", last.map(Row::nextLine).orElse(fromLine));
        } catch (IOException | UncheckedIOException e) {
            throw TextFile.unreadable(file.path());
        }
    }

    List<Row> head() {
        return layout.head();
    }
}
