package groundswell.app.csv;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A file of the donors whose gifts attract a match: one address to a line, or a table with a column of them. */
public final class DonorList {
    // Wider than what is valid, so that a bad address on the first line is not taken for a title.
    private static final Pattern MEANT_AS_ADDRESS = Pattern.compile("(?is).?0x\\w.*|\\p{XDigit}{38,}|\\S+\\.eth");
    private static final Pattern DONORS = Pattern.compile(
            "(matched)?(donor|contributor|voter|backer|supporter|sender|from|holder)(address|wallet|account)?");
    private static final Pattern ADDRESSES =
            Pattern.compile("(eth|ethereum|wallet)?(address|addresses|adresse|addr)|wallet|account");

    private DonorList() {}

    /**
     * The distinct addresses, in the file's order.
     *
     * @throws Refusal if there is none, or a line has no valid one; it names the line
     */
    public static List<Address> read(Path file) {
        Sheet sheet = open(file);
        Row first = sheet.first();
        Optional<Row> header = sheet.head().stream()
                .filter(row ->
                        row.line() < first.line() || addressColumns(first).isEmpty())
                .filter(row ->
                        !named(row, DONORS).isEmpty() || !named(row, ADDRESSES).isEmpty())
                .reduce((earlier, later) -> later);
        int column = column(first, header);
        Set<Address> donors = new LinkedHashSet<>();
        sheet.read(header.map(Row::nextLine).orElse(first.line()), fraction -> {}, row -> {
            boolean headerAgain =
                    header.isPresent() && row.cell(column).equals(header.get().cell(column));
            if (!isComment(row, column) && !(headerAgain && !row.cell(column).isEmpty())) {
                donors.add(address(row, column, header.isPresent()));
            }
        });
        if (donors.isEmpty()) {
            throw Words.refusal("NoDonors");
        }
        return List.copyOf(donors);
    }

    private static Sheet open(Path file) {
        ToIntFunction<Row> score = row -> addressColumns(row).isEmpty() ? 0 : 1;
        try {
            return Sheet.open(file, Optional.empty(), score, fraction -> {});
        } catch (Refusal refusal) {
            if (!refusal.name().equals("BadEncoding")) {
                throw refusal;
            }
            // Addresses are the same in every code page, and the names beside them are not needed.
            return Sheet.open(file, Optional.of(StandardCharsets.ISO_8859_1), score, fraction -> {});
        }
    }

    private static int column(Row first, Optional<Row> header) {
        List<Integer> filled = addressColumns(first);
        for (Pattern names : List.of(DONORS, ADDRESSES)) {
            List<Integer> fitting = header.map(row -> named(row, names)).orElse(List.of()).stream()
                    .filter(filled::contains)
                    .toList();
            if (fitting.size() == 1) {
                return fitting.get(0);
            }
        }
        if (filled.size() > 1) {
            throw Words.refusal("BadRow.addresses", first.line());
        }
        return filled.isEmpty() ? 0 : filled.get(0);
    }

    private static Address address(Row row, int column, boolean hasHeader) {
        // Nothing says what a second address on the line is, and to drop it could cost a donor their match.
        if (!hasHeader && addressColumns(row).size() > 1) {
            throw Words.refusal("BadRow.addresses", row.line());
        }
        try {
            return Address.parse(row.cell(column));
        } catch (Refusal bad) {
            throw Words.refusal("BadAddress.line", row.line(), bad.getMessage());
        }
    }

    private static boolean isComment(Row row, int column) {
        return row.cell(0).startsWith("#")
                && !MEANT_AS_ADDRESS.matcher(row.cell(column)).matches();
    }

    private static List<Integer> addressColumns(Row row) {
        return IntStream.range(0, row.width())
                .filter(column -> MEANT_AS_ADDRESS.matcher(row.cell(column)).matches())
                .boxed()
                .toList();
    }

    private static List<Integer> named(Row row, Pattern names) {
        return IntStream.range(0, row.width())
                .filter(column -> names.matcher(Cells.heading(row.cell(column))).matches())
                .boxed()
                .toList();
    }
}
