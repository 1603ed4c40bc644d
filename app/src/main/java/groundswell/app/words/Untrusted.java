package groundswell.app.words;

import java.util.regex.Pattern;

/** Anyone can write to a chain. This takes out what could steer a terminal or reorder the text around it. */
public final class Untrusted {
    private static final Pattern STEERING =
            Pattern.compile("[[\\p{Cc}&&[^\\n\\t]]\\u061C\\u200E\\u200F\\u202A-\\u202E\\u2066-\\u2069]");
    private static final Pattern LINE_BREAKS = Pattern.compile("[\\n\\t\\u2028\\u2029]+");
    private static final Pattern BLANK_RUNS = Pattern.compile("\\n\\s*\\n");

    private Untrusted() {}

    public static String line(String text) {
        return LINE_BREAKS.matcher(paragraphs(text)).replaceAll(" ");
    }

    public static String paragraphs(String text) {
        return BLANK_RUNS.matcher(STEERING.matcher(text).replaceAll("").strip()).replaceAll("\n\n");
    }
}
