package groundswell.app.words;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The name and message that a backer sent with a pledge. Anyone can pick any name, so it is only ever a signature under
 * the real account, and the plainest disguises are not repeated at all.
 */
public final class Notes {
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{Nd}\\p{Sc}]");
    private static final Pattern ADDRESS_OR_AMOUNT =
            Pattern.compile("0x\\p{XDigit}{3}|\\p{Nd}(usd|eth|dai|tokens|\\p{Sc})|\\p{Sc}\\p{Nd}|^\\p{Nd}+$");

    private Notes() {}

    /** On one line; empty if there is neither a name nor a message. */
    public static String sentence(String name, String message) {
        String said = Untrusted.line(message);
        String signature = misleads(name) ? Words.text("note.withheld") : Untrusted.line(name);
        if (signature.isEmpty()) {
            return said.isEmpty() ? "" : Words.text("history.quote", said);
        }
        return said.isEmpty()
                ? Words.text("note.nameOnly", signature)
                : Words.text("history.signedQuote", said, signature);
    }

    private static boolean misleads(String name) {
        String bare = DECORATION
                .matcher(Normalizer.normalize(name, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
        return ADDRESS_OR_AMOUNT.matcher(bare).find() || bare.matches(Words.text("note.reserved"));
    }
}
