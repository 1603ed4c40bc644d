package groundswell.app.csv;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A number as it is written in a cell, before its column has said what its marks mean.
 *
 * @param unit such as $ or USDC; empty if there is none
 * @param marks the decimal marks with which the digits make sense; never none
 */
record WrittenNumber(boolean negative, String digits, int exponent, String unit, List<DecimalMark> marks) {
    private static final int MAX_LENGTH = 120;
    private static final int BEYOND_ANY_RANGE = 10_000;
    // Not any word: the k of "5k" is no currency.
    private static final String UNIT = "[A-Z]{0,2}\\p{Sc}|[A-Z]{3,5}";
    private static final Pattern SHAPE = Pattern.compile("'?(?<open>\\()?(?<sign>[-+])? *(?<before>" + UNIT
            + ")? *(?<inner>-)?(?<digits>[.,]?\\d(?:[\\d.,' ]*[\\d.,])?)(?:[eE](?<exponent>[-+]?\\d+))? *(?<after>"
            + UNIT + ")?(?<trailing>-)?(?<close>\\))?");

    static Optional<WrittenNumber> of(String cell, boolean mayGroup) {
        if (cell.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        Matcher parts = SHAPE.matcher(plain(cell));
        if (!parts.matches() || (parts.group("open") == null) != (parts.group("close") == null)) {
            return Optional.empty();
        }
        String digits = parts.group("digits");
        String exponent = parts.group("exponent");
        List<DecimalMark> marks = Arrays.stream(DecimalMark.values())
                .filter(mark -> mark.fits(digits, mayGroup && exponent == null))
                .toList();
        // Accountants write a loss in brackets, or with the minus last.
        boolean negative = "-".equals(parts.group("sign"))
                || parts.group("inner") != null
                || parts.group("trailing") != null
                || parts.group("open") != null;
        String unit = Objects.toString(parts.group("before"), "") + Objects.toString(parts.group("after"), "");
        return marks.isEmpty()
                ? Optional.empty()
                : Optional.of(new WrittenNumber(negative, digits, exponent == null ? 0 : clamp(exponent), unit, marks));
    }

    /** Whether it can be read with one decimal mark only, and so tells which one its column uses. */
    boolean isTelling() {
        return marks.size() == 1;
    }

    /** Such as 1,234. */
    boolean hasTwoReadings() {
        return !isTelling() && (digits.contains(".") || digits.contains(","));
    }

    BigDecimal value(DecimalMark mark) {
        BigDecimal size = mark.value(digits).scaleByPowerOfTen(exponent);
        return negative ? size.negate() : size;
    }

    private static int clamp(String exponent) {
        return (int) Math.max(-BEYOND_ANY_RANGE, Math.min(BEYOND_ANY_RANGE, Double.parseDouble(exponent)));
    }

    private static String plain(String cell) {
        char[] letters = cell.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            letters[i] = letters[i] < 128 ? letters[i] : plain(letters[i]);
        }
        return new String(letters);
    }

    private static char plain(char c) {
        if (Character.isDigit(c)) {
            return Character.forDigit(Character.digit(c, 10), 10);
        }
        return switch (c) {
            case '−', '–', '－' -> '-';
            case '’', 'ʼ' -> '\'';
            case '．' -> '.';
            case '，' -> ',';
            default -> Character.isSpaceChar(c) ? ' ' : c;
        };
    }
}
