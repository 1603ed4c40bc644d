package groundswell.app.funding;

import groundswell.app.stages.Schedule;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Phase;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.apiguardian.api.API;

/** What version 2 adds to {@link Milestone}, which stays as it is for the programs that switch over it. */
@API(status = API.Status.INTERNAL)
public enum OptionMilestone {
    /** The last days in which the viewer can leave with their part of the next stage. */
    STAGE_NEAR,
    CLOSING_EARLY,
    BACKER_LEFT,
    REVISED;

    private static final Duration NEAR = Duration.ofDays(7);

    /** The sentence for {@link #STAGE_NEAR}, which holds for days and needs no earlier reading; empty outside them. */
    public static Optional<String> stageWarning(Campaign campaign, Instant now) {
        Schedule schedule = campaign.schedule(now);
        return schedule.first(Schedule.State.HELD)
                .filter(next -> !now.plus(NEAR).isBefore(next.opens()))
                .flatMap(next -> schedule.onLeaving()
                        .map(amount -> Words.text(
                                "milestone",
                                STAGE_NEAR,
                                next.number(),
                                Times.span(Duration.between(now, next.opens())),
                                amount)));
    }

    /** What to tell the viewer, if anything. Without an earlier reading, only a warning that still holds is told. */
    public Optional<String> news(Optional<Campaign> before, Campaign after, Instant now) {
        Optional<Campaign> asBacker = before.filter(earlier -> !after.isViewersOwn());
        return switch (this) {
            case STAGE_NEAR -> stageWarning(after, now);
            case CLOSING_EARLY ->
                asBacker.filter(earlier -> after.end().isBefore(earlier.end())
                                && after.hasFairFinish()
                                && after.phase(now) == Phase.OPEN)
                        .map(earlier -> Words.text(
                                "milestone", this, after.end(), after.end().minus(CrowdFundOptions.LAST_DAY)));
            case BACKER_LEFT ->
                before.filter(earlier -> after.isViewersOwn() && leavers(after) > leavers(earlier))
                        .map(earlier -> Words.text(
                                "milestone",
                                this,
                                leavers(after) - leavers(earlier),
                                after.schedule(now)
                                        .leftWith()
                                        .minusOrZero(earlier.schedule(now).leftWith())));
            case REVISED ->
                asBacker.filter(earlier -> revision(after) > revision(earlier))
                        .map(earlier -> Words.text("milestone", this));
        };
    }

    /** Tells apart the times that it can be told. */
    public Object occasion(Campaign campaign, Instant now) {
        return switch (this) {
            case STAGE_NEAR -> campaign.schedule(now).first(Schedule.State.HELD).map(Schedule.Line::number);
            case CLOSING_EARLY -> campaign.end();
            case BACKER_LEFT -> leavers(campaign);
            case REVISED -> revision(campaign);
        };
    }

    private static long leavers(Campaign campaign) {
        return campaign.state().details().payouts().leavers();
    }

    private static long revision(Campaign campaign) {
        return campaign.state().details().lastRevisionBlock();
    }
}
