package groundswell.app.calculator;

import groundswell.app.csv.Cells;
import groundswell.app.csv.NumberColumn;
import groundswell.app.csv.Row;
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
    private static final Pattern CURRENCY = Pattern.compile("currency|asset|token(address|symbol)?");

    private final Row first;
    private final List<String> headings;
    private final boolean hasHeader;
    private final Map<Role, Integer> positions = new EnumMap<>(Role.class);
    private final List<Refusal> problems = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    Columns(Row first, Map<Role, String> picks) {
        this.first = first;
        this.headings = first.cells().stream().map(Cells::heading).toList();
        // A first row with a number in it is a gift, unless it names the columns.
        this.hasHeader = score(first, picks) > 0
                || IntStream.range(0, first.width()).mapToObj(first::cell).noneMatch(NumberColumn::isNumber);
        Stream.of(Role.values()).filter(picks::containsKey).forEach(role -> pick(role, picks.getOrDefault(role, "")));
        Stream.of(Role.values()).filter(role -> !picks.containsKey(role)).forEach(this::recognise);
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
        return named < 2 ? 0 : (int) named;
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

    /** A column that says what each amount is counted in. Amounts in dollars need none. */
    Optional<Integer> currency() {
        return of(Role.AMOUNT)
                .filter(amount -> !headings.get(amount).contains("usd"))
                .flatMap(amount -> unused(CURRENCY).stream().findFirst());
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
            if (ranks.size() > 1 && !headings.get(column).matches(Role.DOLLARS)) {
                warnings.add(Words.text(
                        "calculator.warning.rival",
                        role.word(),
                        name(column),
                        name(ranks.get(1).get(0))));
            }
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
