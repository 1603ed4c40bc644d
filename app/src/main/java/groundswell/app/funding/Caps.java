package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.Matching;
import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The most that one project may get: a percentage of the pool to people, and millionths of it to the contract. */
public final class Caps {
    private static final int DECIMALS = 4;
    // Nothing up to 100 has thousands, so either mark starts the decimals.
    private static final Pattern PERCENTAGE = Pattern.compile("\\h*(\\d{0,20})(?:[.,](\\d{0,20}))?\\h*%?\\h*");

    private Caps() {}

    /** Reads 25, 2.5, 2,5 or 25%. Refuses with {@code BadCap} what is out of range or would have to be rounded. */
    public static int parse(String typed) {
        Matcher parts = PERCENTAGE.matcher(typed.strip());
        if (!parts.matches()) {
            throw Words.refusal("BadCap");
        }
        String fraction = parts.group(2) == null ? "" : parts.group(2);
        BigDecimal cap = new BigDecimal("0" + parts.group(1) + "." + fraction).movePointRight(DECIMALS);
        if (cap.signum() == 0 || cap.compareTo(BigDecimal.valueOf(Matching.WHOLE_POOL)) > 0) {
            throw Words.refusal("BadCap");
        }
        if (cap.stripTrailingZeros().scale() > 0) {
            throw Words.refusal("BadCap.fine", DECIMALS);
        }
        return cap.intValueExact();
    }

    /** Such as "2.5%", which {@link #parse} reads back; "No cap" for {@link Matching#NO_CAP}. */
    public static String show(int cap) {
        if (cap == Matching.NO_CAP) {
            return Words.text("cap.none");
        }
        char mark = DecimalFormatSymbols.getInstance(Words.locale()).getDecimalSeparator();
        String digits = new DecimalFormat("0.####", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(BigDecimal.valueOf(cap, DECIMALS));
        return (mark == ',' ? digits.replace('.', mark) : digits) + "%";
    }
}
