package groundswell.app.calculator;

import groundswell.app.csv.Cells;
import groundswell.app.csv.NumberColumn;
import groundswell.app.csv.Row;
import groundswell.app.csv.StatusColumns;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which column plays which role. It exists even if that is unsettled, so that a person can be asked. */
public final class Columns {
    private static final int MOST_LISTED = 20;
    private static final Pattern POSITION = Pattern.compile("\\d{1,5}");
    // The contract too, since any token can call itself USDC.
    private static final Pattern CURRENCY =
            Pattern.compile("currency|symbol|(asset|token)(address|symbol)?|(token)?contractaddress");
    private static final String OF_PROJECT = "(project|grant|recipient|grantee|application|proposal|campaign)";
    private static final List<Pattern> PROJECT_IDS =
            List.of(Pattern.compile(OF_PROJECT + "id"), Pattern.compile(OF_PROJECT + "(address|wallet)"));
    private static final Pattern RAW_AMOUNT = Pattern.compile("value|tokenstransferr?ed");
    private static final Pattern AMOUNT_START = Pattern.compile("[^\\p{L}\\d]{0,3}\\d");
    private static final Pattern EMAIL = Pattern.compile("[^@\\s]+@[^@\\s.]+\\.\\S+");

    private final Row first;
    private final List<String> headings;
    private final boolean hasHeader;
    private final Map<Role, Integer> positions = new EnumMap<>(Role.class);
    private final List<Refusal> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Columns(Row first, Map<Role, String> picks) {
        this.first = first;
        this.headings = first.cells().stream().map(Cells::heading).toList();
        this.hasHeader = score(first, picks) > 0 || !holdsData(first, picks);
        Stream.of(Role.values()).filter(picks::containsKey).forEach(role -> pick(role, picks.getOrDefault(role, "")));
        Stream.of(Role.values()).filter(role -> !picks.containsKey(role)).forEach(this::recognise);
        // Etherscan's own CSV files, which count in whole coins, say "Blockno".
        of(Role.AMOUNT)
                .filter(amount ->
                        RAW_AMOUNT.matcher(headings.get(amount)).matches() && headings.contains("blocknumber"))
                .ifPresent(amount -> warnings.add(Words.text("calculator.warning.baseUnits", name(amount))));
    }

    /** How many roles a row names. One alone may be a word in a title, or a project that is called "Grant". */
    static int score(Row row, Map<Role, String> picks) {
        List<String> headings = row.cells().stream().map(Cells::heading).toList();
        long named = Stream.of(Role.values())
                .filter(role -> headings.stream()
                        .anyMatch(heading -> role.names().stream()
                                        .anyMatch(name -> name.matcher(heading).matches())
                                || isPickedName(heading, picks.getOrDefault(role, ""))))
                .count();
        return named < 2 || row.holdsAddress() ? 0 : (int) named;
    }

    /** Also one that cannot be read, such as "5k". */
    static boolean startsLikeAmount(String cell) {
        return AMOUNT_START.matcher(cell).lookingAt();
    }

    public int count() {
        return first.width();
    }

    /** Counted from zero. */
    public Optional<Integer> of(Role role) {
        return Optional.ofNullable(positions.get(role));
    }

    /** Safe to show. A column without a heading of its own goes by its position. */
    public String name(int column) {
        String heading = hasHeader() ? Cells.quote(first.cell(column)) : "";
        return heading.isEmpty() ? Words.text("calculator.column", column + 1) : heading;
    }

    /** Says which columns are used. */
    public String summary() {
        String used = positions.entrySet().stream()
                .map(entry -> Words.text("calculator.used", entry.getKey().word(), name(entry.getValue())))
                .collect(Collectors.joining(", "));
        return Words.text(hasHeader() ? "calculator.columns" : "calculator.columns.bare", first.line(), used);
    }

    boolean hasHeader() {
        return hasHeader;
    }

    void requireSettled() {
        if (count() < 2) {
            throw Words.refusal("BadFile.noTable", first.line());
        }
        if (!problems.isEmpty()) {
            throw problems.get(0);
        }
    }

    List<String> warnings() {
        return warnings;
    }

    /** The columns that say what each amount is counted in. Amounts in dollars need none. */
    List<Integer> currency() {
        return of(Role.AMOUNT)
                .filter(amount -> !headings.get(amount).contains("usd"))
                .map(amount -> unused(CURRENCY))
                .orElse(List.of());
    }

    StatusColumns statuses() {
        return hasHeader ? new StatusColumns(first, positions.values()) : StatusColumns.none();
    }

    /** A column that tells projects apart more surely than the names by which they go. */
    Optional<Integer> projectId() {
        return of(Role.PROJECT)
                .filter(project -> hasHeader
                        && PROJECT_IDS.stream()
                                .noneMatch(
                                        id -> id.matcher(headings.get(project)).matches()))
                .flatMap(project ->
                        PROJECT_IDS.stream().flatMap(id -> unused(id).stream()).findFirst());
    }

    private static boolean holdsData(Row row, Map<Role, String> picks) {
        String amount = picks.getOrDefault(Role.AMOUNT, "");
        int position = POSITION.matcher(amount).matches() ? Integer.parseInt(amount) : 0;
        return row.holdsAddress()
                || (position > 0 && startsLikeAmount(row.cell(position - 1)))
                || IntStream.range(0, row.width())
                        .mapToObj(row::cell)
                        .anyMatch(cell -> NumberColumn.isNumber(cell)
                                || EMAIL.matcher(cell).matches());
    }

    private static boolean isPickedName(String heading, String pick) {
        return !heading.isEmpty() && !POSITION.matcher(pick).matches() && heading.equals(Cells.heading(pick));
    }

    private void pick(Role role, String pick) {
        if (pick.equalsIgnoreCase(Choices.NO_COLUMN) && role.isOptional()) {
            return;
        }
        List<Integer> found = IntStream.range(0, count())
                .filter(column -> POSITION.matcher(pick).matches()
                        ? Integer.parseInt(pick) == column + 1
                        : isPickedName(headings.get(column), pick))
                .boxed()
                .toList();
        if (found.isEmpty()) {
            problems.add(Words.refusal("NoColumn.picked", first.line(), Cells.quote(pick), listing()));
        } else if (positions.containsValue(found.get(0))) {
            problems.add(Words.refusal("AmbiguousColumn.twice", name(found.get(0))));
        } else {
            take(role, found);
        }
    }

    private void recognise(Role role) {
        List<List<Integer>> ranks = role.names().stream()
                .map(this::unused)
                .filter(found -> !found.isEmpty() && hasHeader())
                .toList();
        if (!ranks.isEmpty()) {
            take(role, ranks.get(0));
            int column = ranks.get(0).get(0);
            // The ids are compared with the names row by row, which says more.
            Optional<Integer> compared = role == Role.PROJECT ? projectId() : Optional.empty();
            ranks.stream()
                    .skip(1)
                    .map(rank -> rank.get(0))
                    .filter(rival -> !compared.equals(Optional.of(rival))
                            && !headings.get(column).matches(Role.DOLLARS))
                    .findFirst()
                    .ifPresent(rival -> warnings.add(
                            Words.text("calculator.warning.rival", role.word(), name(column), name(rival))));
        } else if (!role.isOptional()) {
            problems.add(
                    hasHeader()
                            ? Words.refusal("NoColumn", first.line(), role.word(), listing())
                            : Words.refusal("NoColumn.noHeader", first.line()));
        } else if (role == Role.DONOR) {
            warnings.add(Words.text("calculator.warning.noDonors"));
        }
    }

    private void take(Role role, List<Integer> found) {
        if (found.size() == 1) {
            positions.put(role, found.get(0));
        } else {
            problems.add(
                    Words.refusal("AmbiguousColumn", first.line(), role.word(), found.get(0) + 1, found.get(1) + 1));
        }
    }

    private List<Integer> unused(Pattern names) {
        return IntStream.range(0, count())
                .filter(column -> !positions.containsValue(column))
                .filter(column -> names.matcher(headings.get(column)).matches())
                .boxed()
                .toList();
    }

    private String listing() {
        return IntStream.range(0, Math.min(count(), MOST_LISTED))
                        .mapToObj(this::name)
                        .collect(Collectors.joining(", "))
                + (count() > MOST_LISTED ? ", …" : "");
    }
}
