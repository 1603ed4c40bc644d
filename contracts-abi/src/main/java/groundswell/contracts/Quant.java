package groundswell.contracts;

import java.math.BigInteger;
import java.util.Optional;

/**
 * The twin of {@code Quant.sol}: which amounts a contract can store exactly.
 *
 * @param step every amount is a multiple of this
 * @param max the largest amount, and the largest running total
 */
public record Quant(BigInteger step, BigInteger max) {
    private static final BigInteger WORD_MAX = BigInteger.TWO.pow(256).subtract(BigInteger.ONE);

    /** The contract's errors, in the order in which it checks them. */
    public enum Fault {
        BELOW_MIN_STEP,
        NOT_ALIGNED,
        OVERFLOW
    }

    /** For steps stored in a field of this many bits. */
    static Quant of(BigInteger step, int bits) {
        if (step.signum() <= 0 || step.compareTo(WORD_MAX) > 0) {
            throw new IllegalArgumentException("A step is a positive 256-bit number");
        }
        BigInteger fieldMax = BigInteger.TWO.pow(bits).subtract(BigInteger.ONE);
        return new Quant(step, WORD_MAX.divide(step).min(fieldMax).multiply(step));
    }

    /** Why the contract would not add {@code value} to {@code total}. Zero has no fault. */
    public Optional<Fault> fault(BigInteger value, BigInteger total) {
        if (value.signum() != 0 && value.compareTo(step) < 0) {
            return Optional.of(Fault.BELOW_MIN_STEP);
        }
        if (remainder(value).signum() != 0) {
            return Optional.of(Fault.NOT_ALIGNED);
        }
        return value.compareTo(room(total)) > 0 ? Optional.of(Fault.OVERFLOW) : Optional.empty();
    }

    /** The most that can still be added to {@code total}. */
    public BigInteger room(BigInteger total) {
        return max.subtract(total);
    }

    public BigInteger remainder(BigInteger value) {
        return value.mod(step);
    }

    public BigInteger floor(BigInteger value) {
        return value.subtract(remainder(value));
    }

    public BigInteger ceiling(BigInteger value) {
        return floor(value.add(step).subtract(BigInteger.ONE));
    }
}
