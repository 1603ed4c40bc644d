package groundswell.app.ui.model;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;

/**
 * How a campaign is doing, in the words that its card and its page share.
 *
 * @param progress from 0 to 1, for a bar
 * @param call what is waiting for the viewer, or what they have pledged; may be empty
 */
public record Standing(
        String status,
        Tone tone,
        String raised,
        String goal,
        String percent,
        double progress,
        String backers,
        String time,
        String call) {

    private static final BigInteger MOST_PERCENT = BigInteger.valueOf(99_999);

    public static Standing of(Campaign campaign, Instant now) {
        Phase phase = campaign.phase(now);
        boolean met = phase == Phase.OPEN && campaign.goalIsMet();
        BigInteger percent = campaign.percentFunded();
        return new Standing(
                met ? Words.text("status.goalMet") : Words.text("status", phase),
                met ? Tone.SUCCESS : tone(phase),
                Words.amounts().exact(campaign.pledged()),
                Words.text("standing.goal", campaign.goal()),
                Words.text(percent.compareTo(MOST_PERCENT) > 0 ? "percent.over" : "percent", percent.min(MOST_PERCENT)),
                Math.min(1, percent.doubleValue() / 100),
                Words.text("standing.backers", campaign.state().backers()),
                time(campaign, phase, now),
                call(campaign, now));
    }

    private static Tone tone(Phase phase) {
        return switch (phase) {
            case OPEN -> Tone.ACCENT;
            case CLAIMABLE, CLAIMED -> Tone.SUCCESS;
            case FAILED, CALLED_OFF, UNCLAIMED -> Tone.WARNING;
            case UPCOMING, CANCELLED -> Tone.NEUTRAL;
        };
    }

    private static String time(Campaign campaign, Phase phase, Instant now) {
        return switch (phase) {
            case UPCOMING -> Words.text("time.opensIn", Times.span(Duration.between(now, campaign.start())));
            case OPEN -> Words.text("time.left", Times.span(Duration.between(now, campaign.end())));
            case CANCELLED -> Words.text("time.never");
            default -> Words.text("time.ended", Times.ago(campaign.end(), now));
        };
    }

    private static String call(Campaign campaign, Instant now) {
        if (CampaignAction.CLAIM.isOpen(campaign, now)) {
            return Words.text("call.claim");
        }
        if (CampaignAction.REFUND.isOpen(campaign, now)) {
            return Words.text("call.refund", campaign.mine());
        }
        if (!campaign.mine().isZero()) {
            return Words.text("call.backed", campaign.mine());
        }
        return campaign.isViewersOwn() ? Words.text("call.own") : "";
    }
}
