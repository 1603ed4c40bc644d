package groundswell.app.calculator;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.money.Asset;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.text.NumberFormat;

/** The calculator's amounts. They are in the file's currency, whatever it is, and counted as ETH is, to the wei. */
public final class Figures {
    static final int DECIMALS = 18;
    static final BigInteger STEP = BigInteger.ONE;

    private static final Asset ANY = new Asset(Address.ZERO, "", DECIMALS);

    private final NumberFormat format = NumberFormat.getNumberInstance(Words.locale());

    /** Shows a column whose sum is {@code total}: two decimals, and more where the whole of it is small. */
    public Figures(BigDecimal total) {
        int decimals = total.signum() == 0 ? 2 : Math.max(2, 5 - (total.precision() - total.scale()));
        format.setMinimumFractionDigits(Math.min(decimals, DECIMALS));
        format.setMaximumFractionDigits(Math.min(decimals, DECIMALS));
        format.setRoundingMode(RoundingMode.HALF_UP);
    }

    /** Reads a pool as any other amount is read, but with no currency. */
    public static BigDecimal pool(String typed, AmountParser parser) {
        BigDecimal pool;
        try {
            pool = parser.parse(typed, ANY).wholeTokens();
        } catch (Refusal refusal) {
            throw switch (refusal.kind()) {
                case WRONG_ASSET -> Words.refusal("BadAmount.poolUnit");
                case TOO_MANY_DECIMALS -> Words.refusal("TooManyDecimals.pool", DECIMALS);
                default -> refusal;
            };
        }
        if (pool.signum() == 0) {
            throw Words.refusal("BadAmount.noPool");
        }
        return pool;
    }

    /** Never rounded, for people. */
    public static String exact(BigDecimal amount) {
        return Words.amounts().number(ANY.units(units(amount)));
    }

    /** Never rounded, for programs. */
    public static String plain(BigDecimal amount) {
        return amount.stripTrailingZeros().toPlainString();
    }

    public String show(BigDecimal amount) {
        return format.format(amount);
    }

    static BigInteger units(BigDecimal amount) {
        return amount.movePointRight(DECIMALS).toBigIntegerExact();
    }

    public static BigDecimal amount(BigInteger units) {
        return new BigDecimal(units, DECIMALS);
    }
}
