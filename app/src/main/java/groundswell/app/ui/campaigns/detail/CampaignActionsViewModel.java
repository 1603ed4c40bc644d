package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.OptionAction;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.TermRules;
import groundswell.app.funding.TierActions;
import groundswell.app.stages.Schedule;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.MomentInput;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.TimeSkip;
import groundswell.app.words.Words;
import groundswell.contracts.Outcome;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** What the present account can do to a campaign now. The rules themselves are {@link CampaignAction}'s and {@link OptionAction}'s. */
final class CampaignActionsViewModel {
    private final Live live;
    private final Dialogs dialogs;
    private final Campaigns campaigns;
    private final Scope scope;
    private final ObservableValue<Campaign> campaign;

    CampaignActionsViewModel(
            Live live, Dialogs dialogs, Campaigns campaigns, Scope scope, ObservableValue<Campaign> campaign) {
        this.live = live;
        this.dialogs = dialogs;
        this.campaigns = campaigns;
        this.scope = scope;
        this.campaign = campaign;
    }

    ObservableValue<Offer> offer(CampaignAction action) {
        return scope.derive(() -> judge(action), campaign, live.now(), live.account());
    }

    ObservableValue<Offer> leaveOffer() {
        return offerWhileOpen(OptionAction.LEAVE, shown -> shown.schedule(now()).onLeaving());
    }

    ObservableValue<Offer> giveBackOffer() {
        return offerWhileOpen(
                OptionAction.GIVE_BACK,
                shown -> Optional.of(shown.unclaimed(now())).filter(amount -> !amount.isZero()));
    }

    ObservableValue<Boolean> needsAccount() {
        return scope.derive(() -> live.account().getValue().isEmpty(), live.account());
    }

    /** Transactions about this campaign that are not confirmed yet; empty if there are none. */
    ObservableValue<String> pending() {
        return live.pendingFor(campaign.getValue().id(), scope);
    }

    AmountInput unpledgeAmount(Scope sheet) {
        AmountInput input = new AmountInput(
                sheet,
                sheet.derive(() -> Optional.of(AmountRule.forUnpledge(campaign(), now())), campaign, live.now()));
        input.set(campaign().withdrawable(now()));
        return input;
    }

    ObservableValue<String> unpledgeText(Scope sheet) {
        return sheet.derive(
                () -> {
                    Amount most = campaign().withdrawable(now());
                    return Words.text(
                            campaign().mine().exceeds(most) ? "unpledge.fairFinish" : "unpledge.text",
                            campaign().mine(),
                            most);
                },
                campaign,
                live.now());
    }

    /** Empty unless taking back what is typed costs the account its tier. */
    ObservableValue<String> tierWarning(Scope sheet, AmountInput input) {
        return sheet.derive(
                () -> input.amount()
                        .flatMap(amount -> TierActions.lostByWithdrawing(campaign(), amount))
                        .map(tier -> Words.text("unpledge.losesTier", tier.title(), tier.price()))
                        .orElse(""),
                campaign,
                input.verdict());
    }

    MomentInput newDeadline(Scope sheet) {
        MomentInput input = new MomentInput(
                sheet,
                ZoneId.systemDefault(),
                end -> TermRules.extension(campaign(), end, now()),
                sheet.derive(() -> List.of(campaign(), now()), campaign, live.now()));
        Campaign shown = campaign.getValue();
        input.set(Collections.min(List.of(shown.end().plus(Duration.ofDays(7)), shown.latestEnd())));
        return input;
    }

    Campaign campaign() {
        return campaign.getValue();
    }

    void unpledge(AmountInput input) {
        input.amount().ifPresent(amount -> review(shown -> campaigns.unpledge(shown, amount)));
    }

    void extend(MomentInput input) {
        input.moment().ifPresent(end -> review(shown -> campaigns.extend(shown, end)));
    }

    void claim() {
        review(campaigns::claim);
    }

    void refund() {
        review(shown -> campaigns.refund(shown, Optional.empty()));
    }

    void leave() {
        review(shown -> campaigns.leave(shown, Optional.empty()));
    }

    void giveBack() {
        review(campaigns::giveBack);
    }

    void cancel() {
        review(campaigns::cancel);
    }

    void closeEarly() {
        review(campaigns::closeEarly);
    }

    void callOff() {
        review(campaigns::callOff);
    }

    /** Empty once it was ended by hand, unless a stage is to come. */
    ObservableValue<Optional<TimeSkip.Span>> span() {
        return scope.derive(
                () -> {
                    Campaign shown = campaign();
                    Optional<Instant> nextStage =
                            shown.schedule(now()).first(Schedule.State.HELD).map(Schedule.Line::opens);
                    return Optional.of(new TimeSkip.Span(shown.start(), shown.end(), nextStage))
                            .filter(span ->
                                    nextStage.isPresent() || shown.state().outcome() == Outcome.UNDECIDED);
                },
                campaign,
                live.now());
    }

    private Offer judge(CampaignAction action) {
        Campaign shown = campaign.getValue();
        Optional<Refusal> obstacle = action.obstacle(shown, now());
        boolean concernsViewer = switch (action) {
            case PLEDGE -> true;
            // While stages run, the button that matters to a backer is the one for leaving.
            case CLAIM ->
                !shown.hasStages()
                        || shown.isViewersOwn()
                        || shown.beneficiary().equals(shown.viewer());
            case UNPLEDGE -> !shown.mine().isZero();
            case REFUND -> obstacle.isEmpty();
            case CANCEL, EXTEND, CLOSE_EARLY, CALL_OFF -> shown.isViewersOwn();
        };
        return Offer.of(
                action.fits(shown, now())
                        && action.existsOn(shown.fund())
                        && concernsViewer
                        && live.account().getValue().isPresent(),
                label(action, shown),
                obstacle);
    }

    private String label(CampaignAction action, Campaign shown) {
        if (action == CampaignAction.CLOSE_EARLY && shown.hasFairFinish()) {
            return Words.text("action.closeWithNotice");
        }
        if (action == CampaignAction.CLAIM
                && shown.hasStages()
                && shown.schedule(now()).claimable().isEmpty()) {
            return Words.text("action.claimLater");
        }
        return Words.text("action", action, shown.refundable(now()), shown.claimable(now()));
    }

    /** For an action whose button names an amount, and shows only while there is one. */
    private ObservableValue<Offer> offerWhileOpen(OptionAction action, Function<Campaign, Optional<Amount>> amount) {
        return scope.derive(
                () -> Optional.of(campaign())
                        .filter(shown -> action.isOpen(shown, now()))
                        .flatMap(amount)
                        .map(sum -> new Offer(true, Words.text("action", action, sum), ""))
                        .orElseGet(() -> new Offer(false, "", "")),
                campaign,
                live.now());
    }

    private void review(Function<Campaign, Proposal> prepare) {
        Campaign shown = campaign.getValue();
        dialogs.review(shown.id(), () -> prepare.apply(shown), receipt -> {});
    }

    private Instant now() {
        return live.now().getValue();
    }
}
