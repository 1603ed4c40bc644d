package groundswell.app.words;

import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountFormat;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import org.apiguardian.api.API;

/** The wording in {@code groundswell/messages.properties}. Amounts and instants are filled in for the user's locale. */
public final class Words {
    private Words() {}

    public static String text(String key, Object... arguments) {
        return Sentences.text(key, shown(arguments));
    }

    /** The wording of one of an enum's constants, kept under {@code group.CONSTANT}. */
    public static String text(String group, Enum<?> constant, Object... arguments) {
        return text(group + "." + constant.name(), arguments);
    }

    /** A refusal worded under {@code error.<key>}. Its stable name is the key up to the first dot. */
    public static Refusal refusal(String key, Object... arguments) {
        return Sentences.refusal(key, shown(arguments));
    }

    /** A failure, worded and named as a {@link #refusal} is. */
    public static Failure failure(String key, Object... arguments) {
        return Sentences.failure(key, shown(arguments));
    }

    /** A constant as scripts see it, such as {@code call-off}. */
    @API(status = API.Status.INTERNAL)
    public static String scriptName(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static AmountFormat amounts() {
        return new AmountFormat(locale());
    }

    public static Locale locale() {
        return Locale.getDefault(Locale.Category.FORMAT);
    }

    private static Object[] shown(Object[] arguments) {
        return Arrays.stream(arguments).map(Words::show).toArray();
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
