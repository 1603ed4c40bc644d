package groundswell.wallet;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/**
 * Looks wording up in the bundle {@code groundswell.messages}, which must be on the class path. A number is grouped for
 * the user's locale, so pass one that names something, such as a block or a chain, as a string.
 */
public final class Sentences {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("groundswell.messages");

    private Sentences() {}

    public static String text(String key, Object... arguments) {
        return new MessageFormat(BUNDLE.getString(key), Locale.getDefault(Locale.Category.FORMAT)).format(arguments);
    }

    /** A refusal worded under {@code error.<key>}. Its stable name is the key up to the first dot. */
    public static Refusal refusal(String key, Object... arguments) {
        return new Refusal(name(key), text("error." + key, arguments));
    }

    /** A failure, worded and named as a {@link #refusal} is. */
    public static Failure failure(String key, Object... arguments) {
        return new Failure(name(key), text("error." + key, arguments));
    }

    /** For a library that looks its wording up itself. */
    public static ResourceBundle bundle() {
        return BUNDLE;
    }

    private static String name(String key) {
        return key.split("\\.", 2)[0];
    }
}
