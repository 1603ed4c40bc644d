package groundswell.contracts;

import java.math.BigInteger;
import java.util.List;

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

    private Matching() {}

    /**
     * Shares a pool among projects. Each match is rounded down to a base unit.
     *
     * @param pool in base units, and a multiple of the step
     * @param cap the largest match in millionths of the pool, or {@link #NO_CAP}
     * @throws IllegalArgumentException if the pool or the cap is out of range, or a tally has another step
     */
    public static Result matches(Formula formula, BigInteger pool, int cap, BigInteger step, List<Tally> tallies) {
        List<BigInteger> matches = Sharing.of(formula, pool, cap, step, tallies).matches();
        return new Result(matches, matches.stream().reduce(pool, BigInteger::subtract));
    }
}
