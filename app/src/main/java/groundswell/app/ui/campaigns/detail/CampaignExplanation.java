package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.stages.PlannedStage;
import groundswell.app.stages.Schedule;
import groundswell.app.stages.Schedule.State;
import groundswell.app.ui.model.Standing;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** What a campaign's phase and terms mean for people's money. */
final class CampaignExplanation {
    private CampaignExplanation() {}

    static String of(Campaign campaign, Instant now) {
        Phase phase = campaign.phase(now);
        Schedule schedule = campaign.schedule(now);
        if (campaign.isDeleted()) {
            return Words.text("explain.deleted");
        }
        if (phase == Phase.CLAIMABLE && campaign.fund().isClassic()) {
            return Words.text("explain.classicClaim");
        }
        if (phase == Phase.OPEN) {
            return whileOpen(campaign, schedule);
        }
        if (campaign.wasGivenBack()) {
            return Words.text("explain.givenBack");
        }
        return schedule.isRunning()
                ? byStage(campaign, schedule)
                : Words.text("explain", phase, campaign.start(), campaign.claimDeadline());
    }

    private static String whileOpen(Campaign campaign, Schedule schedule) {
        String terms = Standing.terms(
                campaign.state().keepWhatYouRaise(),
                campaign.state().mayCloseEarly(),
                campaign.hasFairFinish(),
                campaign.end());
        int held = schedule.lines().stream()
                .map(Schedule.Line::plan)
                .filter(stage -> !stage.delay().isZero())
                .mapToInt(PlannedStage::percent)
                .sum();
        return held == 0 ? terms : terms + " " + Words.text("explain.stages.planned", held);
    }

    private static String byStage(Campaign campaign, Schedule schedule) {
        List<String> sentences = new ArrayList<>();
        boolean hasLapsed = !schedule.total(State.RETURNED).isZero();
        if (Standing.everybodyLeft(campaign, schedule)) {
            sentences.add(Words.text("explain.stages.allLeft"));
        } else if (schedule.first(State.HELD).isPresent()) {
            sentences.add(Words.text("explain.stages.running"));
        } else if (schedule.first(State.CLAIMABLE).isPresent()) {
            sentences.add(Words.text("explain.stages.allOpen"));
        } else if (!hasLapsed) {
            sentences.add(Words.text("explain.stages.paid"));
        }
        if (hasLapsed) {
            sentences.add(Words.text("explain.stages.lapsed", schedule.total(State.RETURNED)));
        }
        return String.join(" ", sentences);
    }
}
