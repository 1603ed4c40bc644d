package groundswell.wallet.keys;

import static org.web3j.crypto.Bip32ECKeyPair.HARDENED_BIT;

import groundswell.wallet.Refusal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.web3j.crypto.Bip32ECKeyPair;
import org.web3j.crypto.MnemonicUtils;
import org.web3j.utils.Numeric;

/** An English BIP-39 recovery phrase whose words and checksum are right. */
final class Phrase {
    private static final Set<Integer> LENGTHS = Set.of(12, 15, 18, 21, 24);
    private static final Set<String> VOCABULARY = Set.copyOf(MnemonicUtils.getWords());
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}]+");
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    private final String sentence;

    private Phrase(String sentence) {
        this.sentence = sentence;
    }

    static Phrase parse(CharSequence typed) {
        String text = nfkd(typed).toLowerCase(Locale.ROOT);
        List<String> words = inNumberedOrder(all(WORD, text), all(NUMBER, text));
        if (!LENGTHS.contains(words.size())) {
            throw new Refusal(
                    "BadPhrase",
                    "A recovery phrase has 12, 15, 18, 21 or 24 words, and this one has " + words.size() + ".");
        }
        for (int i = 0; i < words.size(); i++) {
            if (!VOCABULARY.contains(words.get(i))) {
                throw new Refusal(
                        "BadPhrase",
                        "Word " + (i + 1) + " is not in the English list of recovery words. Check its spelling.");
            }
        }
        String sentence = String.join(" ", words);
        if (!MnemonicUtils.validateMnemonic(sentence)) {
            throw new Refusal(
                    "BadPhrase", "The phrase's checksum does not match: a word is wrong, or in the wrong place.");
        }
        return new Phrase(sentence);
    }

    /** The key at {@code m/44'/60'/0'/0/index}. */
    Key key(CharSequence passphrase, int index) {
        // BIP-39 asks for NFKD, and Web3j leaves that to its caller.
        byte[] seed = MnemonicUtils.generateSeed(sentence, nfkd(passphrase));
        try {
            int[] path = {44 | HARDENED_BIT, 60 | HARDENED_BIT, HARDENED_BIT, 0, index};
            Bip32ECKeyPair pair = Bip32ECKeyPair.deriveKeyPair(Bip32ECKeyPair.generateKeyPair(seed), path);
            return Key.consume(Numeric.toBytesPadded(pair.getPrivateKey(), Key.LENGTH));
        } finally {
            Arrays.fill(seed, (byte) 0);
        }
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

    private static String nfkd(CharSequence text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD);
    }
}
