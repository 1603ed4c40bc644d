package groundswell.app.stages;

import groundswell.app.words.Words;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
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
@API(status = API.Status.STABLE)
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

    /** This and the next two are for a form's fields. Stages count from 1. */
    public static Optional<Refusal> objectionToPercent(int number, int percent) {
        return percent < 1 || percent > 100
                ? Optional.of(Words.refusal("BadSchedule.percent", number))
                : Optional.empty();
    }

    /** {@code before} is the delay of the stage before it, if there is one. */
    public static Optional<Refusal> objectionToDelay(int number, Duration delay, Optional<Duration> before) {
        if (delay.isNegative() || delay.compareTo(CrowdFundOptions.MAX_STAGE_DELAY) > 0) {
            return Optional.of(Words.refusal("BadSchedule.late", number, CrowdFundOptions.MAX_STAGE_DELAY.toDays()));
        }
        return before.filter(earlier -> delay.toSeconds() <= earlier.toSeconds())
                .map(earlier -> Words.refusal("BadSchedule.order", number, number - 1));
    }

    public static Optional<Refusal> objectionToPromise(int number, String promise) {
        int bytes = promise.getBytes(StandardCharsets.UTF_8).length;
        return bytes > CrowdFundOptions.MAX_COMMITMENT_BYTES
                ? Optional.of(Words.refusal("TooLong.promise", number, bytes, CrowdFundOptions.MAX_COMMITMENT_BYTES))
                : Optional.empty();
    }

    /** Its share of what was raised, if nobody leaves. Rounded down. */
    public Amount partOf(Amount raised) {
        return raised.asset()
                .units(raised.units().multiply(BigInteger.valueOf(percent)).divide(BigInteger.valueOf(100)));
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
        Optional<Duration> before = place == 0 ? Optional.empty() : Optional.of(stages.get(place - 1).delay);
        return objectionToPercent(number, stage.percent)
                .or(() -> objectionToDelay(number, stage.delay, before))
                .or(() -> objectionToPromise(number, stage.promise));
    }
}
