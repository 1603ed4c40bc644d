package groundswell.app.csv;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A file of the donors whose gifts attract a match: one address to a line, or a table with a column of them. */
public final class DonorList {
    // Wider than what is valid, so that a bad address on the first line is not taken for a title.
    private static final Pattern STARTS_AS_ADDRESS = Pattern.compile("(?is).?0x\\w.*|\\p{XDigit}{38,}|\\S+\\.eth");
    private static final Pattern DONORS = Pattern.compile(
            "(matched)?(donor|contributor|voter|backer|supporter|sender|from|holder)(address|wallet|account)?");
    private static final Pattern ADDRESSES =
            Pattern.compile("(eth|ethereum|wallet)?(address|addresses|adresse|addr)|wallet|account");

    /**
     * What a file came to.
     *
     * @param donors the distinct addresses, in the file's order
     * @param warnings what was left out or assumed, in sentences that are safe to show
     */
    public record Reading(List<Address> donors, List<String> warnings) {}

    private DonorList() {}

    /** The donors of {@link #read(Path, Function)} where addresses have no prefix, without the warnings. */
    public static List<Address> read(Path file) {
        return read(file, Address::parse).donors();
    }

    /**
     * Rows that an export marks as failed are left out.
     *
     * @param addresses reads one cell, or refuses it
     * @throws Refusal if there is no donor, or a line has no valid address; it names the line
     */
    public static Reading read(Path file, Function<String, Address> addresses) {
        Sheet sheet = open(file);
        Row first = sheet.first();
        Optional<Row> header = sheet.head().stream()
                .filter(row ->
                        row.line() < first.line() || addressColumns(first).isEmpty())
                .filter(row ->
                        !named(row, DONORS).isEmpty() || !named(row, ADDRESSES).isEmpty())
                .reduce((earlier, later) -> later);
        int column = column(first, header);
        StatusColumns statuses = statuses(sheet, header, column);
        Set<Address> donors = new LinkedHashSet<>();
        sheet.read(header.map(Row::nextLine).orElse(first.line()), fraction -> {}, row -> {
            boolean headerAgain =
                    header.isPresent() && row.cell(column).equals(header.get().cell(column));
            boolean skipped =
                    isComment(row, column) || (headerAgain && !row.cell(column).isEmpty());
            if (!skipped && !statuses.leavesOut(row)) {
                donors.add(address(row, column, header.isPresent(), addresses));
            }
        });
        List<String> warnings = statuses.warnings();
        if (donors.isEmpty()) {
            throw Words.refusal(warnings.isEmpty() ? "NoDonors" : "NoDonors.leftOut", String.join(" ", warnings));
        }
        return new Reading(List.copyOf(donors), warnings);
    }

    private static Sheet open(Path file) {
        ToIntFunction<Row> score = row -> addressColumns(row).isEmpty() ? 0 : 1;
        try {
            return Sheet.open(file, Optional.empty(), score, fraction -> {});
        } catch (Refusal refusal) {
            if (refusal.kind() != Failure.Kind.BAD_ENCODING) {
                throw refusal;
            }
            // Addresses are the same in every code page, and the names beside them are not needed.
            try {
                return Sheet.open(file, Optional.of(StandardCharsets.ISO_8859_1), score, fraction -> {});
            } catch (Refusal again) {
                // The person never chose that code page, so it must not be blamed.
                throw again.kind() == Failure.Kind.BAD_ENCODING ? refusal : again;
            }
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

    /** A header may name the status, though it has no known name for the donors. */
    private static StatusColumns statuses(Sheet sheet, Optional<Row> header, int column) {
        return header.map(List::of).orElseGet(sheet::title).stream()
                .map(row -> new StatusColumns(row, List.of(column)))
                .filter(statuses -> !statuses.isEmpty())
                .reduce((earlier, later) -> later)
                .orElseGet(StatusColumns::none);
    }

    private static Address address(Row row, int column, boolean hasHeader, Function<String, Address> addresses) {
        // Nothing says what a second address on the line is, and to drop it could cost a donor their match.
        if (!hasHeader && addressColumns(row).size() > 1) {
            throw Words.refusal("BadRow.addresses", row.line());
        }
        try {
            return addresses.apply(row.cell(column));
        } catch (Refusal bad) {
            throw new Refusal(bad.name(), Words.text("error.BadAddress.line", row.line(), bad.getMessage()));
        }
    }

    private static boolean isComment(Row row, int column) {
        return row.cell(0).startsWith("#") && !isMeantAsAddress(row.cell(column));
    }

    private static boolean isMeantAsAddress(String cell) {
        return STARTS_AS_ADDRESS.matcher(cell).matches() || (!cell.startsWith("#") && Cells.holdsAddress(cell));
    }

    private static List<Integer> addressColumns(Row row) {
        List<Integer> all = IntStream.range(0, row.width())
                .filter(column -> isMeantAsAddress(row.cell(column)))
                .boxed()
                .toList();
        // A link to an explorer beside an address is no second donor.
        List<Integer> unlinked =
                all.stream().filter(column -> !row.cell(column).contains("://")).toList();
        return unlinked.isEmpty() ? all : unlinked;
    }

    private static List<Integer> named(Row row, Pattern names) {
        return IntStream.range(0, row.width())
                .filter(column -> names.matcher(Cells.heading(row.cell(column))).matches())
                .boxed()
                .toList();
    }
}
