package groundswell.app.stages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.testing.TestChain;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.CampaignOptions.StageTerms;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.utils.Numeric;

/**
 * Holds the figures on screen equal to what the contract pays, over random schedules, steps, pledges and times. A
 * figure is worked out from an earlier block, as on a page that stays open, and each call is mined in a chosen second.
 */
class SchedulePaymentsTest {
    private static final long SEED = 1;
    private static final int CAMPAIGNS_A_STEP = 4;
    // Anvil refuses a value above 2^128.
    private static final List<String> STEPS = List.of("1", "7", "99", "1000000000", "1" + "0".repeat(21) + "3");
    private static final Address CREATOR = person(0);
    private static final List<Address> BACKERS = List.of(person(1), person(2), person(3));
    private static final long CLAIM_WINDOW = CrowdFund.CLAIM_WINDOW.toSeconds();

    private enum Reached {
        LEAVING,
        CLAIM,
        REFUND_OF_LAPSED,
        REFUND_OF_GIVEN_BACK,
        NOTHING_DUE
    }

    private final Random random = new Random(SEED);
    private final Map<Reached, Integer> reached = new EnumMap<>(Reached.class);

    @Test
    void leavingAClaimAndARefundPayExactlyTheFigureShown(@TempDir Path folder) {
        // A chain of its own, since decades pass on it.
        try (Devnet devnet = Devnet.open(folder, false)) {
            TestChain on = new TestChain(devnet);
            on.rpc().result("anvil_autoImpersonateAccount", true);
            for (int i = 0; i <= BACKERS.size(); i++) {
                on.setEth(person(i), Asset.ETH.units(BigInteger.TWO.pow(200)));
            }
            List<Fund> funds = STEPS.stream()
                    .map(step -> on.newestFund(Asset.ETH.units(new BigInteger(step))))
                    .toList();
            for (Fund fund : funds) {
                for (long id = 1; id <= CAMPAIGNS_A_STEP; id++) {
                    new Play(on, fund, id).toItsEnd();
                }
            }
        }

        assertThat(reached)
                .containsOnlyKeys(Reached.values())
                .allSatisfy((what, times) -> assertThat(times).as(what.name()).isGreaterThanOrEqualTo(5));
    }

    private static Address person(int number) {
        return new Address("0x" + "c0de".repeat(9) + "000" + number);
    }

    /** One campaign, from its launch until its money is gone. */
    private final class Play {
        private final TestChain on;
        private final Fund fund;
        private final long id;
        private long now;

        Play(TestChain on, Fund fund, long id) {
            this.on = on;
            this.fund = fund;
            this.id = id;
            this.now = on.now().getEpochSecond();
        }

        void toItsEnd() {
            long end = now + 100;
            List<StageTerms> stages = anyStages();
            launchAndBack(end, stages);
            for (long moment : momentsOf(end, stages)) {
                now = moment;
                act();
            }
            now++;
            BACKERS.forEach(this::refund);
            assertThat(held()).as("what stays behind").isZero();
        }

        private List<StageTerms> anyStages() {
            List<StageTerms> stages = new ArrayList<>();
            long delay = random.nextBoolean() ? 0 : random.nextLong(1, 1_000_000);
            int rest = 100;
            for (int later = random.nextInt(CrowdFundOptions.MAX_STAGES); later >= 0; later--) {
                int percent = later == 0 ? rest : 1 + random.nextInt((rest - later + 1) / 2);
                stages.add(new StageTerms(percent, delay, ""));
                rest -= percent;
                delay += random.nextLong(1, Duration.ofDays(140).toSeconds());
            }
            return stages;
        }

        private void launchAndBack(long end, List<StageTerms> stages) {
            BigInteger step = fund.step().units();
            CrowdFund.Terms terms =
                    new CrowdFund.Terms(step, 0, end, Address.ZERO.hex(), false, false, "", "", Cover.NONE);
            CampaignOptions options = new CampaignOptions(false, stages, List.of());
            assertThat(mine(CREATOR, CrowdFundOptions.launchWithOptions(terms, options), BigInteger.ZERO))
                    .isTrue();
            for (Address backer : BACKERS) {
                long steps = 1 + random.nextLong(1L << random.nextInt(1, 50));
                BigInteger amount = step.multiply(BigInteger.valueOf(steps));
                assertThat(mine(backer, CrowdFund.pledge(id, amount), amount)).isTrue();
            }
        }

        /** The last second before and the first second after each opening and lapse, and one between them. */
        private SortedSet<Long> momentsOf(long end, List<StageTerms> stages) {
            SortedSet<Long> moments = new TreeSet<>(List.of(end, end + 1));
            for (StageTerms stage : stages) {
                long opens = end + stage.delay();
                long lapses = opens + CLAIM_WINDOW;
                moments.addAll(List.of(opens - 1, opens, random.nextLong(opens, lapses), lapses, lapses + 1));
            }
            return moments;
        }

        private void act() {
            Address backer = BACKERS.get(random.nextInt(BACKERS.size()));
            int move = random.nextInt(20);
            if (move < 7) {
                String data = CrowdFundOptions.leaveTo(id, backer.hex(), BigInteger.ZERO);
                assertPaysAsShown(seenBy(backer), Schedule::onLeaving, data, Reached.LEAVING);
            } else if (move < 11) {
                assertPaysAsShown(seenBy(CREATOR), Schedule::claimable, CrowdFund.claim(id), Reached.CLAIM);
            } else if (move < 19) {
                refund(backer);
            } else {
                boolean open = seenBy(CREATOR).phase(Instant.ofEpochSecond(now)) == Phase.CLAIMABLE;
                assertThat(mine(CREATOR, CrowdFundOptions.giveBack(id), BigInteger.ZERO))
                        .isEqualTo(open);
            }
        }

        private void refund(Address backer) {
            Campaign seen = seenBy(backer);
            Reached kind = seen.wasGivenBack() ? Reached.REFUND_OF_GIVEN_BACK : Reached.REFUND_OF_LAPSED;
            assertPaysAsShown(seen, Schedule::refundable, CrowdFund.refund(id), kind);
        }

        /** With no figure, the call must revert. */
        private void assertPaysAsShown(
                Campaign seen, Function<Schedule, Optional<Amount>> figure, String data, Reached kind) {
            Optional<BigInteger> shown =
                    figure.apply(seen.schedule(Instant.ofEpochSecond(now))).map(Amount::units);
            BigInteger before = held();
            Optional<BigInteger> paid = mine(seen.viewer(), data, BigInteger.ZERO)
                    ? Optional.of(before.subtract(held()))
                    : Optional.empty();
            assertThat(shown).as("%s at %d in %s", kind, now, seen).isEqualTo(paid);
            reached.merge(paid.isPresent() ? kind : Reached.NOTHING_DUE, 1, Integer::sum);
        }

        /** Bypasses the app's own rules and simulation, and tells whether the contract accepted. */
        private boolean mine(Address from, String data, BigInteger value) {
            on.rpc().result("evm_setNextBlockTimestamp", now);
            Map<String, String> call = Map.of(
                    "from", from.hex(),
                    "to", fund.address().hex(),
                    "data", data,
                    "value", Numeric.encodeQuantity(value),
                    "gas", Numeric.encodeQuantity(BigInteger.valueOf(1_000_000)));
            JsonNode receipt = on.rpc().result("eth_sendTransactionSync", call);
            return receipt.get("status").asText().equals("0x1");
        }

        private Campaign seenBy(Address viewer) {
            return on.campaigns().find(fund, id, viewer);
        }

        private BigInteger held() {
            return on.balance(Asset.ETH, fund.address()).units();
        }
    }
}
