package groundswell.app.funding;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.testing.TestChain;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Phase;
import groundswell.wallet.Refusal;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds phases and obstacles to the deployed contract, by calling it with the block's time overridden. */
class PhaseAgreementTest {
    // In a page of one: four words of framing, then thirteen fields.
    private static final int PHASE_WORD = 17;

    private final TestChain on = TestChain.shared();
    private final Fund fund = on.fund(Asset.ETH);
    private final Signer creator = on.account();
    private final Signer beneficiary = on.account();
    private final Signer backer = on.account();

    @Test
    void anUpcomingCampaignOpensAndThenFails() {
        assertThat(agreedPhases(launch(Optional.of(on.inDays(1)), false, false)))
                .containsExactly(Phase.UPCOMING, Phase.OPEN, Phase.FAILED);
    }

    @Test
    void aCancelledCampaignStaysCancelled() {
        Campaign campaign = launch(Optional.of(on.inDays(1)), false, false);
        on.sign(creator, on.campaigns().cancel(campaign));

        assertThat(agreedPhases(campaign)).containsExactly(Phase.CANCELLED);
    }

    @Test
    void oneStepShortOfTheGoalFails() {
        assertThat(agreedPhases(backed("0.999999999", false, true))).containsExactly(Phase.OPEN, Phase.FAILED);
    }

    @Test
    void exactlyTheGoalIsClaimableUntilItIsLeftTooLong() {
        assertThat(agreedPhases(backed("1", false, false)))
                .containsExactly(Phase.OPEN, Phase.CLAIMABLE, Phase.UNCLAIMED);
    }

    @Test
    void keepWhatYouRaiseNeedsOnePledge() {
        assertThat(agreedPhases(launch(Optional.empty(), true, false))).containsExactly(Phase.OPEN, Phase.FAILED);
        assertThat(agreedPhases(backed("0.1", true, false)))
                .containsExactly(Phase.OPEN, Phase.CLAIMABLE, Phase.UNCLAIMED);
    }

    @Test
    void aCampaignClosedEarlyIsClaimableAtOnceAndThenStaysClaimed() {
        Campaign campaign = backed("1", false, true);
        assertThat(agreedPhases(campaign)).contains(Phase.OPEN);

        on.sign(creator, on.campaigns().closeEarly(campaign));
        assertThat(agreedPhases(campaign)).containsExactly(Phase.CLAIMABLE, Phase.UNCLAIMED);

        on.sign(creator, on.campaigns().claim(campaign));
        assertThat(agreedPhases(campaign)).containsExactly(Phase.CLAIMED);
    }

    @Test
    void aCalledOffCampaignStaysCalledOffThoughFunded() {
        Campaign campaign = backed("1", false, false);
        on.sign(creator, on.campaigns().callOff(campaign));

        assertThat(agreedPhases(campaign)).containsExactly(Phase.CALLED_OFF);
    }

    @Test
    void aCampaignExtendedToItsLimitCannotBeExtendedAgain() {
        Campaign campaign = backed("0.1", false, false);
        on.sign(creator, on.campaigns().extend(campaign, campaign.latestEnd()));

        assertThat(agreedPhases(campaign)).containsExactly(Phase.OPEN, Phase.FAILED);
        assertThat(CampaignAction.EXTEND.isOpen(on.seenBy(creator, campaign), on.now()))
                .isFalse();
    }

    private Campaign backed(String pledge, boolean keep, boolean mayClose) {
        Campaign campaign = launch(Optional.empty(), keep, mayClose);
        on.pledge(backer, campaign, pledge);
        return campaign;
    }

    private Campaign launch(Optional<Instant> start, boolean keep, boolean mayClose) {
        return on.launch(
                fund,
                creator,
                new Draft(
                        "Phases",
                        "",
                        Cover.NONE,
                        Asset.ETH.of("1"),
                        start,
                        on.inDays(30),
                        Optional.of(beneficiary.address()),
                        keep,
                        mayClose));
    }

    /** Compares every action of every party around each boundary still ahead, and gives the phases passed through. */
    private Set<Phase> agreedPhases(Campaign launched) {
        Set<Phase> phases = EnumSet.noneOf(Phase.class);
        Instant lastBlock = on.chain().node().head().time();
        for (Signer viewer : List.of(creator, beneficiary, backer)) {
            Campaign campaign = on.seenBy(viewer, launched);
            List<Instant> times = Stream.of(
                            lastBlock,
                            campaign.start().minusSeconds(1),
                            campaign.start(),
                            campaign.end(),
                            campaign.end().plusSeconds(1),
                            campaign.claimDeadline(),
                            campaign.claimDeadline().plusSeconds(1))
                    .filter(time -> !time.isBefore(lastBlock))
                    .distinct()
                    .toList();
            for (Instant time : times) {
                assertThat(campaign.phase(time)).isEqualTo(contractsPhase(campaign, time));
                phases.add(campaign.phase(time));
                for (CampaignAction action : CampaignAction.values()) {
                    assertThat(action.obstacle(campaign, time).map(Refusal::name))
                            .as("%s at %s on %s", action, time.getEpochSecond(), campaign)
                            .isEqualTo(contractsObstacle(action, campaign, time));
                }
            }
        }
        return phases;
    }

    private Phase contractsPhase(Campaign campaign, Instant time) {
        String data =
                CrowdFund.page(campaign.number(), 1, campaign.viewer().hex()).data();
        String page = call(campaign, data, BigInteger.ZERO, time).get("result").asText();
        return Phase.of(Integer.parseInt(page.substring(2 + 64 * PHASE_WORD, 2 + 64 * (PHASE_WORD + 1)), 16));
    }

    private Optional<String> contractsObstacle(CampaignAction action, Campaign campaign, Instant time) {
        long id = campaign.number();
        BigInteger step = fund.quant().step();
        String data = switch (action) {
            case PLEDGE -> CrowdFund.pledge(id, step);
            case UNPLEDGE -> CrowdFund.unpledge(id, step);
            case CLAIM -> CrowdFund.claim(id);
            case REFUND -> CrowdFund.refund(id);
            case CANCEL -> CrowdFund.cancel(id);
            case EXTEND -> CrowdFund.extend(id, campaign.state().endAt() + 1);
            case CLOSE_EARLY -> CrowdFund.closeEarly(id);
            case CALL_OFF -> CrowdFund.callOff(id);
        };
        JsonNode reply = call(campaign, data, action == CampaignAction.PLEDGE ? step : BigInteger.ZERO, time);
        return Optional.ofNullable(reply.get("error"))
                .map(error -> new Reverts(Asset.ETH)
                        .apply(error.path("data").asText())
                        .name());
    }

    private JsonNode call(Campaign campaign, String data, BigInteger value, Instant time) {
        Map<String, String> call = Map.of(
                "from",
                campaign.viewer().hex(),
                "to",
                fund.address().hex(),
                "data",
                data,
                "value",
                "0x" + value.toString(16));
        Map<String, String> block = Map.of("time", "0x" + Long.toHexString(time.getEpochSecond()));
        return on.rpc().reply("eth_call", call, "latest", Map.of(), block);
    }
}
