package groundswell.contracts;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** The twin of {@code Matching.sol}: what a round would pay if it ended now, to the base unit. */
public final class Matching {
    public static final int NO_CAP = 0;
    /** A cap counts millionths of the pool, so this one is all of it. */
    public static final int WHOLE_POOL = 1_000_000;

    /**
     * How a pool is shared.
     *
     * @param matches in the order of the tallies
     * @param unspent what goes back to the sponsors
     */
    public record Result(List<BigInteger> matches, BigInteger unspent) {}

    /** The projects under the cap share {@code budget} by weights that sum to {@code weight}. All in grains. */
    private record Split(BigInteger cap, BigInteger budget, BigInteger weight) {
        boolean exceedsCap(BigInteger projectWeight) {
            return budget.multiply(projectWeight).compareTo(cap.multiply(weight)) > 0;
        }

        Split without(BigInteger cappedWeight) {
            return new Split(cap, budget.subtract(cap), weight.subtract(cappedWeight));
        }

        BigInteger matchDown(BigInteger projectWeight, BigInteger step) {
            if (projectWeight.signum() == 0) {
                return ZERO;
            }
            return exceedsCap(projectWeight)
                    ? Grains.amountDown(cap, ONE, step)
                    : Grains.amountDown(budget.multiply(projectWeight), weight, step);
        }
    }

    private Matching() {}

    /**
     * Shares a pool among projects. Each match is rounded down to a base unit.
     *
     * @param pool in base units, and a multiple of the step
     * @param cap the largest match in millionths of the pool, or {@link #NO_CAP}
     * @throws IllegalArgumentException if the pool or the cap is out of range, or a tally has another step
     */
    public static Result matches(Formula formula, BigInteger pool, int cap, BigInteger step, List<Tally> tallies) {
        if (cap < 0 || cap > WHOLE_POOL) {
            throw new IllegalArgumentException("A cap is from 0 to " + WHOLE_POOL + " millionths, not " + cap);
        }
        List<BigInteger> weights = new ArrayList<>(tallies.size());
        for (Tally tally : tallies) {
            if (!tally.step().equals(step)) {
                throw new IllegalArgumentException("A tally counts steps of " + tally.step() + ", not " + step);
            }
            weights.add(tally.weight(formula));
        }
        Split split = divide(formula, Grains.in(pool, step), cap, weights);
        List<BigInteger> matches =
                weights.stream().map(weight -> split.matchDown(weight, step)).toList();
        return new Result(matches, pool.subtract(sum(matches)));
    }

    /** Takes the heaviest project out at the cap for as long as its share of the rest would be more. */
    private static Split divide(Formula formula, BigInteger pool, int cap, List<BigInteger> weights) {
        BigInteger total = sum(weights);
        BigInteger most =
                cap == NO_CAP ? pool : pool.multiply(BigInteger.valueOf(cap)).divide(BigInteger.valueOf(WHOLE_POOL));
        Split split = new Split(most, formula == Formula.STANDARD ? pool.min(total) : pool, total);
        PriorityQueue<BigInteger> heaviest = new PriorityQueue<>(Comparator.reverseOrder());
        heaviest.addAll(weights);
        while (!heaviest.isEmpty() && split.exceedsCap(heaviest.element())) {
            split = split.without(heaviest.remove());
        }
        return split;
    }

    private static BigInteger sum(List<BigInteger> values) {
        return values.stream().reduce(ZERO, BigInteger::add);
    }
}
