package groundswell.app.calculator;

import static java.math.BigInteger.ZERO;

import groundswell.app.csv.Cells;
import groundswell.app.rings.GiftMatrix;
import groundswell.app.words.Words;
import groundswell.contracts.Tally;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;

/** Tells projects and donors apart, and tallies each project from its donors' totals. */
final class GiftTally {
    static final int MAX_PROJECTS = 50_000;
    static final int MAX_NAME_LENGTH = 1_000;
    static final int MAX_NAMES_LENGTH = 3_000_000;

    private static final Pattern ADDRESS = Pattern.compile("(?i)0x\\p{XDigit}+|\\p{XDigit}{40}");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\h&&[^ ]]");
    // What comes along with a name that is copied from a terminal or a web page.
    private static final Pattern MARKUP = Pattern.compile("\\e\\[[\\d;]*m|</?[a-zA-Z][^<>]*>|&#?\\w+;");

    private static final class Account {
        private final int number;
        private String spelling;
        private Tally tally = Tally.empty(Figures.STEP);

        Account(int number, String spelling) {
            this.number = number;
            this.spelling = spelling;
        }

        void addDonor(BigInteger total) {
            tally = tally.withGift(ZERO, total, true);
        }
    }

    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final DonorTotals totals = new DonorTotals();
    private final GiftMatrix.Builder matrix = new GiftMatrix.Builder();
    private long namesLength;

    /** Donors compare without case. */
    void add(long line, String project, String donor, BigInteger units) {
        String name = identity(Cells.trim(project));
        Account account = accounts.get(name);
        if (account == null) {
            checkRoom(line, project);
            account = new Account(accounts.size(), project);
            accounts.put(name, account);
        } else if (!account.spelling.equals(project)) {
            account.spelling = Cells.trim(account.spelling);
        }
        totals.add(identity(donor).toLowerCase(Locale.ROOT), account.number, units);
    }

    /**
     * A name that always has the same outer spaces keeps them, so that the result can be joined to its source. Where
     * most names have some, they are the file's padding.
     */
    List<Gifts.Project> projects(DoubleConsumer progress) {
        List<Account> all = List.copyOf(accounts.values());
        totals.drain(
                (donor, project, total) -> {
                    all.get(project).addDonor(total);
                    matrix.add(donor, project, total.doubleValue());
                },
                progress);
        long spaced = all.stream()
                .filter(account -> !account.spelling.equals(Cells.trim(account.spelling)))
                .count();
        boolean padded = spaced > all.size() / 2;
        return all.stream()
                .map(account ->
                        new Gifts.Project(padded ? Cells.trim(account.spelling) : account.spelling, account.tally))
                .toList();
    }

    /** After {@link #projects}. */
    Optional<GiftMatrix> matrix() {
        return matrix.build(accounts.size());
    }

    List<String> warnings() {
        Map<String, String> seen = new HashMap<>();
        for (String name : accounts.keySet()) {
            String letters = Cells.heading(MARKUP.matcher(name).replaceAll(""));
            String twin = seen.put(letters, name);
            if (twin != null && !letters.isEmpty()) {
                return List.of(Words.text("calculator.warning.alike", Cells.quote(twin), Cells.quote(name)));
            }
        }
        return List.of();
    }

    /** The same for names that look the same. */
    static String identity(String name) {
        return ADDRESS.matcher(name).matches()
                ? name.toLowerCase(Locale.ROOT)
                : ODD_SPACE
                        .matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
                        .replaceAll(" ");
    }

    private void checkRoom(long line, String project) {
        namesLength += project.length();
        if (project.length() > MAX_NAME_LENGTH) {
            throw Words.refusal("TooLarge.name", line, MAX_NAME_LENGTH);
        }
        if (accounts.size() == MAX_PROJECTS || namesLength > MAX_NAMES_LENGTH) {
            throw Words.refusal("TooLarge.projects", line, MAX_PROJECTS, MAX_NAMES_LENGTH);
        }
    }
}
