package groundswell.app.funding;

import static java.math.BigInteger.ZERO;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.Tally;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Random rounds on a real chain. The twin keeps its own books from the gifts, and never sees the contract's tallies. */
class TwinAgreementTest {
    private static final List<Long> STEPS = List.of(1L, 7L, 1_000L, 1_024L, 10_000L, 1_000_000_000L);

    private final TestChain on = TestChain.shared();
    private final Map<Long, Map<Address, BigInteger>> given = new HashMap<>();
    private Random random;
    private Amount step;
    private int bits;

    /** Every formula meets every step once in 18 seeds. */
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("twin.rounds", 18));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void thePreviewTheLiveMatchAndThePayoutsAreTheTwinsToTheBaseUnit(int seed) {
        // Neighbouring seeds would otherwise begin with the same draws.
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        BigInteger units = BigInteger.valueOf(STEPS.get(seed / 3 % STEPS.size()));
        // The token's faucet is too small for the largest steps and amounts.
        boolean inTokens = random.nextBoolean() && units.bitLength() < 20;
        step = (inTokens ? on.token() : Asset.ETH).units(units);
        bits = random.nextInt(4, inTokens ? 34 - units.bitLength() : 49);
        Formula formula = Formula.of(seed % 3);
        int cap = random.nextInt(3) == 0 ? Matching.NO_CAP : random.nextInt(150_000, 700_000);
        List<Signer> donors =
                Stream.generate(this::rich).limit(random.nextInt(3, 7)).toList();
        List<Address> listed = random.nextInt(3) == 0
                ? donors.stream().skip(1).map(Signer::address).toList()
                : List.of();
        TestRound round = TestRound.open(on, on.rounds(step), formula, cap, listed);
        List<Signer> projects =
                Stream.generate(round::project).limit(random.nextInt(2, 7)).toList();
        Signer sponsor = rich();
        Amount pool = draw(bits + random.nextInt(-2, 7));
        round.act(sponsor, (rounds, seen) -> rounds.fund(seen, pool));

        for (int i = 0; i < 2 * donors.size(); i++) {
            giveAsPreviewed(round, donors.get(random.nextInt(donors.size())), projects.size());
        }

        List<Tally> tallies = LongStream.rangeClosed(1, projects.size())
                .mapToObj(project -> tally(project, listed))
                .toList();
        Matching.Result twin = Matching.matches(formula, pool.units(), cap, step.units(), tallies);
        assertThat(matches(round.standings(sponsor))).isEqualTo(twin.matches());
        round.endAndFinalize();
        for (int i = 0; i < projects.size(); i++) {
            assertThat(round.collect(projects.get(i)).units())
                    .isEqualTo(tallies.get(i).donated().add(twin.matches().get(i)));
        }
        assertThat(round.collect(sponsor).units()).isEqualTo(twin.unspent());
        assertThat(matches(round.standings(sponsor))).isEqualTo(twin.matches());
        assertThat(round.held().units()).isZero();
    }

    private void giveAsPreviewed(TestRound round, Signer donor, int projects) {
        Map<Long, Amount> basket = new TreeMap<>();
        random.longs(random.nextInt(1, 5), 1, projects + 1L).forEach(project -> basket.put(project, draw(bits)));
        Standings before = round.standings(donor);
        Preview preview = before.preview(basket);

        round.give(donor, basket);

        Standings after = round.standings(donor);
        assertThat(preview.gifts()).hasSize(basket.size()).allSatisfy(gift -> {
            long project = gift.project().number();
            assertThat(gift.match()).isEqualTo(after.match(project));
            assertThat(gift.adds()).isEqualTo(after.match(project).minusOrZero(before.match(project)));
            assertThat(gift.noMatch().isPresent()).isEqualTo(gift.adds().isZero());
        });
        assertThat(before.spent().plus(preview.added())).isEqualTo(after.spent().plus(preview.taken()));
        basket.forEach((project, amount) -> given.computeIfAbsent(project, any -> new HashMap<>())
                .merge(donor.address(), amount.units(), BigInteger::add));
    }

    /** From each donor's total, so that the contract's handling of repeated gifts is checked too. */
    private Tally tally(long project, List<Address> listed) {
        Tally tally = Tally.empty(step.units());
        for (Map.Entry<Address, BigInteger> total :
                given.getOrDefault(project, Map.of()).entrySet()) {
            tally = tally.withGift(ZERO, total.getValue(), listed.isEmpty() || listed.contains(total.getKey()));
        }
        return tally;
    }

    private Amount draw(int mostBits) {
        return step.asset()
                .units(new BigInteger(mostBits, random).add(BigInteger.ONE).multiply(step.units()));
    }

    private Signer rich() {
        return on.account(step.asset().of(step.asset().isEth() ? "1000000000" : "1000000"));
    }

    private static List<BigInteger> matches(Standings standings) {
        return standings.rows().stream().map(row -> row.match().units()).toList();
    }
}
