package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.Classic;
import groundswell.app.testing.TestChain;
import groundswell.contracts.ClassicFund;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Phase;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Step;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClassicTest {
    private final TestChain on = TestChain.shared();
    private final Campaigns campaigns = on.campaigns();
    private final Asset token = on.token();
    private final Signer creator = on.account();

    @ParameterizedTest
    @EnumSource
    void takesAnyAmountWithAnExactApprovalAndPaysOutHoweverLateItIsClaimed(Classic kind) {
        Fund fund = kind.deploy(on, token);
        Campaign campaign = Classic.open(on, fund, creator, "10");
        Signer backer = on.account(token.of("20"));

        Proposal pledge = campaigns.pledge(on.seenBy(backer, campaign), token.of("12.000003"));
        assertThat(pledge.plan().steps()).extracting(Step::kind).containsExactly(Step.Kind.APPROVE, Step.Kind.ACT);
        assertThat(pledge.details()).anyMatch(detail -> detail.value().contains("code is unknown to Groundswell"));
        on.sign(backer, pledge);
        assertThat(on.chain().tokens().allowance(token, backer.address(), fund.address()))
                .isEqualTo(token.zero());
        on.sign(backer, campaigns.unpledge(on.seenBy(backer, campaign), token.of("0.000002")));
        assertThat(on.seenBy(backer, campaign).mine()).isEqualTo(token.of("12.000001"));

        on.skipPast(campaign.claimDeadline());
        assertRefused("WrongPhase", () -> campaigns.refund(on.seenBy(backer, campaign), Optional.empty()));
        on.sign(creator, campaigns.claim(campaign));
        assertThat(on.balance(token, creator.address())).isEqualTo(token.of("12.000001"));
        assertThat(on.seenBy(creator, campaign).phase(on.now())).isEqualTo(Phase.CLAIMED);
    }

    @ParameterizedTest
    @EnumSource
    void refundsAMissedGoalOnceAndOnlyToTheBacker(Classic kind) {
        Campaign campaign = Classic.open(on, kind.deploy(on, token), creator, "100");
        Signer backer = on.backer(campaign, "5");
        on.skipPast(campaign.end());
        Campaign seen = on.seenBy(backer, campaign);

        assertRefused("NotOnClassic", () -> campaigns.refund(seen, Optional.of(creator.address())));
        on.sign(backer, campaigns.refund(seen, Optional.empty()));

        assertThat(on.balance(token, backer.address())).isEqualTo(token.of("5"));
        assertRefused("NothingToRefund", () -> campaigns.refund(seen, Optional.empty()));
    }

    @ParameterizedTest
    @EnumSource
    void aCancelledCampaignIsDeletedButStillListed(Classic kind) {
        Fund fund = kind.deploy(on, token);
        Campaign campaign = on.launch(fund, creator, "10");
        on.sign(creator, campaigns.cancel(campaign));

        Campaign gone = campaigns.find(fund, 1, Address.ZERO);
        assertThat(gone.phase(on.now())).isEqualTo(Phase.CANCELLED);
        assertThat(gone.percentFunded()).isZero();
        assertThat(gone.isViewersOwn()).isFalse();
        assertRefused("NoSuchCampaign", () -> campaigns.find(fund, 2, Address.ZERO));
    }

    @ParameterizedTest
    @EnumSource
    void startNowSurvivesALongReviewAndALateBlock(Classic kind) {
        Fund fund = kind.deploy(on, token);
        Proposal launch = campaigns.launch(fund, creator.address(), Draft.plain("Lost", token.of("1"), on.inDays(3)));
        on.devnet().skip(Duration.ofHours(1));

        try (FaultyNode slow = on.proxy()) {
            slow.once("eth_sendRawTransaction", request -> {
                on.devnet().skip(Duration.ofSeconds(45));
                return request.forward();
            });
            assertThat(TestChain.through(slow)
                            .sender()
                            .send(launch.plan(), creator, Progress.UNWATCHED)
                            .succeeded())
                    .isTrue();
        }

        assertThat(campaigns.find(fund, 1, creator.address()).title()).isEqualTo("Campaign 1");
        assertThat(launch.details()).anyMatch(detail -> detail.value().startsWith("Not stored"));
    }

    @Test
    void goalsThatOursCannotHaveAreRead() {
        Fund fund = Classic.FIXTURE.deploy(on, token);
        long moment = on.inDays(1).getEpochSecond();
        on.send(creator, Call.of(fund.address(), CrowdFund.launch(BigInteger.ZERO, moment, moment)));
        on.send(creator, Call.of(fund.address(), CrowdFund.launch(ClassicFund.QUANT.max(), moment, moment)));
        on.skipPast(Instant.ofEpochSecond(moment));

        List<Campaign> all = new CampaignReader(on.chain().node())
                .allAt(on.chain().node().head().number(), fund, creator.address());

        assertThat(all).extracting(campaign -> campaign.phase(on.now())).containsExactly(Phase.CLAIMABLE, Phase.FAILED);
        assertThat(all)
                .extracting(campaign -> campaign.percentFunded().intValue())
                .containsExactly(100, 0);
        assertThat(all).allMatch(campaign -> campaign.backers().isEmpty());
    }

    @Test
    void whatItLacksIsRefusedByName() {
        Fund fund = Classic.FIXTURE.deploy(on, token);
        Campaign campaign = Classic.open(on, fund, creator, "10");
        Draft flexible = new Draft(
                "", "", Cover.NONE, token.of("1"), Optional.empty(), on.inDays(1), Optional.empty(), true, false);

        assertRefused("NotOnClassic", () -> campaigns.launch(fund, creator.address(), flexible));
        assertRefused("NotOnClassic", () -> campaigns.extend(campaign, on.inDays(40)));
        assertRefused("NotOnClassic", () -> campaigns.closeEarly(campaign));
        assertRefused("NotOnClassic", () -> campaigns.callOff(campaign));
    }

    @ParameterizedTest
    @EnumSource
    void everyRevertIsExplained(Classic kind) {
        Fund fund = kind.deploy(on, token);
        Campaign funded = Classic.open(on, fund, creator, "1");
        on.backer(funded, "1");
        Campaign missed = on.launch(fund, creator, "1");
        BigInteger one = BigInteger.ONE;
        long tomorrow = on.inDays(1).getEpochSecond();

        reverts(fund, CrowdFund.launch(one, 1, tomorrow), "StartPassed", "had passed");
        reverts(fund, CrowdFund.launch(one, tomorrow, tomorrow - 1), "EndTooEarly", "before the campaign opens");
        reverts(fund, CrowdFund.launch(one, tomorrow, on.inDays(91).getEpochSecond()), "EndTooLate", "90 days");
        reverts(fund, CrowdFund.cancel(9), "NotCreator", "creator");
        reverts(fund, CrowdFund.cancel(1), "WrongPhase", "no longer be cancelled");
        reverts(fund, CrowdFund.pledge(2, one), "WrongPhase", "not opened");
        reverts(fund, CrowdFund.unpledge(1, one), "Reverted", "more than your pledge");
        reverts(fund, CrowdFund.claim(1), "WrongPhase", "not ended");
        on.skipPast(missed.end());
        on.sign(creator, campaigns.claim(funded));
        reverts(fund, CrowdFund.pledge(1, one), "WrongPhase", "has ended");
        reverts(fund, CrowdFund.claim(1), "WrongPhase", "already claimed");
        reverts(fund, CrowdFund.claim(2), "WrongPhase", "missed its goal");
        reverts(fund, CrowdFund.refund(1), "WrongPhase", "no refunds");
    }

    /** Past the app's own rules, as when the chain moves on during a review. */
    private void reverts(Fund fund, String data, String name, String words) {
        ProposalBuilder builder = new ProposalBuilder(on.chain().planner(), fund, creator.address(), List.of());
        assertRefused(name, () -> builder.call(Proposal.Wording.of("cancel", ""), data))
                .contains(words);
    }
}
