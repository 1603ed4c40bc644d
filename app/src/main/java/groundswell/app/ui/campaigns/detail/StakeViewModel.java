package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.OptionAction;
import groundswell.app.stages.Schedule;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import javafx.beans.value.ObservableValue;

/** The present account's part in a campaign, in words. Each text is empty while there is nothing to say. */
final class StakeViewModel {
    final ObservableValue<String> pledge;
    final ObservableValue<String> tier;

    /** What the stages mean for the pledge, apart from what leaving pays now. */
    final ObservableValue<String> stages;

    /** How long the figure for leaving holds. */
    final ObservableValue<String> leavingLater;

    final ObservableValue<String> afterLeaving;

    StakeViewModel(Scope scope, ObservableValue<Campaign> campaign, ObservableValue<Instant> now) {
        pledge = campaign.map(
                shown -> shown.mine().isZero() ? "" : Words.amounts().exact(shown.mine()));
        tier = campaign.map(shown -> shown.myTier()
                .map(held -> Words.text("page.heldTier", held.title()))
                .orElse(""));
        stages = scope.derive(() -> describeStages(campaign.getValue(), now.getValue()), campaign, now);
        leavingLater = scope.derive(() -> describeWaiting(campaign.getValue(), now.getValue()), campaign, now);
        afterLeaving = scope.derive(() -> describeLeaving(campaign.getValue(), now.getValue()), campaign, now);
    }

    private static String describeStages(Campaign campaign, Instant now) {
        Schedule schedule = campaign.schedule(now);
        if (campaign.hasStages() && campaign.phase(now) == Phase.OPEN) {
            Amount held = campaign.mine().minusOrZero(schedule.atOnce(campaign.mine()));
            return held.isZero() ? "" : Words.text("stake.ifFunded", held);
        }
        Amount returned = schedule.mine(Schedule.State.RETURNED);
        return returned.isZero() || schedule.refundable().isPresent() ? "" : Words.text("stake.returned", returned);
    }

    private static String describeWaiting(Campaign campaign, Instant now) {
        if (!OptionAction.LEAVE.isOpen(campaign, now)) {
            return "";
        }
        Schedule.Line next = campaign.schedule(now).first(Schedule.State.HELD).orElseThrow();
        return campaign.schedule(next.opens())
                .onLeaving()
                .map(less -> Words.text("stake.leaveLater", next.number(), next.opens(), less))
                .orElseGet(() -> Words.text("stake.leaveUntil", next.opens()));
    }

    private static String describeLeaving(Campaign campaign, Instant now) {
        if (!campaign.viewerHasLeft()) {
            return "";
        }
        // The contract forgets a pledge once all of it has come back.
        if (!campaign.isBackedByViewer()) {
            return Words.text("stake.left.settled");
        }
        Amount taken = campaign.schedule(now).iLeftWith();
        Amount rest = campaign.fund()
                .asset()
                .units(campaign.state().backer().pledge())
                .minusOrZero(taken);
        return Words.text(rest.isZero() ? "stake.left.whole" : "stake.left", taken, rest);
    }
}
