package groundswell.wallet.money;

import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import java.math.BigDecimal;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads amounts as people type and paste them. The shape of the text decides what its marks mean; the locale is asked
 * only when the shape allows two readings, and what it cannot settle is refused.
 */
public final class AmountParser {
    private static final int MAX_LENGTH = 400;
    // No 256-bit number has more.
    private static final int MAX_WHOLE_DIGITS = 78;
    private static final char NO_MARK = 0;

    private static final Pattern DIGITS = Pattern.compile("\\d*");
    private static final Pattern NUMERIC = Pattern.compile("[\\d.,' ]*");
    // In threes, or the Indian way: twos, then a last three.
    private static final Pattern GROUPED =
            Pattern.compile("[1-9]\\d{0,2}([.,' ])\\d{3}(?:\\1\\d{3})*|[1-9]\\d?([.,' ])(?:\\d{2}\\2)+\\d{3}");
    private static final Pattern FRACTIONAL = Pattern.compile("(.*)([.,٫])(\\d+)");
    // The run of zeros is "1,000" with another zero typed after it.
    private static final Pattern TWO_READINGS = Pattern.compile("([1-9]\\d*)([.,])(\\d{3}|0{4,})");
    private static final Pattern HALF_TYPED = Pattern.compile("(.*\\d)[.,٫]");
    private static final Pattern OTHER_ASSET = Pattern.compile(
            "(?:\\p{L}{2,}|\\p{Sc}) *\\d[\\d.,٫' ]*|[.,]?\\d[\\d.,٫' ]*(?:\\p{L}{2}[\\p{L}.]*|\\p{Sc})");

    private final char decimalMark;
    private final char groupingMark;

    private AmountParser(char decimalMark, char groupingMark) {
        this.decimalMark = decimalMark;
        this.groupingMark = groupingMark;
    }

    /** For a field that shows what it understood, so "1,000" can follow the locale. */
    public static AmountParser forWindow(Locale locale) {
        DecimalFormatSymbols symbols = DecimalFormatSymbols.getInstance(locale);
        return new AmountParser(
                (char) plain(symbols.getDecimalSeparator()), (char) plain(symbols.getGroupingSeparator()));
    }

    /** The same on every machine: "1.000" is one, and "1,000" is refused. */
    public static AmountParser forCommandLine() {
        return new AmountParser('.', NO_MARK);
    }

    /**
     * Reads an amount in whole tokens, exactly. Zero is an amount.
     *
     * @throws Refusal {@code BadAmount}, {@code WrongAsset}, {@code TooManyDecimals} or {@code AmbiguousAmount}
     */
    public Amount parse(String typed, Asset asset) {
        if (typed.length() > MAX_LENGTH) {
            throw tooLong();
        }
        String text = withoutSymbol(plain(typed), plain(asset.symbol()));
        if (text.isEmpty()) {
            throw Sentences.refusal("BadAmount.empty");
        }
        if (text.startsWith("-") || text.startsWith("−")) {
            throw Sentences.refusal("BadAmount.negative");
        }
        if (OTHER_ASSET.matcher(text).matches()) {
            throw Sentences.refusal("WrongAsset", asset.symbol());
        }
        BigDecimal value = number(text).stripTrailingZeros();
        if (value.precision() - value.scale() > MAX_WHOLE_DIGITS) {
            throw tooLong();
        }
        if (value.scale() > asset.decimals()) {
            throw tooManyDecimals(asset);
        }
        return asset.units(value.movePointRight(asset.decimals()).toBigIntegerExact());
    }

    private BigDecimal number(String text) {
        Matcher halfTyped = HALF_TYPED.matcher(text);
        if (!halfTyped.matches()) {
            return finishedNumber(text);
        }
        BigDecimal whole = finishedNumber(halfTyped.group(1));
        if (whole.scale() > 0) {
            throw unreadable();
        }
        return whole;
    }

    private BigDecimal finishedNumber(String text) {
        Matcher doubtful = TWO_READINGS.matcher(text);
        if (doubtful.matches()) {
            char mark = doubtful.group(2).charAt(0);
            if (mark == decimalMark) {
                return decimal(doubtful.group(1), doubtful.group(3));
            }
            if (mark != groupingMark || !GROUPED.matcher(text).matches()) {
                throw ambiguous(text, doubtful.group(1), doubtful.group(3));
            }
        }
        if (isWhole(text)) {
            return decimal(text, "");
        }
        Matcher parts = FRACTIONAL.matcher(text);
        if (parts.matches() && isWhole(parts.group(1)) && !parts.group(1).contains(parts.group(2))) {
            return decimal(parts.group(1), parts.group(3));
        }
        throw unreadable();
    }

    private static boolean isWhole(String text) {
        return DIGITS.matcher(text).matches() || GROUPED.matcher(text).matches();
    }

    private static BigDecimal decimal(String whole, String fraction) {
        return new BigDecimal(whole.replaceAll("\\D", "") + "." + fraction);
    }

    // A token picks its own symbol, and some hold digits: "100" must not lose its end to a token called "00".
    private static String withoutSymbol(String text, String symbol) {
        int rest = text.length() - symbol.length();
        if (rest < 0 || NUMERIC.matcher(symbol).matches()) {
            return text;
        }
        if (text.regionMatches(true, rest, symbol, 0, symbol.length())
                && (rest == 0 || standsApart(symbol.charAt(0), text.charAt(rest - 1)))) {
            return text.substring(0, rest).strip();
        }
        if (text.regionMatches(true, 0, symbol, 0, symbol.length())
                && standsApart(symbol.charAt(symbol.length() - 1), text.charAt(symbol.length()))) {
            return text.substring(symbol.length()).strip();
        }
        return text;
    }

    private static boolean standsApart(char symbolEdge, char neighbour) {
        return neighbour == ' ' || (!Character.isDigit(symbolEdge) && !Character.isLetter(neighbour));
    }

    // Not NFKC, which would turn "5²" into 52.
    private static String plain(String text) {
        StringBuilder plain = new StringBuilder();
        text.codePoints()
                .filter(c -> Character.getType(c) != Character.FORMAT)
                .forEach(c -> plain.appendCodePoint(plain(c)));
        return plain.toString().strip();
    }

    private static int plain(int c) {
        if (Character.isDigit(c)) {
            return '0' + Character.digit(c, 10);
        }
        if (Character.isSpaceChar(c)) {
            return ' ';
        }
        if (c >= '！' && c <= '～') {
            return c - '！' + '!';
        }
        return switch (c) {
            case '’', 'ʼ', '٬' -> '\'';
            case '،' -> ',';
            case '。' -> '.';
            default -> c;
        };
    }

    private Refusal ambiguous(String text, String whole, String fraction) {
        String small = decimal(whole, fraction).stripTrailingZeros().toPlainString();
        return Sentences.refusal("AmbiguousAmount", text, whole + fraction, small.replace('.', decimalMark));
    }

    // The text is not repeated: it may be a secret pasted into the wrong place.
    private Refusal unreadable() {
        return Sentences.refusal("BadAmount", decimalMark);
    }

    private static Refusal tooLong() {
        return Sentences.refusal("BadAmount.long");
    }

    private static Refusal tooManyDecimals(Asset asset) {
        return Sentences.refusal("TooManyDecimals", asset.symbol(), asset.decimals());
    }
}
