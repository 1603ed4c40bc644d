package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import groundswell.app.funding.Campaign;
import groundswell.app.testing.Scene;
import groundswell.app.tiers.Tier;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.CampaignOptions.StageTerms;
import groundswell.contracts.CampaignOptions.TierTerms;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** What version 2 adds to a campaign, behind the public endpoint. */
class OptionsIndexTest extends OnPublicEndpoint {
    private static final long ID = 2;

    private final Address leaver = on.account().address();
    private final Address payer = on.account().address();
    private final Address creator = scene.creator();

    OptionsIndexTest() {
        super(Scene::onNewestVersion);
    }

    @Test
    void aHistoryWithEveryNewEventCostsCallsPerActionAndItsSumsAreTheContracts() {
        List<Runnable> life = life();
        for (Runnable action : life) {
            on.jump(1_000_000);
            action.run();
        }
        window.poll(1);
        Campaign campaign = window.campaigns().get(1);
        base.forgetCalls();

        History history = window.index.history(campaign);

        assertThat(history.complete()).isTrue();
        assertThat(history.events())
                .extracting(Activity::type)
                .containsExactly(
                        "Launch",
                        "AddTier",
                        "AddTier",
                        "Pledge",
                        "ChooseTier",
                        "Pledge",
                        "GoalReached",
                        "PledgeFor",
                        "ChooseTier",
                        "Comment",
                        "Revise",
                        "CloseNotice",
                        "ClaimStages",
                        "Leave",
                        "ChooseTier",
                        "Refund",
                        "Refund",
                        "GiveBack",
                        "Refund");
        // A few find the endpoint's limit. A scan would take 5,000 for each gap.
        assertThat(base.calls()).isLessThanOrEqualTo(life.size() + 5L);
        assertThat(history.events())
                .filteredOn(event -> event.type().matches("PledgeFor|ClaimStages|Leave|Refund"))
                .extracting(
                        event -> event.account().orElseThrow(),
                        event -> event.amount().orElseThrow())
                .containsExactly(
                        tuple(payer, eth("4")),
                        tuple(creator, eth("3")),
                        tuple(leaver, eth("1.6")),
                        tuple(leaver, eth("1.2")),
                        tuple(backer, eth("1.8")),
                        tuple(backer, eth("2.4")));
        assertThat(on.direct().node().balance(scene.fund().address()))
                .as("the first campaign's")
                .isEqualTo(eth("1"));

        Backing backing = window.index.backing(campaign, 9, Progress.UNWATCHED).orElseThrow();
        assertThat(backing).isEqualTo(Backing.of(history, 9));
        assertThat(backing.top())
                .containsExactly(new History.Backer(backer, eth("6")), new History.Backer(leaver, eth("4")));
        assertThat(backing.backers()).isEqualTo(campaign.backers().orElseThrow());
        assertThat(backing.curve()).last().extracting(History.Total::pledged).isEqualTo(campaign.pledged());
        assertThat(window.index.remarks(campaign, backing.top()))
                .containsExactly(
                        new Remarks("", "", true, 1, Optional.empty()),
                        new Remarks("", "", true, 0, Optional.of(eth("1.6"))));
    }

    @Test
    void theStagesTheTiersAndEachViewersStakeAreThereWithNoNode() {
        List<Runnable> life = life();
        // Up to the leaving.
        life.subList(0, life.size() - 3).forEach(Runnable::run);
        window.poll(1);
        window.feed.viewAs(leaver);
        window.poll(1);
        window.index.history(window.campaigns().get(1));
        base.goDown();
        base.forgetCalls();

        restart(base.url());
        window.feed.viewAs(leaver);

        assertThat(window.cached)
                .map(told -> told.snapshot().board().campaigns())
                .containsExactly(scene.campaigns(backer), scene.campaigns(leaver));
        Campaign stayed = window.cached.get(0).snapshot().board().campaigns().get(1);
        Campaign left = window.cached.get(1).snapshot().board().campaigns().get(1);
        assertThat(stayed.myTier().map(Tier::title)).contains("A mug");
        assertThat(stayed.schedule(window.cached.get(0).time()).onLeaving()).contains(eth("2.4"));
        assertThat(left.viewerHasLeft()).isTrue();
        assertThat(window.index.description(left).story()).isEqualTo("Corrected");
        assertThat(window.index.versions(left)).hasSize(2);
        assertThat(window.index.comments(left, 9)).extracting(Activity::text).containsExactly("When?");
        assertThat(base.calls()).isZero();
    }

    @Test
    void campaignsTooHeavyForOnePageAreListedAndAllOfThemAreAudited() {
        TierTerms tier = new TierTerms(
                eth("1").units(),
                0,
                0,
                "t".repeat(CrowdFundOptions.MAX_TIER_TITLE_BYTES),
                "d".repeat(CrowdFundOptions.MAX_TIER_DESCRIPTION_BYTES));
        List<StageTerms> stages = IntStream.range(0, CrowdFundOptions.MAX_STAGES)
                .mapToObj(i -> new StageTerms(i == 0 ? 50 : 10, i, "c".repeat(CrowdFundOptions.MAX_COMMITMENT_BYTES)))
                .toList();
        CampaignOptions full = new CampaignOptions(true, stages, Collections.nCopies(CrowdFundOptions.MAX_TIERS, tier));
        for (int i = 0; i < 100; i++) {
            scene.launch("Full", "1", Duration.ofDays(30), full);
        }

        window.poll(1);

        assertThat(window.failures).isEmpty();
        assertThat(window.campaigns())
                .hasSize(101)
                .last()
                .satisfies(last -> assertThat(last.tiers()).hasSize(16));

        // Only the audit can find a pledge whose logs the node leaves out.
        base.emptyLogs(Integer.MAX_VALUE);
        scene.pledge(backer, 99, "1");
        window.poll(4 * scene.funds().size());
        assertThat(window.campaigns().get(98).mine()).isEqualTo(eth("1"));
    }

    /** Pledges of 6 and 4, in stages of 30, 30 and 40 per cent. The first is claimed, the second lapses and the third is given back. */
    private List<Runnable> life() {
        CampaignOptions options = new CampaignOptions(
                true,
                List.of(
                        new StageTerms(30, 0, "Paint"),
                        new StageTerms(30, days(10), "Wall"),
                        new StageTerms(40, days(300), "")),
                List.of(new TierTerms(eth("5").units(), 1, 0, "A mug", "Blue")));
        return List.of(
                () -> scene.launch("A garden", "10", Duration.ofDays(30), options),
                () -> scene.send(
                        creator, CrowdFundOptions.addTier(ID, new TierTerms(eth("1").units(), 0, 0, "A card", ""))),
                () -> pay(backer, "6", CrowdFundOptions.pledgeTier(ID, eth("6").units(), 1, "", "")),
                () -> pay(payer, "4", CrowdFundOptions.pledgeFor(ID, leaver.hex(), eth("4").units())),
                () -> scene.send(leaver, CrowdFundOptions.chooseTier(ID, 2)),
                () -> scene.send(backer, CrowdFundOptions.comment(ID, "When?")),
                () -> scene.send(creator, CrowdFundOptions.revise(ID, "Corrected", Scene.COVER)),
                () -> scene.send(creator, CrowdFund.closeEarly(ID)),
                () -> sendAfter(3, creator, CrowdFund.claim(ID)),
                () -> sendAfter(10, leaver, CrowdFundOptions.leaveTo(ID, leaver.hex(), BigInteger.ZERO)),
                () -> sendAfter(
                        181,
                        payer,
                        CrowdFundOptions.refundMany(ID, List.of(leaver.hex(), payer.hex(), backer.hex()))
                                .data()),
                () -> scene.send(creator, CrowdFundOptions.giveBack(ID)),
                () -> scene.send(backer, CrowdFund.refund(ID)));
    }

    private void sendAfter(int days, Address from, String data) {
        scene.skip(Duration.ofDays(days));
        scene.send(from, data);
    }

    private void pay(Address from, String amount, String data) {
        on.send(from, new Call(scene.fund().address(), eth(amount).units(), data));
    }

    private static long days(int days) {
        return Duration.ofDays(days).toSeconds();
    }

    private static Amount eth(String amount) {
        return Asset.ETH.of(amount);
    }
}
