package groundswell.contracts;

import java.math.BigInteger;

/** Numbers as {@code Matching.sol} has them: in grains, each a tiny fraction of a step. */
final class FixedPoint {
    static final BigInteger PER_STEP = BigInteger.TEN.pow(18);

    /** The root of a number of this many bits is within one of what a double gives. */
    private static final int ESTIMATE_BITS = 100;

    private FixedPoint() {}

    /** How many there are in an amount of base units. */
    static BigInteger in(BigInteger amount, BigInteger step) {
        BigInteger[] steps = amount.divideAndRemainder(step);
        if (amount.signum() < 0 || steps[1].signum() != 0) {
            throw new IllegalArgumentException(amount + " is not a whole number of steps of " + step);
        }
        return steps[0].multiply(PER_STEP);
    }

    /** The base units in {@code numerator / denominator} grains, rounded down. */
    static BigInteger amountDown(BigInteger numerator, BigInteger denominator, BigInteger step) {
        return numerator.multiply(step).divide(denominator.multiply(PER_STEP));
    }

    /** Equals {@link BigInteger#sqrt}, which on Java 17 starts from so poor a guess that it is many times slower. */
    static BigInteger root(BigInteger value) {
        if (value.signum() == 0) {
            return value;
        }
        int shift = Math.max(0, value.bitLength() - ESTIMATE_BITS + 1) / 2;
        long estimate = (long) Math.sqrt(value.shiftRight(2 * shift).doubleValue());
        // From above, Newton's steps fall to the root and never below it.
        BigInteger root = BigInteger.valueOf(estimate + 2).shiftLeft(shift);
        do {
            root = root.add(value.divide(root)).shiftRight(1);
        } while (root.multiply(root).compareTo(value) > 0);
        return root;
    }
}
