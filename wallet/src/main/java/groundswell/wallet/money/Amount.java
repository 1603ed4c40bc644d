package groundswell.wallet.money;

import java.math.BigDecimal;
import java.math.BigInteger;

/** An exact, non-negative number of an asset's base units. */
public record Amount(Asset asset, BigInteger units) implements Comparable<Amount> {
    public Amount {
        if (units.signum() < 0) {
            throw new IllegalArgumentException("An amount cannot be negative: " + units);
        }
    }

    public boolean isZero() {
        return units.signum() == 0;
    }

    public Amount plus(Amount other) {
        return new Amount(asset, units.add(unitsOf(other)));
    }

    /** What is left after taking {@code other} away; zero if that is more than there is. */
    public Amount minusOrZero(Amount other) {
        return new Amount(asset, units.subtract(unitsOf(other)).max(BigInteger.ZERO));
    }

    public boolean exceeds(Amount other) {
        return compareTo(other) > 0;
    }

    public BigDecimal wholeTokens() {
        return new BigDecimal(units, asset.decimals());
    }

    /** In whole tokens for programs to read: a point, no grouping, no trailing zeros, no symbol. */
    public String plain() {
        return wholeTokens().stripTrailingZeros().toPlainString();
    }

    @Override
    public int compareTo(Amount other) {
        return units.compareTo(unitsOf(other));
    }

    @Override
    public String toString() {
        return plain() + " " + asset.symbol();
    }

    private BigInteger unitsOf(Amount other) {
        if (!asset.equals(other.asset)) {
            throw new IllegalArgumentException("Cannot mix " + asset.symbol() + " with " + other.asset.symbol());
        }
        return other.units;
    }
}
