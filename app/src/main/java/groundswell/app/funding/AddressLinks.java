package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads a contract's address, pasted bare or within a link. It is looked up on the present network, whichever is named. */
public final class AddressLinks {
    private static final Pattern IN_PATH = Pattern.compile("/(0[xX]\\p{XDigit}{40})(?=[/?#]|$)");

    private AddressLinks() {}

    /** A refusal never repeats the text, which could be a secret pasted by mistake. A link is never opened. */
    public static Address parse(String pasted) {
        String text = Address.unwrap(pasted);
        Matcher prefixed = PastedAddress.PREFIXED.matcher(text);
        if (prefixed.matches()) {
            return Address.parse(prefixed.group("address"));
        }
        if (!text.contains("/")) {
            return Address.parse(text);
        }
        Matcher inPath = IN_PATH.matcher(text);
        if (inPath.find()) {
            return Address.parse(inPath.group(1));
        }
        throw text.contains("/tx/") ? Words.refusal("BadAddress.transaction") : Words.refusal("BadAddress.link");
    }
}
