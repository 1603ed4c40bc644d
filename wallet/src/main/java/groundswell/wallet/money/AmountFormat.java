package groundswell.wallet.money;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** Shows amounts in a locale's digits and marks. Safe to share between threads. */
public final class AmountFormat {
    private static final int USUAL_DECIMALS = 2;
    private static final MathContext BALANCE = new MathContext(4, RoundingMode.DOWN);
    private static final MathContext FEE = new MathContext(2, RoundingMode.UP);

    private final DecimalFormatSymbols symbols;

    public AmountFormat(Locale locale) {
        symbols = DecimalFormatSymbols.getInstance(locale);
    }

    /** Never rounded: "1,304.50 USDC", "200,000 USDC", "0.000001 ETH". */
    public String exact(Amount amount) {
        return withSymbol(amount.wholeTokens(), amount.asset());
    }

    /** As {@link #exact}, without the symbol. */
    public String number(Amount amount) {
        return grouped(amount.wholeTokens(), amount.asset());
    }

    /**
     * For balances, with the symbol: two decimals, or four significant digits if that shows more. Rounded down, so
     * that what is shown can be spent.
     */
    public String brief(Amount amount) {
        BigDecimal value = amount.wholeTokens();
        return withSymbol(value.round(BALANCE).max(value.setScale(USUAL_DECIMALS, RoundingMode.DOWN)), amount.asset());
    }

    /** For fees, with the symbol: two significant digits. Rounded up, so that no fee looks smaller than it is. */
    public String roughly(Amount amount) {
        return withSymbol(amount.wholeTokens().round(FEE), amount.asset());
    }

    /** For an input field: {@link AmountParser#forWindow} reads it back unchanged. Padded no further than the asset's decimals. */
    public String editable(Amount amount, int minDecimals) {
        int padding = Math.min(minDecimals, amount.asset().decimals());
        return format("0", amount.wholeTokens(), padding);
    }

    private String withSymbol(BigDecimal value, Asset asset) {
        return grouped(value, asset) + " " + asset.symbol();
    }

    private String grouped(BigDecimal value, Asset asset) {
        boolean whole = value.stripTrailingZeros().scale() <= 0;
        return format("#,##0", value, whole ? 0 : Math.min(USUAL_DECIMALS, asset.decimals()));
    }

    private String format(String pattern, BigDecimal value, int minDecimals) {
        DecimalFormat format = new DecimalFormat(pattern, symbols);
        format.setMaximumFractionDigits(value.scale());
        format.setMinimumFractionDigits(minDecimals);
        return format.format(value);
    }
}
