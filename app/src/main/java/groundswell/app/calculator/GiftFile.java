package groundswell.app.calculator;

import groundswell.app.csv.Sheet;
import groundswell.app.words.Words;
import java.nio.file.Path;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;

/** A CSV file of gifts whose header has been found. Both steps refuse what they cannot read, and name the line. */
public final class GiftFile {
    // Shares of the whole time, roughly.
    private static final double OPENED = 0.1;
    private static final double READ = 0.8;

    private final Sheet sheet;
    private final Choices choices;
    private final Columns columns;
    private final DoubleConsumer progress;

    private GiftFile(Sheet sheet, Choices choices, DoubleConsumer progress) {
        this.sheet = sheet;
        this.choices = choices;
        this.columns = new Columns(sheet.first(), choices.columns());
        this.progress = progress;
    }

    /** {@code progress} gets a fraction now and then, here and in {@link #read}, and stops the work by throwing. */
    public static GiftFile open(Path file, Choices choices, DoubleConsumer progress) {
        Sheet sheet = Sheet.open(
                file, choices.encoding(), row -> Columns.score(row, choices.columns()), stage(progress, 0, OPENED));
        return new GiftFile(sheet, choices, progress);
    }

    public Columns columns() {
        return columns;
    }

    public Gifts read() {
        return read(heading -> Words.text("calculator.pickProject", heading));
    }

    /** {@code howToPick} words, for a warning, how a person makes the column with that heading the project's. */
    public Gifts read(UnaryOperator<String> howToPick) {
        columns.requireSettled();
        TableStart start = TableStart.of(sheet, columns);
        DoubleConsumer reading = stage(progress, OPENED, READ);
        GiftRows rows = new GiftRows(sheet, columns, choices.decimalMark(), reading);
        sheet.read(start.line(), reading, rows::add);
        return rows.gifts(start, howToPick, stage(progress, READ, 1));
    }

    private static DoubleConsumer stage(DoubleConsumer progress, double from, double to) {
        return fraction -> progress.accept(from + fraction * (to - from));
    }
}
