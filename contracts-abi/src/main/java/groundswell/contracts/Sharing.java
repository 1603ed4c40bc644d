package groundswell.contracts;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** A pool and the weights of those who share it, kept so that asking "what if" does not start from nothing. Immutable. */
public final class Sharing {
    /** {@code pool} and {@code cap} are in grains. */
    private record Rules(Formula formula, BigInteger pool, BigInteger cap, BigInteger step, boolean guarded) {
        BigInteger weigh(Tally tally) {
            if (!tally.step().equals(step)) {
                throw new IllegalArgumentException("A tally counts steps of " + tally.step() + ", not " + step);
            }
            return tally.weight(formula);
        }
    }

    /** The projects under the cap share {@code budget} by weights that sum to {@code weight}. All in grains. */
    private record Split(BigInteger cap, BigInteger budget, BigInteger weight) {
        boolean exceedsCap(BigInteger projectWeight) {
            return budget.multiply(projectWeight).compareTo(cap.multiply(weight)) > 0;
        }

        BigInteger matchDown(BigInteger projectWeight, BigInteger step) {
            if (projectWeight.signum() == 0) {
                return ZERO;
            }
            return exceedsCap(projectWeight)
                    ? FixedPoint.amountDown(cap, ONE, step)
                    : FixedPoint.amountDown(budget.multiply(projectWeight), weight, step);
        }
    }

    private final Rules rules;
    private final BigInteger[] weights;
    private final BigInteger[] heaviestFirst;
    // Of all that come before each place in that order; the last is the sum of all.
    private final BigInteger[] sums;

    private Sharing(Rules rules, BigInteger[] weights) {
        this.rules = rules;
        this.weights = weights;
        this.heaviestFirst = weights.clone();
        Arrays.sort(heaviestFirst, Comparator.reverseOrder());
        this.sums = new BigInteger[weights.length + 1];
        sums[0] = ZERO;
        for (int i = 0; i < weights.length; i++) {
            sums[i + 1] = sums[i].add(heaviestFirst[i]);
        }
    }

    /** Takes and refuses the same as {@link Matching#matches}. */
    public static Sharing of(Formula formula, BigInteger pool, int cap, BigInteger step, List<Tally> tallies) {
        if (cap < 0 || cap > Matching.WHOLE_POOL) {
            throw new IllegalArgumentException("A cap is from 0 to " + Matching.WHOLE_POOL + " millionths, not " + cap);
        }
        BigInteger grains = FixedPoint.in(pool, step);
        BigInteger most = cap == Matching.NO_CAP
                ? grains
                : grains.multiply(BigInteger.valueOf(cap)).divide(BigInteger.valueOf(Matching.WHOLE_POOL));
        Rules rules = new Rules(formula, grains, most, step, false);
        return new Sharing(rules, tallies.stream().map(rules::weigh).toArray(BigInteger[]::new));
    }

    /** Shares a whole budget by any weights, with no match above {@code largest}. All in base units, rounded down. */
    public static List<BigInteger> byWeights(BigInteger budget, BigInteger largest, List<BigInteger> weights) {
        Rules rules = new Rules(Formula.FULL_POOL, FixedPoint.in(budget, ONE), FixedPoint.in(largest, ONE), ONE, false);
        return new Sharing(rules, weights.toArray(BigInteger[]::new)).matches();
    }

    /** As in a guarded round, where no match under {@link Formula#STANDARD} exceeds its weight. */
    public Sharing guarded() {
        return new Sharing(new Rules(rules.formula(), rules.pool(), rules.cap(), rules.step(), true), weights);
    }

    /** With other tallies at some places. */
    public Sharing with(Map<Integer, Tally> changed) {
        BigInteger[] after = weights.clone();
        changed.forEach((place, tally) -> after[place] = rules.weigh(tally));
        return new Sharing(rules, after);
    }

    /** In base units, and in the order of the tallies. */
    public List<BigInteger> matches() {
        Split split = divide(ZERO);
        return Arrays.stream(weights)
                .map(weight -> split.matchDown(weight, rules.step()))
                .toList();
    }

    /** The match of one more project, or of one that has no weight so far, with this tally. */
    public BigInteger matchOfAnother(Tally tally) {
        // It counts as under the cap. If its share then exceeds the cap, so it does once the others have taken more.
        BigInteger weight = rules.weigh(tally);
        return divide(weight).matchDown(weight, rules.step());
    }

    /**
     * The contract takes the heaviest project out at the cap for as long as its share of the rest would be more. Once one
     * stays in, so would all lighter ones, so bisection finds the same place.
     */
    private Split divide(BigInteger another) {
        BigInteger total = sums[weights.length].add(another);
        int low = 0;
        int high = weights.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (split(middle, total).exceedsCap(heaviestFirst[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        Split split = split(low, total);
        boolean isLimited = rules.guarded()
                && rules.formula() == Formula.STANDARD
                && split.budget().compareTo(split.weight()) >= 0;
        return isLimited ? new Split(split.cap(), ONE, ONE) : split;
    }

    private Split split(int capped, BigInteger total) {
        BigInteger budget = rules.formula() == Formula.STANDARD ? rules.pool().min(total) : rules.pool();
        return new Split(
                rules.cap(),
                budget.subtract(rules.cap().multiply(BigInteger.valueOf(capped))),
                total.subtract(sums[capped]));
    }
}
