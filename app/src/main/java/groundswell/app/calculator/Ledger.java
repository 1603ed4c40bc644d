package groundswell.app.calculator;

import static java.math.BigInteger.ZERO;

import groundswell.app.csv.Cells;
import groundswell.app.words.Words;
import groundswell.contracts.Tally;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;

/** Adds up what each donor gave to each project, since the root is taken of that total. */
final class Ledger {
    static final int MAX_PROJECTS = 100_000;
    static final int MAX_NAME_LENGTH = 1_000;
    static final int MAX_NAMES_LENGTH = 5_000_000;

    private static final int DONORS_PER_REPORT = 8192;
    private static final Pattern ADDRESS = Pattern.compile("(?i)0x\\p{XDigit}+|\\p{XDigit}{40}");
    private static final Pattern ODD_SPACE = Pattern.compile("[\\h&&[^ ]]");

    /** Half of a SHA-256 digest, so that a donor takes the same memory however long their name is. */
    private record Donor(long high, long low) {}

    private static final class Account {
        private final Map<Donor, BigInteger> totals = new HashMap<>();
        private Tally nameless = Tally.empty(Figures.STEP);
        private String spelling;

        Account(String spelling) {
            this.spelling = spelling;
        }
    }

    private final Map<String, Account> accounts = new LinkedHashMap<>();
    private final MessageDigest digest;
    private long namesLength;

    Ledger() {
        try {
            digest = MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** Donors compare without case. Without a donor, the gift has one of its own. */
    void add(long line, String project, Optional<String> donor, BigInteger units) {
        String name = identity(Cells.trim(project));
        Account account = accounts.get(name);
        if (account == null) {
            checkRoom(line, project);
            account = new Account(project);
            accounts.put(name, account);
        } else if (!account.spelling.equals(project)) {
            account.spelling = Cells.trim(account.spelling);
        }
        if (donor.isPresent()) {
            ByteBuffer hash = ByteBuffer.wrap(
                    digest.digest(identity(donor.get()).toLowerCase(Locale.ROOT).getBytes(StandardCharsets.UTF_8)));
            account.totals.merge(new Donor(hash.getLong(), hash.getLong()), units, BigInteger::add);
        } else {
            account.nameless = account.nameless.withGift(ZERO, units, true);
        }
    }

    /**
     * A name that always has the same outer spaces keeps them, so that the result can be joined to its source. Where
     * most names have some, they are the file's padding.
     */
    List<Gifts.Project> projects(DoubleConsumer progress) {
        long spaced = accounts.values().stream()
                .filter(account -> !account.spelling.equals(Cells.trim(account.spelling)))
                .count();
        boolean padded = spaced > accounts.size() / 2;
        double all = accounts.values().stream()
                .mapToLong(account -> account.totals.size())
                .sum();
        long done = 0;
        List<Gifts.Project> projects = new ArrayList<>();
        for (Account account : accounts.values()) {
            Tally tally = account.nameless;
            for (BigInteger total : account.totals.values()) {
                tally = tally.withGift(ZERO, total, true);
                if (++done % DONORS_PER_REPORT == 0) {
                    progress.accept(done / all);
                }
            }
            projects.add(new Gifts.Project(padded ? Cells.trim(account.spelling) : account.spelling, tally));
        }
        return List.copyOf(projects);
    }

    List<String> warnings() {
        Map<String, String> seen = new HashMap<>();
        for (String name : accounts.keySet()) {
            String letters = Cells.heading(name);
            String twin = seen.put(letters, name);
            if (twin != null && !letters.isEmpty()) {
                return List.of(Words.text("calculator.warning.alike", Cells.quote(twin), Cells.quote(name)));
            }
        }
        return List.of();
    }

    /** The same for names that look the same. */
    private static String identity(String name) {
        return ADDRESS.matcher(name).matches()
                ? name.toLowerCase(Locale.ROOT)
                : ODD_SPACE.matcher(Normalizer.normalize(name, Normalizer.Form.NFC))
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
