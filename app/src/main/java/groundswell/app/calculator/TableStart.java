package groundswell.app.calculator;

import groundswell.app.csv.Cells;
import groundswell.app.csv.NumberColumn;
import groundswell.app.csv.Row;
import groundswell.app.csv.Sheet;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Where the gifts start, so that none is lost as a title or a header.
 *
 * @param warning of a line that may have been one
 */
record TableStart(long line, Optional<String> warning) {
    // As in the title "Gifts, May 3, 2027", or above a column of one year's gifts.
    private static final Pattern YEAR = Pattern.compile("20[23]\\d");

    static TableStart of(Sheet sheet, Columns columns) {
        Row first = sheet.first();
        List<Row> above =
                sheet.title().stream().filter(row -> couldBeGift(row, columns)).toList();
        if (!columns.hasHeader()) {
            return new TableStart(above.isEmpty() ? first.line() : above.get(0).line(), Optional.empty());
        }
        if (couldBeGift(first, columns) && !couldBeDate(first, columns)) {
            throw Words.refusal("BadRow.headerOrGift", first.line(), Cells.quote(amount(first, columns)));
        }
        for (Row row : above) {
            if (!couldBeDate(row, columns)) {
                throw Words.refusal("BadRow.aboveHeader", row.line(), first.line());
            }
        }
        return new TableStart(
                first.nextLine(),
                above.stream().findFirst().map(row -> Words.text("calculator.warning.title", row.line())));
    }

    private static boolean couldBeGift(Row row, Columns columns) {
        String amount = amount(row, columns);
        return isFilled(row, columns.of(Role.DONOR))
                && isFilled(row, columns.of(Role.PROJECT))
                && (NumberColumn.isNumber(amount) || (Columns.startsLikeAmount(amount) && row.holdsAddress()));
    }

    private static boolean couldBeDate(Row row, Columns columns) {
        return YEAR.matcher(amount(row, columns)).matches() && !row.holdsAddress();
    }

    private static boolean isFilled(Row row, Optional<Integer> column) {
        return column.map(row::cell).filter(String::isEmpty).isEmpty();
    }

    private static String amount(Row row, Columns columns) {
        return row.cell(columns.of(Role.AMOUNT).orElseThrow());
    }
}
