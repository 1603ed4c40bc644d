package groundswell.app.ui.model;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundAction;
import groundswell.app.stages.Schedule;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import groundswell.contracts.RoundPhase;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;

/**
 * How a campaign or a round is doing, in the words that its card and its page share.
 *
 * @param progress from 0 to 1, for a bar
 * @param call what is waiting for the viewer, or what they have pledged; may be empty
 * @param features whether it has stages or tiers; may be empty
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
        String call,
        String features) {

    private static final BigInteger MOST_PERCENT = BigInteger.valueOf(99_999);

    private record Status(String text, Tone tone) {}

    public Standing(
            String status,
            Tone tone,
            String raised,
            String goal,
            String percent,
            double progress,
            String backers,
            String time,
            String call) {
        this(status, tone, raised, goal, percent, progress, backers, time, call, "");
    }

    public static Standing of(Campaign campaign, Instant now) {
        Status status = status(campaign, now);
        BigInteger percent = campaign.percentFunded();
        return new Standing(
                status.text(),
                status.tone(),
                Words.amounts().brief(campaign.pledged()),
                campaign.isDeleted() ? "" : Words.text("standing.goal", campaign.goal()),
                Words.text(percent.compareTo(MOST_PERCENT) > 0 ? "percent.over" : "percent", percent.min(MOST_PERCENT)),
                Math.min(1, percent.doubleValue() / 100),
                campaign.backers().isPresent()
                        ? Words.text("standing.backers", campaign.backers().getAsLong())
                        : Words.text("standing.classic"),
                time(campaign, now),
                call(campaign, now),
                features(
                        campaign.hasStages(),
                        !campaign.state().details().tiers().isEmpty()));
    }

    /** For the preview of one that is still being written. */
    public static Standing atFirst(PeriodInput period, String raised, String percent, String backers) {
        Phase phase = period.opensLater() ? Phase.UPCOMING : Phase.OPEN;
        return new Standing(
                Words.text("status", phase),
                tone(phase),
                raised,
                "",
                percent,
                0,
                backers,
                period.countdown.getValue(),
                "");
    }

    /** What an open campaign's options mean for backers' money. */
    public static String terms(boolean keepWhatYouRaise, boolean mayCloseEarly, Instant end) {
        String funding = keepWhatYouRaise ? "explain.keep" : "explain.allOrNothing";
        return Words.text(mayCloseEarly ? funding + ".mayClose" : funding, end);
    }

    /** The same where the campaign may have a fair finish, which takes the danger out of an early close. */
    public static String terms(boolean keepWhatYouRaise, boolean mayCloseEarly, boolean fairFinish, Instant end) {
        if (!fairFinish) {
            return terms(keepWhatYouRaise, mayCloseEarly, end);
        }
        return terms(keepWhatYouRaise, false, end) + " "
                + Words.text(mayCloseEarly ? "explain.fairFinish.mayClose" : "explain.fairFinish");
    }

    /** Whether the later stages have nothing to pay. */
    public static boolean everybodyLeft(Campaign campaign, Schedule schedule) {
        return schedule.leavers() > 0
                && schedule.leavers() == campaign.backers().orElse(0);
    }

    /** A round has no goal, so its bar shows how much of its time has passed. */
    public static Standing of(Round round, Instant now) {
        RoundPhase phase = round.phase(now);
        double length = Math.max(
                1, round.state().terms().endAt() - round.state().terms().startAt());
        double passed = Duration.between(round.start(), now).toSeconds() / length;
        Tone tone = switch (phase) {
            case OPEN -> Tone.ACCENT;
            case FINALIZED -> Tone.SUCCESS;
            case ENDED, CANCELLED -> Tone.WARNING;
            case UPCOMING, LAPSED -> Tone.NEUTRAL;
        };
        return new Standing(
                round.isInReview(now) ? Words.text("roundStatus.review") : Words.text("roundStatus", phase),
                tone,
                Words.text("standing.pool", Words.amounts().brief(round.pool())),
                "",
                Words.text("standing.projects", round.state().admitted()),
                phase.isBeforeEnd() ? Math.max(0, passed) : 1,
                Words.text("standing.donors", round.state().donors()),
                phase == RoundPhase.CANCELLED
                        ? Words.text("roundStatus", phase)
                        : round.isInReview(now)
                                ? Words.text("time.reviewLeft", Times.span(Duration.between(now, round.reviewEnd())))
                                : time(round.start(), round.end(), phase.isBeforeEnd(), now),
                call(round, now));
    }

    private static String call(Round round, Instant now) {
        if (RoundAction.COLLECT.isOpen(round, now)) {
            return Words.text("call.collect", Words.amounts().brief(round.due(now)));
        }
        if (!round.given().isZero()) {
            return Words.text("call.gave", round.given());
        }
        return round.isViewersOwn() ? Words.text("call.ownRound") : "";
    }

    private static Status status(Campaign campaign, Instant now) {
        Phase phase = campaign.phase(now);
        Schedule schedule = campaign.schedule(now);
        if (phase == Phase.OPEN && campaign.goalIsMet()) {
            return new Status(Words.text("status.goalMet"), Tone.SUCCESS);
        }
        if (campaign.wasGivenBack()) {
            return new Status(Words.text("status.givenBack"), Tone.WARNING);
        }
        if (everybodyLeft(campaign, schedule)) {
            return new Status(Words.text("status.allLeft"), Tone.WARNING);
        }
        if (schedule.isRunning() && phase == Phase.CLAIMABLE) {
            List<Schedule.Line> stages = schedule.lines();
            long opened = stages.stream()
                    .filter(stage -> stage.state() != Schedule.State.HELD)
                    .count();
            return new Status(Words.text("status.stage", opened, stages.size()), Tone.SUCCESS);
        }
        if (schedule.first(Schedule.State.PAID).isPresent()
                && schedule.first(Schedule.State.RETURNED).isPresent()) {
            return new Status(Words.text("status.partlyPaid"), Tone.WARNING);
        }
        return new Status(Words.text("status", phase), tone(phase));
    }

    private static String features(boolean hasStages, boolean hasTiers) {
        if (hasStages) {
            return Words.text(hasTiers ? "card.stagesAndTiers" : "card.stages");
        }
        return hasTiers ? Words.text("card.tiers") : "";
    }

    private static String time(Campaign campaign, Instant now) {
        Phase phase = campaign.phase(now);
        if (phase == Phase.CANCELLED) {
            return Words.text("time.never");
        }
        Schedule schedule = campaign.schedule(now);
        return schedule.first(Schedule.State.HELD)
                .filter(next -> !everybodyLeft(campaign, schedule))
                .map(next ->
                        Words.text("time.nextStage", next.number(), Times.span(Duration.between(now, next.opens()))))
                .orElseGet(() ->
                        time(campaign.start(), campaign.end(), phase == Phase.UPCOMING || phase == Phase.OPEN, now));
    }

    private static Tone tone(Phase phase) {
        return switch (phase) {
            case OPEN -> Tone.ACCENT;
            case CLAIMABLE, CLAIMED -> Tone.SUCCESS;
            case FAILED, CALLED_OFF, UNCLAIMED -> Tone.WARNING;
            case UPCOMING, CANCELLED -> Tone.NEUTRAL;
        };
    }

    private static String time(Instant start, Instant end, boolean running, Instant now) {
        if (!running) {
            return Words.text("time.ended", Times.ago(end, now));
        }
        return now.isBefore(start)
                ? Words.text("time.opensIn", Times.span(Duration.between(now, start)))
                : Words.text("time.left", Times.span(Duration.between(now, end)));
    }

    private static String call(Campaign campaign, Instant now) {
        if (CampaignAction.CLAIM.isOpen(campaign, now)) {
            return Words.text("call.claim");
        }
        if (CampaignAction.REFUND.isOpen(campaign, now)) {
            return Words.text("call.refund", campaign.refundable(now));
        }
        if (campaign.viewerHasLeft()) {
            return Words.text("call.left");
        }
        if (!campaign.mine().isZero()) {
            return Words.text("call.backed", campaign.mine());
        }
        return campaign.isViewersOwn() ? Words.text("call.own") : "";
    }
}
