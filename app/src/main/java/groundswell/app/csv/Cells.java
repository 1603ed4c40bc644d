package groundswell.app.csv;

import groundswell.app.words.Untrusted;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What the text of a cell comes to. */
public final class Cells {
    private static final int QUOTED_LENGTH = 48;
    private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]");
    // Wider than what is valid: a mistyped address is no heading either.
    private static final Pattern ADDRESS = Pattern.compile("\\b0[xX]\\p{XDigit}{3}|\\p{XDigit}{38}");

    private Cells() {}

    /** Without what cannot be seen at either end: spaces of any kind, control characters, stray byte-order marks. */
    public static String trim(String cell) {
        int from = 0;
        int to = cell.length();
        while (from < to && isUnseen(cell.charAt(from))) {
            from++;
        }
        while (from < to && isUnseen(cell.charAt(to - 1))) {
            to--;
        }
        return cell.substring(from, to);
    }

    /** A column's name without case, accents, spaces or punctuation: "Amount (USD)" is {@code amountusd}. */
    public static String heading(String cell) {
        return DECORATION
                .matcher(Normalizer.normalize(cell, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    /** Whether something like an address is in it, whatever stands before or after. */
    public static boolean holdsAddress(String cell) {
        return ADDRESS.matcher(cell).find();
    }

    /** Short and harmless enough for a message. */
    public static String quote(String cell) {
        String line = Untrusted.line(cell);
        return line.codePointCount(0, line.length()) > QUOTED_LENGTH
                ? line.substring(0, line.offsetByCodePoints(0, QUOTED_LENGTH)) + "…"
                : line;
    }

    private static boolean isUnseen(char c) {
        return c <= ' ' || (c >= 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
    }
}
