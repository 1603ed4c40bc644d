package groundswell.app.csv;

import java.math.BigDecimal;
import java.util.regex.Pattern;

/** What starts the decimals of a number. The other mark, a space or an apostrophe may group its thousands. */
public enum DecimalMark {
    POINT('.', ','),
    COMMA(',', '.');

    private final char mark;
    private final Pattern plain;
    private final Pattern grouped;

    DecimalMark(char mark, char other) {
        this.mark = mark;
        String fraction = "(?:[" + mark + "]\\d*)?";
        String gap = "([" + other + "' ])";
        this.plain = Pattern.compile("\\d*" + fraction);
        // In threes, or the Indian way: twos, then a last three.
        this.grouped = Pattern.compile(
                "(?:[1-9]\\d{0,2}" + gap + "\\d{3}(?:\\1\\d{3})*|[1-9]\\d?" + gap + "(?:\\d{2}\\2)+\\d{3})" + fraction);
    }

    boolean fits(String digits, boolean mayGroup) {
        return plain.matcher(digits).matches()
                || (mayGroup && grouped.matcher(digits).matches());
    }

    /** Of digits that fit. */
    BigDecimal value(String digits) {
        StringBuilder bare = new StringBuilder(digits.length());
        for (int i = 0; i < digits.length(); i++) {
            char c = digits.charAt(i);
            if (c == mark || Character.isDigit(c)) {
                bare.append(c == mark ? '.' : c);
            }
        }
        return new BigDecimal(bare.toString());
    }
}
