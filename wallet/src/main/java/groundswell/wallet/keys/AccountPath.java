package groundswell.wallet.keys;

import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.web3j.crypto.Bip32ECKeyPair;

/**
 * The place of an account among those of a recovery phrase. Two are equal exactly if they lead to the same key.
 *
 * @param index counted from zero
 */
@API(status = API.Status.STABLE)
public record AccountPath(Scheme scheme, int index) implements Comparable<AccountPath> {
    public static final AccountPath FIRST = new AccountPath(Scheme.STANDARD, 0);

    private static final Comparator<AccountPath> ORDER =
            Comparator.comparing(AccountPath::scheme).thenComparingInt(AccountPath::index);

    /** How a wallet numbers its accounts. */
    public enum Scheme {
        STANDARD("m/44'/60'/0'/0/", ""),
        LEDGER_LIVE("m/44'/60'/", "'/0/0"),
        LEDGER_LEGACY("m/44'/60'/0'/", "");

        private final String before;
        private final String after;

        Scheme(String before, String after) {
            this.before = before;
            this.after = after;
        }

        private String with(String index) {
            return before + index + after;
        }
    }

    public AccountPath {
        if (index < 0) {
            throw new IllegalArgumentException("A negative index");
        }
        // Ledger Live's first account is everybody's first.
        if (scheme == Scheme.LEDGER_LIVE && index == 0) {
            scheme = Scheme.STANDARD;
        }
    }

    /**
     * Takes {@code h}, which needs no quoting in a shell, or a curly apostrophe for the straight one.
     *
     * @throws Refusal {@code BadPath}, which does not quote the text
     */
    public static AccountPath parse(String typed) {
        String path = typed.strip().replaceAll("[hH’′]", "'").replaceFirst("^([mM]/)?", "m/");
        for (Scheme scheme : Scheme.values()) {
            Matcher match = Pattern.compile(Pattern.quote(scheme.before) + "(\\d{1,10})" + Pattern.quote(scheme.after))
                    .matcher(path);
            if (match.matches() && Long.parseLong(match.group(1)) <= Integer.MAX_VALUE) {
                return new AccountPath(scheme, Integer.parseInt(match.group(1)));
            }
        }
        throw Sentences.refusal(
                "BadPath",
                Stream.of(Scheme.values())
                        .map(scheme -> scheme.with("N").replace('\'', 'h'))
                        .toArray());
    }

    /** The steps of BIP-32 that follow {@code m/44'/60'}. */
    int[] belowCoin() {
        int hardened = Bip32ECKeyPair.HARDENED_BIT;
        return switch (scheme) {
            case STANDARD -> new int[] {hardened, 0, index};
            case LEDGER_LIVE -> new int[] {index | hardened, 0, 0};
            case LEDGER_LEGACY -> new int[] {hardened, index};
        };
    }

    @Override
    public int compareTo(AccountPath other) {
        return ORDER.compare(this, other);
    }

    /** As in {@code m/44'/60'/0'/0/0}. */
    @Override
    public String toString() {
        return scheme.with(Integer.toString(index));
    }
}
