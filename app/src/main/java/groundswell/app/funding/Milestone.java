package groundswell.app.funding;

import groundswell.app.stages.Schedule;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apiguardian.api.API;

/** A turn that a campaign can take between two readings, of which its backers or its creator want to hear. */
public enum Milestone {
    GOAL_REACHED,
    EXTENDED,
    DEADLINE_NEAR,
    REFUND_READY,
    CLAIM_READY;

    private static final Duration NEAR = Duration.ofDays(1);

    public static boolean concernsViewer(Campaign campaign) {
        return !campaign.mine().isZero()
                || campaign.isBackedByViewer()
                || campaign.isViewersOwn()
                || campaign.beneficiary().equals(campaign.viewer());
    }

    public boolean wasPassed(Campaign before, Instant then, Campaign after, Instant now) {
        if (this == EXTENDED) {
            // Its creator has just been told so.
            return after.end().isAfter(before.end()) && !after.isViewersOwn();
        }
        return holds(after, now) && (!holds(before, then) || lastStageDue(after, now) > lastStageDue(before, then));
    }

    public boolean isAboutMoneyDue() {
        return this == REFUND_READY || this == CLAIM_READY;
    }

    public String describe(Campaign campaign, Instant now) {
        return Words.text(
                "milestone",
                this,
                this == REFUND_READY ? campaign.refundable(now) : campaign.mine(),
                this == CLAIM_READY ? campaign.claimable(now) : campaign.pledged(),
                campaign.end(),
                Times.span(Duration.between(now, campaign.end())));
    }

    /** Tells apart the times that it can be passed: for each deadline, and for each stage. */
    @API(status = API.Status.INTERNAL)
    public Object occasion(Campaign campaign, Instant now) {
        return this == GOAL_REACHED ? "" : List.of(campaign.end(), lastStageDue(campaign, now));
    }

    /** Zero without stages, and for what is not about money. */
    private int lastStageDue(Campaign campaign, Instant now) {
        Schedule.State due = this == CLAIM_READY ? Schedule.State.CLAIMABLE : Schedule.State.RETURNED;
        return campaign.schedule(now).lines().stream()
                .filter(line -> isAboutMoneyDue() && line.state() == due)
                .mapToInt(Schedule.Line::number)
                .max()
                .orElse(0);
    }

    private boolean holds(Campaign campaign, Instant now) {
        return switch (this) {
            case GOAL_REACHED -> campaign.goalIsMet() && !campaign.isDeleted();
            case EXTENDED -> false;
            case DEADLINE_NEAR ->
                campaign.phase(now) == Phase.OPEN && !now.plus(NEAR).isBefore(campaign.end());
            case REFUND_READY -> CampaignAction.REFUND.isOpen(campaign, now);
            case CLAIM_READY -> CampaignAction.CLAIM.isOpen(campaign, now);
        };
    }
}
