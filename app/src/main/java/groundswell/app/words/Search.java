package groundswell.app.words;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** Finds typed words in a text, whatever their case and accents. */
public final class Search {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}");

    private Search() {}

    /** Nothing typed finds everything. */
    public static boolean finds(String typed, String text) {
        return typed.isBlank() || fold(text).contains(fold(typed.strip()));
    }

    private static String fold(String text) {
        return ACCENTS.matcher(Normalizer.normalize(text, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }
}
