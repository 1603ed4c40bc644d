package groundswell.app.stages;

import groundswell.app.words.Words;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Refusal;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A stage of a campaign that is not launched yet.
 *
 * @param delay after the deadline
 * @param promise what the creator will have done by then; may be empty
 */
public record PlannedStage(int percent, Duration delay, String promise) {
    /** Why the stages, in this order, are no schedule. No stages at all are fine. */
    public static Optional<Refusal> objection(List<PlannedStage> stages) {
        if (stages.size() > CrowdFundOptions.MAX_STAGES) {
            return Optional.of(Words.refusal("BadSchedule.count", stages.size(), CrowdFundOptions.MAX_STAGES));
        }
        long sum = stages.stream().mapToLong(PlannedStage::percent).sum();
        return IntStream.range(0, stages.size())
                .mapToObj(place -> objection(stages, place))
                .flatMap(Optional::stream)
                .findFirst()
                .or(() -> stages.isEmpty() || sum == 100
                        ? Optional.empty()
                        : Optional.of(Words.refusal("BadSchedule.sum", sum)));
    }

    /** Such as "30% at once". */
    public String inWords() {
        return Words.text("stage.planned", percent, Schedule.when(delay));
    }

    @API(status = API.Status.INTERNAL)
    public CampaignOptions.StageTerms terms() {
        return new CampaignOptions.StageTerms(percent, delay.toSeconds(), promise);
    }

    private static Optional<Refusal> objection(List<PlannedStage> stages, int place) {
        PlannedStage stage = stages.get(place);
        int number = place + 1;
        int bytes = stage.promise.getBytes(StandardCharsets.UTF_8).length;
        if (stage.percent < 1 || stage.percent > 100) {
            return Optional.of(Words.refusal("BadSchedule.percent", number));
        }
        if (stage.delay.isNegative() || stage.delay.compareTo(CrowdFundOptions.MAX_STAGE_DELAY) > 0) {
            return Optional.of(Words.refusal("BadSchedule.late", number, CrowdFundOptions.MAX_STAGE_DELAY.toDays()));
        }
        if (place > 0 && stage.delay.toSeconds() <= stages.get(place - 1).delay.toSeconds()) {
            return Optional.of(Words.refusal("BadSchedule.order", number, place));
        }
        return bytes > CrowdFundOptions.MAX_COMMITMENT_BYTES
                ? Optional.of(Words.refusal("TooLong.promise", number, bytes, CrowdFundOptions.MAX_COMMITMENT_BYTES))
                : Optional.empty();
    }
}
