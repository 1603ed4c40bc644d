package groundswell.app.funding;

import static groundswell.app.funding.Refusals.unless;

import groundswell.app.stages.Schedule;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Phase;
import groundswell.wallet.Refusal;
import java.time.Instant;
import java.util.Optional;

/** What can be done to a campaign. Buttons, their explanations and the command line all ask here, or {@link OptionAction}. */
public enum CampaignAction {
    PLEDGE,
    UNPLEDGE,
    CLAIM,
    REFUND,
    CANCEL,
    EXTEND,
    CLOSE_EARLY,
    CALL_OFF;

    /** Whether the action belongs to this phase at all, in a campaign without stages. */
    public boolean fits(Phase phase) {
        return switch (this) {
            case PLEDGE, UNPLEDGE, EXTEND, CLOSE_EARLY, CALL_OFF -> phase == Phase.OPEN;
            case CANCEL -> phase == Phase.UPCOMING;
            case CLAIM -> phase == Phase.CLAIMABLE;
            case REFUND -> phase.refundsAreOpen();
        };
    }

    /** The same for any campaign: a stage can lapse while later ones go on. */
    public boolean fits(Campaign campaign, Instant now) {
        return fits(campaign.phase(now))
                || (this == REFUND
                        && campaign.hasStages()
                        && campaign.schedule(now).first(Schedule.State.RETURNED).isPresent());
    }

    /** Whether the contract has this action at all. */
    public boolean existsOn(Fund fund) {
        return !fund.isClassic() || (this != EXTEND && this != CLOSE_EARLY && this != CALL_OFF);
    }

    /** Why the campaign's viewer cannot do this now; empty if they can. */
    public Optional<Refusal> obstacle(Campaign campaign, Instant now) {
        if (!existsOn(campaign.fund())) {
            return Optional.of(Words.refusal("NotOnClassic.action"));
        }
        Phase phase = campaign.phase(now);
        if (!fits(campaign, now)) {
            if (this == REFUND && campaign.schedule(now).isRunning()) {
                return Optional.of(Words.refusal("NothingToRefund.stages"));
            }
            boolean onlyIfMissed = this == REFUND && campaign.fund().isClassic();
            return Optional.of(
                    wrongPhase(phase, onlyIfMissed ? Words.text("needs.missedGoal") : Words.text("needs", this)));
        }
        boolean hasPledge = !campaign.mine().isZero();
        Optional<Refusal> notCreator = unless(campaign.isViewersOwn(), "NotCreator");
        return switch (this) {
            case PLEDGE -> Optional.empty();
            case UNPLEDGE ->
                unless(hasPledge, "ExceedsPledge.none")
                        .or(() -> unless(!campaign.withdrawable(now).isZero(), "WouldSinkGoal.all"));
            case REFUND ->
                unless(
                        campaign.schedule(now).isRunning()
                                ? campaign.schedule(now).refundable().isPresent()
                                : hasPledge,
                        "NothingToRefund");
            case CLAIM ->
                unless(campaign.isViewersOwn() || campaign.beneficiary().equals(campaign.viewer()), "NotCreator.claim")
                        .or(() -> noOpenStage(campaign, now));
            case CANCEL, CALL_OFF -> notCreator;
            case EXTEND ->
                notCreator.or(() -> unless(
                        TermRules.extensionAfter(campaign, now).isBefore(campaign.latestEnd()), "EndTooLate.spent"));
            case CLOSE_EARLY ->
                notCreator
                        .or(() -> unless(campaign.state().mayCloseEarly(), "MayNotCloseEarly"))
                        .or(() -> unless(campaign.goalIsMet(), "GoalNotReached"))
                        .or(() -> unless(
                                !campaign.hasFairFinish()
                                        || now.plus(CrowdFundOptions.NOTICE).isBefore(campaign.end()),
                                "AlreadyClosing"));
        };
    }

    public boolean isOpen(Campaign campaign, Instant now) {
        return obstacle(campaign, now).isEmpty();
    }

    private static Optional<Refusal> noOpenStage(Campaign campaign, Instant now) {
        if (!campaign.hasStages() || campaign.schedule(now).claimable().isPresent()) {
            return Optional.empty();
        }
        return Optional.of(campaign.schedule(now)
                .first(Schedule.State.HELD)
                .filter(next -> !next.amount().isZero())
                .map(next -> Words.refusal("NothingToClaim.next", next.number(), next.opens()))
                .orElseGet(() -> Words.refusal("NothingToClaim.left")));
    }

    static Refusal wrongPhase(Phase phase, String advice) {
        return new Refusal("WrongPhase", (Words.text("standing", phase) + " " + advice).strip());
    }
}
