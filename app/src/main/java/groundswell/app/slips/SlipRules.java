package groundswell.app.slips;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Feature;
import groundswell.app.stages.Schedule;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.time.Instant;
import java.util.Optional;

/** Who has a use for slips, and when. */
public final class SlipRules {
    private SlipRules() {}

    /** Why nobody has a slip for this campaign; empty if it has tiers. */
    public static Optional<Refusal> obstacleToChecking(Campaign campaign) {
        return Feature.TIERS
                .obstacleOn(campaign.fund(), Words.text("slip.feature"))
                .or(() ->
                        campaign.tiers().isEmpty() ? Optional.of(Words.refusal("NoSuchTier.none")) : Optional.empty());
    }

    /** Why the campaign's viewer cannot make a slip that would count; empty if they can. */
    public static Optional<Refusal> obstacleToSigning(Campaign campaign, Instant now) {
        return obstacleToChecking(campaign).or(() -> {
            if (campaign.myTier().isEmpty()) {
                return Optional.of(Words.refusal(campaign.viewerHasLeft() ? "NoTier.left" : "NoTier"));
            }
            boolean allComesBack =
                    campaign.phase(now).refundsAreOpen() && !campaign.mine().exceeds(campaign.refundable(now));
            return allComesBack ? Optional.of(Words.refusal("NoTier.refundDue")) : Optional.empty();
        });
    }

    /** Whether the viewer is the creator, and has tiers to deliver or may come to. */
    public static boolean viewerDelivers(Campaign campaign, Instant now) {
        return campaign.isViewersOwn()
                && campaign.tiers().stream().anyMatch(tier -> tier.taken() > 0)
                && (!campaign.phase(now).refundsAreOpen()
                        || !campaign.schedule(now).total(Schedule.State.PAID).isZero());
    }
}
