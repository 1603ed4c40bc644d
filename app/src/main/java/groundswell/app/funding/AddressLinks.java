package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads an address that was pasted bare or within an explorer's link. A link is never opened. */
public final class AddressLinks {
    private static final Pattern IN_PATH = Pattern.compile("/(0[xX]\\p{XDigit}{40})(?=[/?#]|$)");
    // As wallets share them: ethereum:0x…@84532, basesep:0x…, eip155:84532:0x….
    private static final Pattern PREFIXED = Pattern.compile("[\\w:-]{1,40}:(0[xX]\\p{XDigit}{40})(@\\d+)?");

    private AddressLinks() {}

    /** A refusal never repeats the text, which could be a secret pasted by mistake. */
    public static Address parse(String pasted) {
        String text = pasted.strip();
        Matcher prefixed = PREFIXED.matcher(text);
        if (prefixed.matches()) {
            return Address.parse(prefixed.group(1));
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
