package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.TermRules;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.MomentInput;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.TimeSkip;
import groundswell.app.words.Words;
import groundswell.contracts.Outcome;
import groundswell.contracts.Phase;
import groundswell.wallet.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;

/** What the present account can do to a campaign now. The rules themselves are {@link CampaignAction}'s. */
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

    ObservableValue<Boolean> needsAccount() {
        return scope.derive(() -> live.account().getValue().isEmpty(), live.account());
    }

    /** The account's own pledge; empty if it has none. */
    ObservableValue<String> stake() {
        return campaign.map(
                shown -> shown.mine().isZero() ? "" : Words.amounts().exact(shown.mine()));
    }

    /** Transactions about this campaign that are not confirmed yet; empty if there are none. */
    ObservableValue<String> pending() {
        return live.pendingFor(campaign.getValue().id(), scope);
    }

    AmountInput unpledgeAmount(Scope sheet) {
        AmountInput input = new AmountInput(
                sheet,
                sheet.derive(() -> Optional.of(AmountRule.forUnpledge(campaign(), now())), campaign, live.now()));
        input.set(campaign.getValue().mine());
        return input;
    }

    MomentInput newDeadline(Scope sheet) {
        MomentInput input = new MomentInput(
                sheet, ZoneId.systemDefault(), end -> TermRules.extension(campaign.getValue(), end), campaign);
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

    void cancel() {
        review(campaigns::cancel);
    }

    void closeEarly() {
        review(campaigns::closeEarly);
    }

    void callOff() {
        review(campaigns::callOff);
    }

    /** Empty once it was ended by hand. */
    ObservableValue<Optional<TimeSkip.Span>> span() {
        return campaign.map(shown -> Optional.of(new TimeSkip.Span(shown.start(), shown.end()))
                .filter(span -> shown.state().outcome() == Outcome.UNDECIDED));
    }

    private Offer judge(CampaignAction action) {
        Campaign shown = campaign.getValue();
        Phase phase = shown.phase(now());
        Optional<Refusal> obstacle = action.obstacle(shown, now());
        boolean concernsViewer = switch (action) {
            case PLEDGE, CLAIM -> true;
            case UNPLEDGE, REFUND -> obstacle.isEmpty();
            case CANCEL, EXTEND, CLOSE_EARLY, CALL_OFF -> shown.isViewersOwn();
        };
        return Offer.of(
                action.fits(phase)
                        && action.existsOn(shown.fund())
                        && concernsViewer
                        && live.account().getValue().isPresent(),
                Words.text("action", action, shown.mine(), shown.pledged()),
                obstacle);
    }

    private void review(Function<Campaign, Proposal> prepare) {
        Campaign shown = campaign.getValue();
        dialogs.review(shown.id(), () -> prepare.apply(shown), receipt -> {});
    }

    private Instant now() {
        return live.now().getValue();
    }
}
