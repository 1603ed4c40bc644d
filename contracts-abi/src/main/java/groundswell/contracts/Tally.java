package groundswell.contracts;

import static java.math.BigInteger.ZERO;

import java.math.BigInteger;

/**
 * All that a project's match depends on. Amounts are base units, and unlike the contract's they have no upper limit.
 *
 * @param step every gift is a multiple of this
 * @param donors matched or not
 * @param eligible the part of {@code donated} that came from matched donors
 * @param roots the sum of the roots of those donors' totals, as the contract keeps it
 */
public record Tally(BigInteger step, long donors, BigInteger donated, BigInteger eligible, BigInteger roots) {
    /** Rounding the roots down takes less than one part in this many from a weight. */
    private static final BigInteger TOLERANCE = BigInteger.TEN.pow(8);

    public static Tally empty(BigInteger step) {
        return new Tally(step, 0, ZERO, ZERO, ZERO);
    }

    /**
     * The tally after one more gift. A gift of zero changes nothing.
     *
     * @param earlier all that the same donor gave to this project before
     * @param matched whether the donor attracts a match; it must be the same for all of their gifts
     * @throws IllegalArgumentException if an amount is negative, or no multiple of the step
     */
    public Tally withGift(BigInteger earlier, BigInteger gift, boolean matched) {
        BigInteger before = FixedPoint.in(earlier, step);
        BigInteger after = before.add(FixedPoint.in(gift, step));
        return new Tally(
                step,
                earlier.signum() == 0 ? donors + gift.signum() : donors,
                donated.add(gift),
                matched ? eligible.add(gift) : eligible,
                matched ? roots.add(FixedPoint.root(after)).subtract(FixedPoint.root(before)) : roots);
    }

    /** False with no matched donor, and with only one unless the formula is {@link Formula#PROPORTIONAL}. */
    public boolean attractsMatch(Formula formula) {
        return weight(formula).signum() > 0;
    }

    /** In grains. One just short of a whole step is taken for it, so that two gifts of 10 weigh exactly 20. */
    BigInteger weight(Formula formula) {
        BigInteger gifts = formula == Formula.PROPORTIONAL ? ZERO : FixedPoint.in(eligible, step);
        BigInteger weight = roots.multiply(roots).subtract(gifts).max(ZERO);
        BigInteger shortfall = weight.negate().mod(FixedPoint.PER_STEP);
        return shortfall.multiply(TOLERANCE).compareTo(weight) <= 0 ? weight.add(shortfall) : weight;
    }
}
