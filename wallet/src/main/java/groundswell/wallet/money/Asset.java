package groundswell.wallet.money;

import groundswell.wallet.Address;
import java.math.BigDecimal;
import java.math.BigInteger;

/**
 * ETH, or an ERC-20 token.
 *
 * @param token the token's contract; {@link Address#ZERO} for ETH
 */
public record Asset(Address token, String symbol, int decimals) {
    public static final Asset ETH = new Asset(Address.ZERO, "ETH", 18);

    public boolean isEth() {
        return token.equals(Address.ZERO);
    }

    public Amount zero() {
        return units(BigInteger.ZERO);
    }

    public Amount units(BigInteger baseUnits) {
        return new Amount(this, baseUnits);
    }

    /** An amount in whole tokens, such as {@code "12.5"}, written by a program. People's text goes to {@link AmountParser}. */
    public Amount of(String wholeTokens) {
        return units(new BigDecimal(wholeTokens).movePointRight(decimals).toBigIntegerExact());
    }
}
