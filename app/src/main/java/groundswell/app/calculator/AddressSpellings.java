package groundswell.app.calculator;

import groundswell.app.csv.Cells;
import groundswell.app.csv.Row;
import groundswell.app.words.Words;
import java.util.Optional;

/**
 * Notices a column in which some addresses stand alone and others have a prefix or a label. Cells compare as written,
 * so one account could count as two there.
 */
final class AddressSpellings {
    private static final int ADDRESS_LENGTH = 42;

    private final int column;
    private boolean anyBare;
    private Optional<Row> firstLonger = Optional.empty();

    AddressSpellings(int column) {
        this.column = column;
    }

    void add(Row gift) {
        String cell = gift.cell(column);
        if (cell.length() == ADDRESS_LENGTH) {
            anyBare = anyBare || Cells.holdsAddress(cell);
        } else if (cell.length() > ADDRESS_LENGTH && firstLonger.isEmpty() && Cells.holdsAddress(cell)) {
            firstLonger = Optional.of(gift);
        }
    }

    Optional<String> warning() {
        return firstLonger
                .filter(row -> anyBare)
                .map(row ->
                        Words.text("calculator.warning.addressSpelling", row.line(), Cells.quote(row.cell(column))));
    }
}
