package groundswell.app.words;

import java.util.regex.Pattern;

/**
 * Anyone can write to a chain. This takes out what could steer a terminal, reorder the text around it, paint over it or
 * push it out of sight. The joiners and marks that scripts and emoji are spelled with stay.
 */
public final class Untrusted {
    private static final String WIDTHLESS = "[\\p{Mn}\\p{Me}\\p{Cf}]";
    /** Besides the spaces, a Braille pattern and the Hangul fillers are drawn as nothing. */
    private static final String BLANK = "\\p{Zs}\\u2800\\u3164\\uFFA0\\u115F\\u1160";

    private static final Pattern STEERING = Pattern.compile(
            "[[\\p{Cc}&&[^\\n\\t]]\\p{Cs}\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u206F\\uFFF9-\\uFFFB]");
    private static final Pattern SEPARATORS = Pattern.compile("[\\u2028\\u2029]");
    // The longest honest run is the seven tags of a regional flag.
    private static final Pattern PILES = Pattern.compile("(" + WIDTHLESS + "{8})" + WIDTHLESS + "+");
    private static final Pattern GAPS = Pattern.compile("[\\n\\t" + BLANK + "][\\n\\t\\p{Cf}" + BLANK + "]+|[\\n\\t]");
    private static final Pattern BLANK_RUNS = Pattern.compile("\\n\\s*\\n");
    private static final Pattern INVISIBLE = Pattern.compile("[\\s" + BLANK + WIDTHLESS + "]*");

    private Untrusted() {}

    /** With one space for each gap. Empty if nothing would be seen. */
    public static String line(String text) {
        return text.isEmpty() ? "" : GAPS.matcher(paragraphs(text)).replaceAll(" ");
    }

    /** Empty if nothing would be seen. */
    public static String paragraphs(String text) {
        if (text.isEmpty()) {
            return "";
        }
        String safe = fragment(text).strip();
        return INVISIBLE.matcher(safe).matches() ? "" : BLANK_RUNS.matcher(safe).replaceAll("\n\n");
    }

    /** Keeps all white space, for a part of a longer text or for one that is laid out already. */
    public static String fragment(String text) {
        String steady =
                SEPARATORS.matcher(STEERING.matcher(text).replaceAll("")).replaceAll("\n");
        return PILES.matcher(steady).replaceAll("$1");
    }

    /** One line of at most so many characters, and an ellipsis if there were more. */
    public static String excerpt(String text, int length) {
        String line = line(text);
        return line.codePointCount(0, line.length()) <= length
                ? line
                : line.substring(0, line.offsetByCodePoints(0, length)) + "…";
    }
}
