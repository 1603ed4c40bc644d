package groundswell.app.funding;

import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import java.time.Duration;
import java.time.Instant;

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
                || campaign.isViewersOwn()
                || campaign.beneficiary().equals(campaign.viewer());
    }

    public boolean wasPassed(Campaign before, Instant then, Campaign after, Instant now) {
        if (this == EXTENDED) {
            // Its creator has just been told so.
            return after.end().isAfter(before.end()) && !after.isViewersOwn();
        }
        return holds(after, now) && !holds(before, then);
    }

    public boolean isAboutMoneyDue() {
        return this == REFUND_READY || this == CLAIM_READY;
    }

    public String describe(Campaign campaign, Instant now) {
        return Words.text(
                "milestone",
                this,
                campaign.mine(),
                campaign.pledged(),
                campaign.end(),
                Times.span(Duration.between(now, campaign.end())));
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
