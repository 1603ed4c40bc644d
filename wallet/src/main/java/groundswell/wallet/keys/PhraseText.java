package groundswell.wallet.keys;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.web3j.crypto.MnemonicUtils;

/** The words in what a person typed or pasted as a recovery phrase, right or wrong. */
public final class PhraseText {
    private static final List<String> VOCABULARY = MnemonicUtils.getWords();
    private static final Set<String> KNOWN = Set.copyOf(VOCABULARY);
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
    private static final Pattern NUMBER = Pattern.compile("\\d+");
    // BIP-39 makes these unique, and steel backups hold no more.
    private static final int TELLING_LETTERS = 4;
    private static final int MOST_SLIPS = 2;

    /** For the eyes of whoever typed it. It is part of a secret, so it belongs in no log and no exception. */
    public record Misspelling(int position, String word) {
        /** Whether more letters could still make it right. */
        public boolean isUnfinished() {
            return VOCABULARY.stream().anyMatch(known -> known.startsWith(word));
        }

        public Optional<String> suggestion() {
            String start = word.substring(0, Math.min(word.length(), TELLING_LETTERS));
            Comparator<String> likeliest = Comparator.comparingInt((String known) -> slips(word, known))
                    .thenComparing(known -> !known.startsWith(start));
            List<String> candidates = VOCABULARY.stream()
                    .filter(known -> known.startsWith(start)
                            || (Math.abs(known.length() - word.length()) <= MOST_SLIPS
                                    && slips(word, known) <= MOST_SLIPS))
                    .toList();
            return candidates.stream()
                    .filter(known -> word.length() >= TELLING_LETTERS && known.startsWith(word))
                    .findFirst()
                    .or(() -> candidates.stream().min(likeliest));
        }

        @Override
        public String toString() {
            return "word " + position;
        }
    }

    final List<String> words;

    public PhraseText(CharSequence typed) {
        String text = Normalizer.normalize(typed, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        words = inNumberedOrder(all(WORD, text), all(NUMBER, text));
    }

    public int count() {
        return words.size();
    }

    public boolean hasValidLength() {
        return count() >= 12 && count() <= 24 && count() % 3 == 0;
    }

    /** The first word that is not in the English list. */
    public Optional<Misspelling> misspelling() {
        return IntStream.range(0, count())
                .filter(i -> !KNOWN.contains(words.get(i)))
                .mapToObj(i -> new Misspelling(i + 1, words.get(i)))
                .findFirst();
    }

    // Backup sheets number their words down columns, so copied text can run 1, 7, 2, 8. The checksum would let one
    // such order in sixteen through, to another account.
    private static List<String> inNumberedOrder(List<String> words, List<String> numbers) {
        if (numbers.size() != words.size()) {
            return words;
        }
        List<String> labels =
                numbers.stream().map(number -> number.replaceFirst("^0+", "")).toList();
        List<String> ordered = new ArrayList<>();
        for (int position = 1; position <= words.size(); position++) {
            int found = labels.indexOf(Integer.toString(position));
            if (found < 0) {
                return words;
            }
            ordered.add(words.get(found));
        }
        return ordered;
    }

    private static List<String> all(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).toList();
    }

    /** How many letters were left out, added, changed or swapped. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int changed = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(changed, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
