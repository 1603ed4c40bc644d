package groundswell.app.funding;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import groundswell.app.index.Activity;
import groundswell.app.index.Index;
import groundswell.app.index.Remarks;
import groundswell.app.stages.Schedule;
import groundswell.app.stages.Schedule.State;
import groundswell.app.testing.Staged;
import groundswell.app.testing.TestChain;
import groundswell.app.tiers.Tier;
import groundswell.app.tiers.TierDraft;
import groundswell.contracts.Cover;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Receipt;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedCampaignTest {
    private final TestChain on = TestChain.shared();
    private final Fund fund = on.newestFund(usdc("0.01"));
    private final Signer creator = on.account();
    private final Signer first = on.account(usdc("100"));
    private final Signer second = on.account(usdc("100"));
    private final Campaigns campaigns = on.campaigns();

    @Test
    void aBackerWhoLeavesOnDayTenGets28AndTheCreator30And18And24() {
        funded();
        on.devnet().skip(Duration.ofDays(10));
        assertThat(as(second).schedule(on.now()).onLeaving()).contains(usdc("28"));

        on.sign(second, campaigns.leave(as(second), Optional.empty()));
        assertThat(balance(second)).isEqualTo(usdc("88"));
        assertRefused("NothingToLeave", () -> campaigns.leave(as(second), Optional.empty()));

        for (String total : List.of("30", "48", "72")) {
            on.sign(creator, campaigns.claim(as(creator)));
            assertThat(balance(creator)).isEqualTo(usdc(total));
            assertThat(CampaignAction.CLAIM.isOpen(as(creator), on.now())).isFalse();
            on.devnet().skip(Duration.ofDays(30));
        }
        assertThat(as(creator).phase(on.now())).isEqualTo(Phase.CLAIMED);
        assertThat(on.balance(fund.asset(), fund.address())).isEqualTo(usdc("0"));
    }

    @Test
    void aLeavingThatAStageOvertakesIsRefusedAndTakesNothing() {
        funded();
        Proposal reviewed = campaigns.leave(as(second), Optional.empty());
        on.devnet().skip(Duration.ofDays(30));

        assertRefused("LessThanExpected", () -> on.sign(second, reviewed));
        assertThat(as(second).viewerHasLeft()).isFalse();
    }

    @Test
    void whatIsGivenBackIsSentToEverybodyAtOnce() {
        funded();
        on.sign(creator, campaigns.claim(as(creator)));
        assertRefused("NothingToRefund", () -> campaigns.refund(as(first), Optional.empty()));
        on.sign(creator, campaigns.giveBack(as(creator)));
        assertThat(as(first).schedule(on.now()).lines())
                .extracting(Schedule.Line::state)
                .containsExactly(State.PAID, State.RETURNED, State.RETURNED);

        BulkRefunds refunds = new BulkRefunds(on.chain());
        List<Address> backers = List.of(first.address(), creator.address(), second.address());
        Receipt receipt = on.sign(creator, refunds.propose(as(creator), backers).get(0));

        assertThat(BulkRefunds.sent(as(creator), receipt))
                .containsExactly(
                        new BulkRefunds.Refund(first.address(), usdc("42")),
                        new BulkRefunds.Refund(second.address(), usdc("28")));
        assertThat(on.balance(fund.asset(), fund.address())).isEqualTo(usdc("0"));
        assertRefused("NothingToRefund", () -> refunds.propose(as(creator), backers));
    }

    @Test
    void aTierNeedsItsPriceAndAFreePlace() {
        launch(new DraftOptions(
                false,
                List.of(),
                List.of(new TierDraft("A mug", usdc("25"), OptionalLong.of(1), "Blue", Optional.empty()))));
        assertRefused("BelowTier", () -> campaigns.pledgeWithTier(as(first), usdc("24.99"), PledgeNote.NONE, 1));
        assertRefused("NoSuchTier", () -> campaigns.pledgeWithTier(as(first), usdc("25"), PledgeNote.NONE, 2));
        on.sign(first, campaigns.pledgeWithTier(as(first), usdc("25"), PledgeNote.NONE, 1));
        assertThat(as(first).myTier().map(Tier::title)).contains("A mug");
        assertRefused("SoldOut", () -> campaigns.pledgeWithTier(as(second), usdc("25"), PledgeNote.NONE, 1));

        Proposal withdrawal = campaigns.unpledge(as(first), usdc("1"));
        assertThat(withdrawal.details())
                .anyMatch(line -> line.isCaution() && line.value().contains("A mug"));
        on.sign(first, withdrawal);
        on.sign(first, campaigns.pledgeFor(as(first), usdc("30"), second.address()));
        on.sign(second, new TierActions(on.chain()).choose(as(second), 1));

        assertThat(as(first).myTier()).isEmpty();
        assertThat(as(second).myTier().orElseThrow().isSoldOut()).isTrue();
    }

    @Test
    void aFairFinishKeepsAMetGoalInTheLastDay() {
        launch(new DraftOptions(true, List.of(), List.of()));
        on.sign(first, campaigns.pledge(as(first), usdc("100")));
        on.sign(second, campaigns.pledge(as(second), usdc("5")));
        on.devnet().skipTo(as(first).end().minus(Duration.ofHours(23)));

        assertRefused("WouldSinkGoal", () -> campaigns.unpledge(as(first), usdc("5.01")));
        assertRefused(
                "EndTooEarly",
                () -> campaigns.extend(as(creator), as(creator).end().plus(Duration.ofHours(2))));
        on.sign(first, campaigns.unpledge(as(first), usdc("5")));
        assertRefused("WouldSinkGoal", () -> campaigns.unpledge(as(second), usdc("0.01")));
    }

    @Test
    void version1RefusesANewRuleAndSaysWhereVersion2Is() {
        Fund old = Funds.common(Fund.Kind.CAMPAIGNS, fund.asset());
        Draft staged = Draft.plain("A mural", usdc("100"), on.inDays(7))
                .with(new DraftOptions(false, Staged.THREE, List.of()));

        assertRefused("NeedsVersion2", () -> campaigns.launch(old, creator.address(), staged));
        assertThat(Feature.STAGES.obstacleOn(old).orElseThrow())
                .hasMessageContaining(Funds.common(Fund.Kind.CAMPAIGNS, fund.asset(), 2)
                        .address()
                        .toString());
    }

    @Test
    void theIndexKeepsTheOptionsTheCommentsAndEveryVersionOfTheStory(@TempDir Path folder) {
        funded();
        Updates updates = new Updates(on.chain());
        on.sign(creator, updates.revise(as(creator), "Second", Cover.NONE));
        on.sign(second, campaigns.leave(as(second), Optional.empty()));
        on.sign(second, updates.comment(as(second), "Too slow for me"));
        on.sign(creator, updates.revise(as(creator), "Third", Cover.NONE));

        try (Index index = new Index(on.chain().node(), folder.resolve("index"))) {
            Campaign stored =
                    index.board(List.of(fund), second.address()).campaigns().get(0);
            assertThat(stored).isEqualTo(as(second));
            assertThat(index.description(stored).story()).isEqualTo("Third");
            assertThat(index.versions(stored))
                    .extracting(version -> version.description().story())
                    .containsExactly("", "Second", "Third");
            assertThat(index.comments(stored, 5))
                    .extracting(Activity::text, Activity::amount)
                    .containsExactly(tuple("Too slow for me", Optional.of(usdc("0"))));
            assertThat(index.remarks(stored, index.history(stored).backers()))
                    .extracting(Remarks::left)
                    .containsExactly(false, true);
        }
    }

    private void funded() {
        launch(new DraftOptions(true, Staged.THREE, List.of()));
        on.sign(first, campaigns.pledge(as(first), usdc("60")));
        on.sign(second, campaigns.pledge(as(second), usdc("40")));
        on.devnet().skipTo(as(creator).end().plusSeconds(1));
    }

    private void launch(DraftOptions options) {
        on.sign(
                creator,
                campaigns.launch(
                        fund,
                        creator.address(),
                        Draft.plain("A mural", usdc("100"), on.inDays(7)).with(options)));
    }

    private Campaign as(Signer viewer) {
        return campaigns.find(fund, 1, viewer.address());
    }

    private Amount balance(Signer account) {
        return on.balance(fund.asset(), account.address());
    }

    private Amount usdc(String amount) {
        return on.token().of(amount);
    }
}
