package groundswell.app.ui.campaigns.detail;

import static groundswell.app.funding.SampleCampaign.day;
import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.SampleCampaign;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.MomentInput;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.ViewModelFixture;
import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the page's view models say and offer in each state that version 2 adds. */
class CampaignStatesTest {
    @AutoClose
    private ViewModelFixture app;

    private Address backer;
    private Standing standing;
    private String explanation;
    private CampaignActionsViewModel actions;
    private StakeViewModel stake;

    @BeforeEach
    void openTheApp(@TempDir Path folder) throws IOException {
        app = new ViewModelFixture(folder);
        backer = app.watch('b');
    }

    @Test
    void beforeFundingABackerIsToldWhatTheyCouldStillLeaveWith() {
        open(backed().tier("Mug", "25", 0, 0), LAUNCH);

        assertThat(stake.stages.getValue()).contains("up to 28 USDC");
        assertThat(explanation).contains("70% is held", "48 hours’ notice").doesNotContain("at any moment");
        assertThat(standing.features()).isEqualTo("Stages · Rewards");
        assertThat(actions.leaveOffer().getValue().shown()).isFalse();
    }

    @Test
    void theFigureForLeavingFallsAsStagesOpen() {
        open(backed(), day(10));
        assertThat(actions.leaveOffer().getValue()).isEqualTo(new Offer(true, "Leave now and get 28 USDC back", ""));
        assertThat(stake.leavingLater.getValue()).contains("stage 2", "falls to 16 USDC");
        assertThat(List.of(standing.status(), standing.time()))
                .containsExactly("Funded · stage 1 of 3", "Stage 2 in 19 days");
        assertThat(offer(CampaignAction.CLAIM).shown()).isFalse();

        app.show(day(30), "0");
        assertThat(actions.leaveOffer().getValue().label()).contains("16 USDC");
        assertThat(actions.span().getValue().orElseThrow().nextStage()).contains(END.plus(Duration.ofDays(60)));

        open(backed(), day(60));
        assertThat(actions.leaveOffer().getValue().shown()).isFalse();
        assertThat(explanation).contains("nobody can leave");
    }

    @Test
    void afterLeavingThePageSaysWhatWasTakenAndWhatStayed() {
        open(backed().iLeftBefore(2), day(40));
        assertThat(stake.afterLeaving.getValue()).contains("got 28 USDC back", "other 12 USDC");
        assertThat(standing.call()).isEqualTo("You left");

        open(backed().iLeftBefore(2).anotherLeftBefore(2, "60"), day(10));
        assertThat(standing.status()).isEqualTo("Every backer left");
        assertThat(standing.time()).startsWith("Ended");
    }

    @Test
    void aLapsedStageIsRefundedByItsOwnAmountWhileLaterOnesGoOn() {
        open(backed(), day(181));
        assertThat(offer(CampaignAction.REFUND)).isEqualTo(new Offer(true, "Get your 12 USDC back", ""));
        assertThat(standing.call()).isEqualTo("Get your 12 USDC back");
        assertThat(explanation).contains("30 USDC was not claimed");

        open(backed().claimed(2).claimed(3), day(181));
        assertThat(standing.status()).isEqualTo("Partly paid out");
        assertThat(explanation).doesNotContain("Every stage was paid");
    }

    @Test
    void whatWasGivenBackIsNotSaidToBeCalledOff() {
        open(backed().claimed(1).givenBack(), day(10));

        assertThat(standing.status()).isEqualTo("Given back");
        assertThat(explanation).contains("gave back");
        assertThat(offer(CampaignAction.REFUND).label()).contains("28 USDC");
    }

    @Test
    void theCreatorsButtonsNameWhatTheyMove() {
        SampleCampaign own = new SampleCampaign(app.watch('c')).staged().anotherLeftBefore(2, "40");
        open(own.claimed(1), day(10));
        assertThat(offer(CampaignAction.CLAIM).obstacle()).contains("Stage 2 opens");
        assertThat(actions.giveBackOffer().getValue().label()).contains("42 USDC");

        app.show(day(30), "0");
        assertThat(offer(CampaignAction.CLAIM)).isEqualTo(new Offer(true, "Claim 18 USDC", ""));
    }

    @Test
    void anExtensionInTheLastDayMustLeave48Hours() {
        open(new SampleCampaign(app.watch('c')), END.minus(Duration.ofHours(1)));
        MomentInput deadline = actions.newDeadline(app.scope);
        assertThat(deadline.moment()).isPresent();

        deadline.set(END.plus(Duration.ofDays(1)));

        assertThat(deadline.verdict().getValue().message()).contains("48 hours");
    }

    @Test
    void inTheLastDayOnlyTheSurplusIsOfferedAndALostTierIsNamed() {
        Instant lastDay = END.minus(Duration.ofHours(1));
        open(backed().pledged("120").tier("Mug", "25", 0, 1).holding(1), lastDay);
        AmountInput amount = actions.unpledgeAmount(app.scope);
        ObservableValue<String> warning = actions.tierWarning(app.scope, amount);
        assertThat(amount.amount()).contains(USDC.of("20"));
        assertThat(actions.unpledgeText(app.scope).getValue()).contains("20 USDC at most");
        assertThat(warning.getValue()).contains("Mug");

        amount.text().set("15");
        assertThat(warning.getValue()).isEmpty();

        open(backed(), lastDay);
        assertThat(offer(CampaignAction.UNPLEDGE).shown()).isTrue();
        assertThat(offer(CampaignAction.UNPLEDGE).obstacle()).contains("last 24 hours");
    }

    private SampleCampaign backed() {
        return new SampleCampaign(backer).staged().mine("40");
    }

    private void open(SampleCampaign sample, Instant now) {
        app.show(now, "0");
        Campaign campaign = sample.build();
        standing = Standing.of(campaign, now);
        explanation = CampaignExplanation.of(campaign, now);
        ObservableValue<Campaign> shown = new SimpleObjectProperty<>(campaign);
        actions =
                new CampaignActionsViewModel(app.live, app, app.session.chain().campaigns(), app.scope, shown);
        stake = new StakeViewModel(app.scope, shown, app.live.now());
    }

    private Offer offer(CampaignAction action) {
        return actions.offer(action).getValue();
    }
}
