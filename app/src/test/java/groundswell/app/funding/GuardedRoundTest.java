package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Cover;
import groundswell.contracts.Formula;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.QuadraticFundOptions;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Reverted;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GuardedRoundTest {
    private final TestChain on = TestChain.shared();
    private final RoundOptionProposals options = new RoundOptionProposals(on.chain());

    @ParameterizedTest
    @CsvSource({
        "STANDARD, 200000, 1",
        "STANDARD, 450000, 2",
        "STANDARD, 0, 3",
        "FULL_POOL, 300000, 4",
        "PROPORTIONAL, 0, 5"
    })
    void thePreviewEqualsThePayoutAlsoWithAMatchWithheld(Formula formula, int cap, long seed) {
        Random random = new Random(seed);
        TestRound round = TestRound.guarded(on, formula, cap);
        Signer sponsor = round.sponsor("500");
        List<Signer> projects = Stream.generate(round::project).limit(4).toList();
        on.skipPast(round.seenBy(sponsor).start());
        for (int donors = 0; donors < 3; donors++) {
            Signer donor = round.holder();
            Map<Long, Amount> basket = new TreeMap<>();
            LongStream.rangeClosed(1, 4)
                    .forEach(project -> basket.put(
                            project,
                            on.token()
                                    .units(BigInteger.valueOf(
                                            10_000L * (1 + random.nextInt((int) Math.pow(10, (double) project)))))));
            Preview preview = round.standings(donor).preview(basket);
            round.give(donor, basket);
            assertThat(preview.gifts())
                    .extracting(Preview.Gift::match)
                    .isEqualTo(round.standings(donor).rows().stream()
                            .map(Standings.Row::match)
                            .toList());
        }
        on.skipPast(round.seenBy(sponsor).end());
        on.sign(round.organiser(), options.withhold(round.seenBy(round.organiser()), 3, "A ring"));
        Standings expected = round.standings(sponsor);
        on.skipPast(expected.round().reviewEnd());
        round.act(sponsor, Rounds::finalizeRound);

        assertThat(expected.match(3).isZero()).isTrue();
        assertThat(projects.stream().map(round::collect))
                .isEqualTo(expected.rows().stream().map(Standings.Row::total).toList());
        assertThat(round.collect(sponsor)).isEqualTo(expected.unspent());
        assertThat(round.held().isZero()).isTrue();
    }

    @Test
    void atEveryTimeTheAppRefusesWhatTheContractWouldByTheSameName() {
        TestRound round = TestRound.guarded(on, Formula.STANDARD, 0);
        Signer sponsor = round.sponsor("10");
        round.project();
        round.apply(sponsor, ProjectDraft.plain("Waiting"));
        Round early = round.seenBy(sponsor);
        Set<String> verdicts = new TreeSet<>();

        for (Instant time : List.of(
                on.now(),
                early.entriesClose(),
                early.start(),
                early.end(),
                early.reviewEnd(),
                early.end().plus(Duration.ofDays(180)))) {
            on.skipPast(time);
            for (Signer actor : List.of(round.organiser(), sponsor)) {
                Round seen = round.seenBy(actor);
                Instant now = on.now();
                long id = round.number();
                Map<String, Optional<Refusal>> cases = Map.of(
                        QuadraticFund.applyTo(
                                        id, new QuadraticFund.Description("A", "", Cover.NONE), Address.ZERO.hex()),
                                RoundAction.APPLY.obstacle(seen, now),
                        QuadraticFund.finalizeRound(id), RoundAction.FINALIZE.obstacle(seen, now),
                        QuadraticFund.collect(id), RoundAction.COLLECT.obstacle(seen, now),
                        QuadraticFundOptions.unfund(id, BigInteger.valueOf(10_000)),
                                RoundOptionAction.UNFUND.obstacle(seen, now),
                        QuadraticFundOptions.reject(id, List.of(2L)), RoundOptionAction.REJECT.obstacle(seen, now),
                        QuadraticFundOptions.withhold(id, 1, "Why"), RoundOptionAction.WITHHOLD.obstacle(seen, now));
                Map<String, Optional<Refusal>> all = new HashMap<>(cases);
                if (seen.isViewersOwn()) {
                    all.put(QuadraticFund.admit(id, List.of(2L)), RoundAction.ADMIT.obstacle(seen, now));
                    all.put(QuadraticFund.cancel(id), RoundAction.CANCEL.obstacle(seen, now));
                }
                all.forEach((data, obstacle) -> {
                    assertThat(obstacle.map(Refusal::name))
                            .as("%s at %s", data, time)
                            .isEqualTo(contractsVerdict(round, actor, data));
                    obstacle.map(Refusal::name).ifPresent(verdicts::add);
                });
            }
        }

        assertThat(verdicts).contains("EntriesClosed", "InReview", "ReviewOver", "ExceedsTopUp");
        assertThat(early.phase(on.now())).isEqualTo(RoundPhase.CANCELLED);
        assertThat(round.collect(sponsor)).isEqualTo(early.due(on.now())).isEqualTo(round.amount("10"));
        assertThat(round.seenBy(sponsor).due(on.now()).isZero()).isTrue();
    }

    @Test
    void twoHundredEmptyApplicationsDoNotBuryARealOneAndGoInOneTransaction() {
        TestRound round = TestRound.guarded(on, Formula.STANDARD, 0);
        Map<String, String> spam = Map.of(
                "from", on.account().address().hex(),
                "to", round.fund().address().hex(),
                "gas", "0x60000",
                "data",
                        QuadraticFund.applyTo(
                                1, new QuadraticFund.Description("", "", Cover.NONE), Address.ZERO.hex()));
        on.rpc().result("anvil_impersonateAccount", spam.get("from"));
        IntStream.range(0, 200).forEach(count -> on.rpc().result("eth_sendTransaction", spam));
        await().atMost(Duration.ofMinutes(1))
                .until(() -> round.seenBy(round.organiser()).waiting() == 200);
        round.apply(on.account(), ProjectDraft.plain("Bees"));
        RoundReader reader = new RoundReader(on.chain().node());

        assertThat(reader.lineup(round.seenBy(round.organiser()), 200).waiting())
                .hasSize(200)
                .first()
                .extracting(Project::title)
                .isEqualTo("Bees");

        on.sign(
                round.organiser(),
                options.reject(
                        round.seenBy(round.organiser()),
                        LongStream.rangeClosed(1, 200).boxed().toList()));
        Lineup after = reader.lineup(round.seenBy(round.organiser()), 200);
        assertThat(after.waiting()).extracting(Project::title).containsExactly("Bees");
        assertThat(after.round().waiting()).isOne();
        assertRefused("AlreadyRejected", () -> on.chain().rounds().admit(after.round(), List.of(7L)));
    }

    private Optional<String> contractsVerdict(TestRound round, Signer actor, String data) {
        try {
            on.chain().node().estimateGas(actor.address(), Call.of(round.fund().address(), data));
            return Optional.empty();
        } catch (Reverted reverted) {
            return Optional.of(new Reverts(on.token()).apply(reverted.data()).name());
        }
    }
}
