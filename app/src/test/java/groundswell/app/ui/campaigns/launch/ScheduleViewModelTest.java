package groundswell.app.ui.campaigns.launch;

import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.stages.PlannedStage;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ScheduleViewModelTest {
    private final ScheduleViewModel model =
            new ScheduleViewModel(new Scope(), new SimpleObjectProperty<>(Verdict.fine(USDC.of("0.05"), "")));

    @ParameterizedTest
    @EnumSource
    void everyChoiceIsAScheduleThatTheContractTakes(ScheduleChoice choice) {
        model.choose(choice);

        assertThat(model.choice().getValue()).isEqualTo(choice);
        assertThat(model.typed.getValue()).isEqualTo(choice.stages());
        assertThat(model.obstacle.getValue()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "0, 90, Stage 2 needs a whole percentage",
        "12.5, 90, Stage 2 needs a whole percentage",
        "4294967346, 90, Stage 2 needs a whole percentage",
        "50, 0, Stage 2 must open later than stage 1",
        "50, 731, 730 days after it",
        "50, 999999999999999999, 730 days after it",
        "50, -1, Stage 2 needs a whole number of days"
    })
    void aBadNumberIsRefusedAtItsField(String percent, String days, String why) {
        model.choose(ScheduleChoice.HALVES);
        StageViewModel second = model.rows.get(1);
        second.percent.set(percent);
        second.days.set(days);

        assertThat((percent.equals("50") ? second.delayVerdict : second.percentVerdict)
                        .getValue()
                        .message())
                .contains(why);
        assertThat(model.obstacle.getValue()).isEqualTo("Check stage 2.");
    }

    @Test
    void anEditedScheduleIsOnesOwnAndSurvivesALookAtTheOthers() {
        model.choose(ScheduleChoice.HALVES);
        model.rows.get(1).promise.set("Posted");
        assertThat(model.choice().getValue()).isEqualTo(ScheduleChoice.HALVES);
        model.rows.get(0).percent.set("15%");
        assertThat(model.choice().getValue()).isEqualTo(ScheduleChoice.OWN);
        assertThat(model.obstacle.getValue()).contains("come to 65%");
        assertThat(model.rows.get(0).pays.getValue()).isEqualTo(Words.text("stageForm.pays", USDC.of("0.0075")));
        model.add();

        model.choose(ScheduleChoice.AT_ONCE);
        model.choose(ScheduleChoice.OWN);

        assertThat(model.verdict.getValue().value())
                .contains(List.of(
                        new PlannedStage(15, Duration.ZERO, ""),
                        new PlannedStage(50, Duration.ofDays(90), "Posted"),
                        new PlannedStage(35, Duration.ofDays(120), "")));
    }

    @Test
    void thereAreSixStagesAtMostAndRemovingTheLastPaysAllAtOnce() {
        model.choose(ScheduleChoice.QUARTERS);
        model.rows.get(1).promise.set("p".repeat(201));
        IntStream.range(0, 3).forEach(more -> model.add());
        assertThat(model.count.getValue()).isEqualTo(6);
        assertThat(model.full.getValue()).contains("6 stages at most");

        model.remove(model.rows.get(0));
        assertThat(model.rows.get(0).promiseVerdict.getValue().message()).contains("promise of stage 1 takes 201");
        IntStream.range(0, 5).forEach(fewer -> model.remove(model.rows.get(0)));

        assertThat(model.choice().getValue()).isEqualTo(ScheduleChoice.AT_ONCE);
        assertThat(model.obstacle.getValue()).isEmpty();
    }
}
