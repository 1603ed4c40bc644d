package groundswell.app.ui.input;

import groundswell.app.words.Words;
import java.text.DecimalFormatSymbols;
import java.util.Optional;
import java.util.regex.Pattern;

/** Reads a count that a person typed. */
public final class WholeNumbers {
    private WholeNumbers() {}

    /** Empty for anything but digits, which may be grouped in threes as the locale does it. */
    public static Optional<Long> read(String typed) {
        String separator = Pattern.quote(
                String.valueOf(DecimalFormatSymbols.getInstance(Words.locale()).getGroupingSeparator()));
        return Optional.of(typed.strip())
                .filter(text -> text.matches("[0-9]{1,18}|[1-9][0-9]{0,2}(" + separator + "[0-9]{3}){1,5}"))
                .map(text -> Long.valueOf(text.replaceAll(separator, "")));
    }
}
