package groundswell.app.csv;

import groundswell.app.words.Words;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.DoubleConsumer;

/** Reads a column of numbers from top to bottom. One decimal mark and one currency hold for all of it. */
public final class NumberColumn {
    private static final int MAX_WHOLE_DIGITS = 30;
    // The smallest number that a program's floating point prints is 5e-324.
    private static final int MAX_LEADING_ZEROS = 400;

    private final Sheet sheet;
    private final int column;
    private final boolean mayGroup;
    private final DoubleConsumer progress;
    private Optional<DecimalMark> mark;
    private Optional<Row> markShownBy = Optional.empty();
    private Optional<String> warning = Optional.empty();
    private String unit = "";

    private NumberColumn(
            Sheet sheet, int column, boolean mayGroup, Optional<DecimalMark> mark, DoubleConsumer progress) {
        this.sheet = sheet;
        this.column = column;
        this.mayGroup = mayGroup;
        this.mark = mark;
        this.progress = progress;
    }

    /** Without a chosen mark, the column's own numbers must tell. */
    public static NumberColumn ofAmounts(
            Sheet sheet, int column, Optional<DecimalMark> chosen, DoubleConsumer progress) {
        return new NumberColumn(sheet, column, true, chosen, progress);
    }

    /** Factors do not run to thousands, so 1,000 is one. */
    public static NumberColumn ofFactors(Sheet sheet, int column) {
        return new NumberColumn(sheet, column, false, Optional.empty(), fraction -> {});
    }

    public static boolean isNumber(String cell) {
        return WrittenNumber.of(cell, true).isPresent();
    }

    public BigDecimal read(Row row) {
        WrittenNumber written = written(row)
                .orElseThrow(() -> row.cell(column).isEmpty()
                        ? Words.refusal("BadNumber.empty", row.line(), column + 1)
                        : Words.refusal("BadNumber", row.line(), quote(row), column + 1));
        checkUnit(row, written);
        BigDecimal value = written.value(markFor(row, written));
        if (value.signum() == 0) {
            return BigDecimal.ZERO;
        }
        int wholeDigits = value.precision() - value.scale();
        if (wholeDigits > MAX_WHOLE_DIGITS || wholeDigits < -MAX_LEADING_ZEROS) {
            throw Words.refusal("BadNumber.range", row.line(), quote(row));
        }
        return value;
    }

    /** What had to be assumed so far. */
    public Optional<String> warning() {
        return warning;
    }

    private DecimalMark markFor(Row row, WrittenNumber written) {
        if (mark.isEmpty() && written.isTelling()) {
            learnFrom(row);
        } else if (mark.isEmpty() && written.hasTwoReadings()) {
            sheet.find(
                            row.line(),
                            progress,
                            later -> written(later)
                                    .filter(WrittenNumber::isTelling)
                                    .isPresent())
                    .ifPresentOrElse(this::learnFrom, () -> assumeFor(row, written));
        }
        DecimalMark settled = mark.orElse(DecimalMark.POINT);
        if (!written.marks().contains(settled)) {
            throw markShownBy
                    .map(other -> Words.refusal("BadNumber.mixed", row.line(), quote(row), other.line(), quote(other)))
                    .orElseGet(() -> Words.refusal(
                            settled == DecimalMark.POINT ? "BadNumber.point" : "BadNumber.comma",
                            row.line(),
                            quote(row)));
        }
        return settled;
    }

    private void learnFrom(Row row) {
        mark = written(row).map(written -> written.marks().get(0));
        markShownBy = Optional.of(row);
    }

    /** Where the comma is the decimal mark, spreadsheets separate cells with something else. */
    private void assumeFor(Row row, WrittenNumber written) {
        if (sheet.separator() != ',' || !written.digits().contains(".")) {
            throw Words.refusal("AmbiguousNumber", row.line(), quote(row));
        }
        mark = Optional.of(DecimalMark.POINT);
        markShownBy = Optional.of(row);
        warning = Optional.of(Words.text("csv.assumedPoint", row.line(), quote(row)));
    }

    private void checkUnit(Row row, WrittenNumber written) {
        if (unit.isEmpty()) {
            unit = written.unit();
        } else if (!written.unit().isEmpty() && !written.unit().equals(unit)) {
            throw Words.refusal("BadNumber.units", row.line(), written.unit(), unit);
        }
    }

    private Optional<WrittenNumber> written(Row row) {
        return WrittenNumber.of(row.cell(column), mayGroup);
    }

    private String quote(Row row) {
        return Cells.quote(row.cell(column));
    }
}
