package groundswell.contracts;

import static groundswell.contracts.Formula.FULL_POOL;
import static groundswell.contracts.Formula.PROPORTIONAL;
import static groundswell.contracts.Formula.STANDARD;
import static groundswell.contracts.Matching.NO_CAP;
import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MatchingTest {
    private static final BigInteger STEP = BigInteger.valueOf(10_000);

    @Test
    void twoDonorsAgainstOneGet80To20UnderProportional() {
        assertThat(share(PROPORTIONAL, 100, NO_CAP, gifts(100), gifts(100, 100)))
                .isEqualTo(result(0, 20, 80));
    }

    @Test
    void twoDonorsAgainstOneGetEverythingUnderStandard() {
        assertThat(share(STANDARD, 100, NO_CAP, gifts(100), gifts(100, 100))).isEqualTo(result(0, 0, 100));
    }

    @Test
    void onlyStandardLeavesPartOfALargePool() {
        assertThat(share(STANDARD, 100, NO_CAP, gifts(1, 1), gifts(4, 4))).isEqualTo(result(90, 2, 8));
        assertThat(share(FULL_POOL, 100, NO_CAP, gifts(1, 1), gifts(4, 4))).isEqualTo(result(0, 20, 80));
    }

    @Test
    void aWeightOfWholeStepsComesOutExactlyThoughItsRootsAreRounded() {
        assertThat(share(STANDARD, 100, NO_CAP, gifts(10, 10), gifts(2, 8))).isEqualTo(result(72, 20, 8));
    }

    @Test
    void whatExceedsTheCapGoesToTheOthersUntilNoneIsOver() {
        assertThat(share(STANDARD, 100, 400_000, gifts(3600, 3600), gifts(900, 900), gifts(100, 100)))
                .isEqualTo(result(0, 40, 40, 20));
    }

    @Test
    void whenEveryProjectIsAtTheCapTheRestIsUnspent() {
        assertThat(share(FULL_POOL, 100, 300_000, gifts(9, 9), gifts(5), gifts(1, 1)))
                .isEqualTo(result(40, 30, 0, 30));
    }

    @Test
    void matchesRoundDownAndLeaveTheDustUnspent() {
        BigInteger gift = BigInteger.valueOf(1000);
        Tally tally = Tally.empty(ONE).withGift(ZERO, gift, true).withGift(ZERO, gift, true);
        Matching.Result result =
                Matching.matches(STANDARD, BigInteger.valueOf(200), NO_CAP, ONE, List.of(tally, tally, tally));
        assertThat(result.matches()).hasSize(3).containsOnly(BigInteger.valueOf(66));
        assertThat(result.unspent()).isEqualTo(2);
    }

    @ParameterizedTest
    @EnumSource
    void withNoProjectsOrNoDonorsThePoolIsUnspent(Formula formula) {
        assertThat(share(formula, 100, 10_000)).isEqualTo(result(100));
        assertThat(share(formula, 100, 10_000, gifts(), gifts())).isEqualTo(result(100, 0, 0));
    }

    @Test
    void anUnmatchedGiftCountsAsGivenAndAttractsNothing() {
        Tally tally = gifts(4).withGift(ZERO, usdc(900), false);
        assertThat(tally.donors()).isEqualTo(2);
        assertThat(tally.donated()).isEqualTo(usdc(904));
        assertThat(tally.attractsMatch(STANDARD)).isFalse();
        assertThat(share(STANDARD, 100, NO_CAP, tally.withGift(ZERO, usdc(4), true)))
                .isEqualTo(result(92, 8));
    }

    @Test
    void aGiftOfZeroChangesNothing() {
        assertThat(gifts(4).withGift(ZERO, ZERO, true)).isEqualTo(gifts(4));
    }

    @Test
    void refusesWhatTheContractCouldNotHaveTallied() {
        assertThatIllegalArgumentException().isThrownBy(() -> gifts().withGift(ZERO, STEP.add(ONE), true));
        assertThatIllegalArgumentException().isThrownBy(() -> gifts().withGift(ZERO, STEP.negate(), true));
        assertThatIllegalArgumentException().isThrownBy(() -> share(STANDARD, -1, NO_CAP));
        assertThatIllegalArgumentException().isThrownBy(() -> share(STANDARD, 1, -1));
        assertThatIllegalArgumentException().isThrownBy(() -> share(STANDARD, 1, Matching.WHOLE_POOL + 1));
        assertThatIllegalArgumentException().isThrownBy(() -> share(STANDARD, 1, NO_CAP, Tally.empty(ONE)));
    }

    private static Matching.Result share(Formula formula, long pool, int cap, Tally... tallies) {
        return Matching.matches(formula, usdc(pool), cap, STEP, List.of(tallies));
    }

    /** Each from another matched donor. */
    private static Tally gifts(long... amounts) {
        Tally tally = Tally.empty(STEP);
        for (long amount : amounts) {
            tally = tally.withGift(ZERO, usdc(amount), true);
        }
        return tally;
    }

    private static Matching.Result result(long unspent, long... matches) {
        return new Matching.Result(
                Arrays.stream(matches).mapToObj(MatchingTest::usdc).toList(), usdc(unspent));
    }

    private static BigInteger usdc(long tokens) {
        return BigInteger.valueOf(tokens * 1_000_000);
    }
}
