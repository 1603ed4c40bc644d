package groundswell.app.words;

import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountFormat;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.text.MessageFormat;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import java.util.ResourceBundle;

/** The wording in {@code groundswell/messages.properties}. Amounts and instants are filled in for the user's locale. */
public final class Words {
    private static final ResourceBundle BUNDLE = ResourceBundle.getBundle("groundswell.messages");

    private Words() {}

    public static String text(String key, Object... arguments) {
        Object[] shown = Arrays.stream(arguments).map(Words::show).toArray();
        return new MessageFormat(BUNDLE.getString(key), locale()).format(shown);
    }

    /** The wording of one of an enum's constants, kept under {@code group.CONSTANT}. */
    public static String text(String group, Enum<?> constant, Object... arguments) {
        return text(group + "." + constant.name(), arguments);
    }

    /** A refusal worded under {@code error.<key>}. Its stable name is the key up to the first dot. */
    public static Refusal refusal(String key, Object... arguments) {
        return new Refusal(key.split("\\.", 2)[0], text("error." + key, arguments));
    }

    /** A failure worded under {@code error.<name>}. */
    public static Failure failure(String name, Object... arguments) {
        return new Failure(name, text("error." + name, arguments));
    }

    public static AmountFormat amounts() {
        return new AmountFormat(locale());
    }

    public static Locale locale() {
        return Locale.getDefault(Locale.Category.FORMAT);
    }

    private static Object show(Object argument) {
        if (argument instanceof Amount amount) {
            return amounts().exact(amount);
        }
        if (argument instanceof AccessDeniedException) {
            return text("cause.denied");
        }
        if (argument instanceof Exception cause) {
            // The system's own words, such as "No space left on device", without the exception's class.
            String reason = cause instanceof FileSystemException onFile ? onFile.getReason() : cause.getMessage();
            return reason == null ? text("cause.unknown") : reason;
        }
        return argument instanceof Instant instant ? Times.moment(instant, ZoneId.systemDefault()) : argument;
    }
}
