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
        Grains grains = Grains.of(step);
        BigInteger before = grains.in(earlier);
        BigInteger after = before.add(grains.in(gift));
        return new Tally(
                step,
                earlier.signum() == 0 ? donors + gift.signum() : donors,
                donated.add(gift),
                matched ? eligible.add(gift) : eligible,
                matched ? roots.add(Grains.root(after)).subtract(Grains.root(before)) : roots);
    }

    /** False with no matched donor, and with only one unless the formula is {@link Formula#PROPORTIONAL}. */
    public boolean attractsMatch(Formula formula) {
        return weight(formula, Grains.of(step)).signum() > 0;
    }

    BigInteger weight(Formula formula, Grains grains) {
        BigInteger square = roots.multiply(roots);
        return formula == Formula.PROPORTIONAL
                ? square
                : square.subtract(grains.in(eligible)).max(ZERO);
    }
}
