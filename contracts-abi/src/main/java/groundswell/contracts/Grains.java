package groundswell.contracts;

import java.math.BigInteger;

/**
 * The unit in which {@code Matching.sol} counts: a tiny fraction of a step.
 *
 * @param perStep how many make a step
 */
record Grains(BigInteger step, BigInteger perStep) {
    private static final BigInteger FOR_EVEN_POWERS = BigInteger.TEN.pow(18);
    private static final BigInteger FOR_ODD_POWERS = BigInteger.TEN.pow(17);
    /** The root of a number of this many bits is within one of what a double gives. */
    private static final int ESTIMATE_BITS = 100;

    static Grains of(BigInteger step) {
        int log10 = (step.bitLength() < Long.SIZE ? Long.toString(step.longValue()) : step.toString()).length() - 1;
        return new Grains(step, log10 % 2 == 0 ? FOR_EVEN_POWERS : FOR_ODD_POWERS);
    }

    /** How many there are in an amount of base units. */
    BigInteger in(BigInteger amount) {
        BigInteger[] steps = amount.divideAndRemainder(step);
        if (amount.signum() < 0 || steps[1].signum() != 0) {
            throw new IllegalArgumentException(amount + " is not a whole number of steps of " + step);
        }
        return steps[0].multiply(perStep);
    }

    /** The base units in {@code numerator / denominator} grains, rounded down. */
    BigInteger amountDown(BigInteger numerator, BigInteger denominator) {
        return numerator.multiply(step).divide(denominator.multiply(perStep));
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
