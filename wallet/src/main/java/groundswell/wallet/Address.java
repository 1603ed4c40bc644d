package groundswell.wallet;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Pattern;
import org.web3j.crypto.Hash;

/**
 * An account or a contract.
 *
 * @param hex {@code 0x} and forty digits, kept in lower case
 */
public record Address(String hex) {
    private static final Pattern SHAPE = Pattern.compile("0[xX][0-9a-fA-F]{40}");
    private static final Pattern INVISIBLE = Pattern.compile("\\p{Cf}");
    private static final Pattern WRAPPING = Pattern.compile("^[\\s\\p{Z}\"'`“”‘’„<(]++|[\\s\\p{Z}\"'`“”‘’>).,;]++$");

    public static final Address ZERO = new Address("0x" + "0".repeat(40));

    public Address {
        if (!SHAPE.matcher(hex).matches()) {
            throw misshapen(hex);
        }
        hex = hex.toLowerCase(Locale.ROOT);
    }

    /** Reads an address from a person. Mixed case is a checksum (EIP-55), and must be right. */
    public static Address parse(String typed) {
        String text = unwrap(typed);
        Address address = new Address(text);
        String digits = text.substring(2);
        boolean mixedCase =
                !digits.equals(digits.toLowerCase(Locale.ROOT)) && !digits.equals(digits.toUpperCase(Locale.ROOT));
        if (mixedCase && !address.toString().endsWith(digits)) {
            throw Sentences.refusal("BadAddress.checksum");
        }
        return address;
    }

    /** Without what comes along from a chat or a web page: invisible marks, spaces, quotes and a sentence's end. */
    public static String unwrap(String pasted) {
        return WRAPPING.matcher(INVISIBLE.matcher(pasted).replaceAll("")).replaceAll("");
    }

    /** The text is not repeated: a private key pasted by mistake must not end up in a message. */
    private static Refusal misshapen(String text) {
        if (text.matches("(0[xX])?\\p{XDigit}{64}")) {
            return Sentences.refusal("BadAddress.hash");
        }
        if (text.matches("0[xX]\\p{XDigit}+")) {
            return Sentences.refusal("BadAddress.length", text.length() - 2);
        }
        if (text.matches("\\p{XDigit}{40}")) {
            return Sentences.refusal("BadAddress.bare");
        }
        if (text.matches("0[xX]\\p{XDigit}+ ?(…|\\.{2,}) ?\\p{XDigit}*")) {
            return Sentences.refusal("BadAddress.shortened");
        }
        if (text.matches("(?s)(.*0[xX]\\p{XDigit}{40}){2}.*")) {
            return Sentences.refusal("BadAddress.several");
        }
        if (text.matches("\\S+\\.(eth|id|xyz|box)")) {
            return Sentences.refusal("BadAddress.name");
        }
        return Sentences.refusal(text.matches("0[xX]\\S{40}") ? "BadAddress.letter" : "BadAddress.shape");
    }

    /** The first and last digits, for places too narrow for all of them. */
    public String brief() {
        String whole = toString();
        return whole.substring(0, 6) + "…" + whole.substring(38);
    }

    /** With its checksum. */
    @Override
    public String toString() {
        // EIP-55. Web3j's Keys does the same, but first loads the 300 classes of Bouncy Castle's provider.
        byte[] hash = Hash.sha3(hex.getBytes(StandardCharsets.US_ASCII), 2, hex.length() - 2);
        char[] shown = hex.toCharArray();
        for (int i = 2; i < shown.length; i++) {
            // The top bit of the hash's digit in the same place.
            if ((hash[i / 2 - 1] & (i % 2 == 0 ? 0x80 : 0x08)) != 0) {
                shown[i] = Character.toUpperCase(shown[i]);
            }
        }
        return new String(shown);
    }
}
