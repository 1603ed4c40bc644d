package groundswell.contracts;

import static java.math.BigInteger.ONE;
import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class MatchingPropertiesTest {
    private static final MathContext PRECISE = new MathContext(80);
    private static final BigDecimal RELATIVE_ERROR = new BigDecimal("2e-8");

    /** Each project is a list of its donors' totals. Those and the pool count steps. */
    record Round(Formula formula, BigInteger step, BigInteger pool, int cap, List<List<BigInteger>> projects) {
        Matching.Result play() {
            List<Tally> tallies =
                    projects.stream().map(totals -> tally(step, totals)).toList();
            return Matching.matches(formula, pool.multiply(step), cap, step, tallies);
        }
    }

    @Property(seed = "1", tries = 500)
    void aMatchIsWithinABaseUnitAndTwoHundredMillionthsOfTheExactValue(@ForAll("rounds") Round round) {
        List<BigInteger> matches = round.play().matches();
        List<BigDecimal> exact = exactMatches(round);
        assertThat(matches).hasSameSizeAs(exact);
        for (int i = 0; i < exact.size(); i++) {
            BigDecimal slack = exact.get(i).multiply(RELATIVE_ERROR);
            assertThat(new BigDecimal(matches.get(i)))
                    .isBetween(
                            exact.get(i).subtract(slack).subtract(BigDecimal.ONE),
                            exact.get(i).add(slack));
        }
    }

    @Property(seed = "2")
    void matchesPassNeitherTheCapNorThePool(@ForAll("rounds") Round round) {
        Matching.Result result = round.play();
        BigInteger most = capOf(round).toBigInteger();
        assertThat(result.matches()).allSatisfy(match -> assertThat(match).isBetween(ZERO, most));
        assertThat(result.unspent()).isNotNegative();
        assertThat(result.matches().stream().reduce(result.unspent(), BigInteger::add))
                .isEqualTo(round.pool().multiply(round.step()));
    }

    @Property(seed = "3")
    void splittingOrReorderingGiftsChangesNothing(@ForAll("totals") List<BigInteger> gifts, @ForAll long seed) {
        Random random = new Random(seed);
        List<BigInteger> shuffled = new ArrayList<>(gifts);
        Collections.shuffle(shuffled, random);
        Map<Integer, BigInteger> totals = new HashMap<>();
        Tally tally = Tally.empty(ONE);
        for (BigInteger gift : shuffled) {
            int donor = random.nextInt(3);
            tally = tally.withGift(totals.getOrDefault(donor, ZERO), gift, true);
            totals.merge(donor, gift, BigInteger::add);
        }
        assertThat(tally).isEqualTo(tally(ONE, List.copyOf(totals.values())));
    }

    @Property(seed = "4")
    void itTakesASecondDonorToAttractAMatch(@ForAll("sizes") BigInteger gift) {
        Tally lone = tally(ONE, List.of(gift));
        assertThat(lone.attractsMatch(Formula.STANDARD)).isFalse();
        assertThat(lone.attractsMatch(Formula.FULL_POOL)).isFalse();
        assertThat(lone.attractsMatch(Formula.PROPORTIONAL)).isTrue();
        assertThat(lone.withGift(ZERO, ONE, true).attractsMatch(Formula.STANDARD))
                .isTrue();
    }

    @Property(seed = "5")
    void theFastRootIsExactOnBothSidesOfASquare(@ForAll("sizes") BigInteger base, @ForAll boolean huge) {
        BigInteger root = huge ? base.pow(9) : base;
        BigInteger square = root.pow(2);
        assertThat(FixedPoint.root(square.subtract(ONE))).isEqualTo(root.subtract(ONE));
        assertThat(FixedPoint.root(square)).isEqualTo(root);
        assertThat(FixedPoint.root(root)).isEqualTo(root.sqrt());
    }

    /** From one to far beyond the contract's fields, with every magnitude about as likely. */
    @Provide
    Arbitrary<BigInteger> sizes() {
        return Arbitraries.integers()
                .between(0, 90)
                .flatMap(bits -> Arbitraries.bigIntegers().between(ONE.shiftLeft(bits), ONE.shiftLeft(bits + 1)));
    }

    @Provide
    Arbitrary<List<BigInteger>> totals() {
        Arbitrary<BigInteger> small = Arbitraries.bigIntegers().between(ONE, BigInteger.valueOf(20));
        return Arbitraries.oneOf(small.list().ofMaxSize(8), sizes().list().ofMaxSize(8));
    }

    @Provide
    Arbitrary<Round> rounds() {
        return Combinators.combine(
                        Arbitraries.of(Formula.class),
                        Arbitraries.of(1L, 3L, 10_000L, 1L << 20, 1_000_000_000L)
                                .map(BigInteger::valueOf),
                        sizes(),
                        Arbitraries.oneOf(
                                Arbitraries.of(Matching.NO_CAP, 100_000, 400_000),
                                Arbitraries.integers().between(1, Matching.WHOLE_POOL)),
                        totals().list().ofMaxSize(15))
                .as(Round::new);
    }

    private static Tally tally(BigInteger step, List<BigInteger> totals) {
        Tally tally = Tally.empty(step);
        for (BigInteger steps : totals) {
            tally = tally.withGift(ZERO, steps.multiply(step), true);
        }
        return tally;
    }

    /** The rules as they are told: share by weight, hold those over the cap at it, and share the rest anew. */
    private static List<BigDecimal> exactMatches(Round round) {
        List<BigDecimal> weights = new ArrayList<>();
        round.projects().forEach(totals -> weights.add(exactWeight(round, totals)));
        BigDecimal pool = new BigDecimal(round.pool().multiply(round.step()));
        BigDecimal budget = round.formula() == Formula.STANDARD ? pool.min(sum(weights)) : pool;
        BigDecimal cap = capOf(round);
        List<BigDecimal> matches = new ArrayList<>(Collections.nCopies(weights.size(), BigDecimal.ZERO));
        for (int pass = 0; pass <= weights.size(); pass++) {
            BigDecimal total = sum(weights);
            BigDecimal shared = budget;
            for (int i = 0; i < weights.size(); i++) {
                if (weights.get(i).signum() > 0) {
                    BigDecimal share = shared.multiply(weights.get(i)).divide(total, PRECISE);
                    matches.set(i, share.min(cap));
                    if (share.compareTo(cap) > 0) {
                        weights.set(i, BigDecimal.ZERO);
                        budget = budget.subtract(cap);
                    }
                }
            }
        }
        return matches;
    }

    private static BigDecimal exactWeight(Round round, List<BigInteger> totals) {
        List<BigDecimal> gifts = totals.stream()
                .map(steps -> new BigDecimal(steps.multiply(round.step())))
                .toList();
        BigDecimal square =
                sum(gifts.stream().map(gift -> gift.sqrt(PRECISE)).toList()).pow(2);
        if (round.formula() == Formula.PROPORTIONAL) {
            return square;
        }
        return gifts.size() < 2 ? BigDecimal.ZERO : square.subtract(sum(gifts));
    }

    private static BigDecimal capOf(Round round) {
        BigDecimal pool = new BigDecimal(round.pool().multiply(round.step()));
        return round.cap() == Matching.NO_CAP ? pool : pool.multiply(BigDecimal.valueOf(round.cap(), 6));
    }

    private static BigDecimal sum(List<BigDecimal> values) {
        return values.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
