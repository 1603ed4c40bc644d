package groundswell.app.ui.campaigns.launch;

import groundswell.app.stages.PlannedStage;
import groundswell.app.store.Drafts;
import groundswell.app.ui.input.WholeNumbers;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** One row of the schedule. Each field is checked as it is typed, by the same rules as the launch itself. */
final class StageViewModel {
    /** Counts from 1. */
    final int number;

    final StringProperty percent = new SimpleStringProperty("");
    final StringProperty days = new SimpleStringProperty("");
    final StringProperty promise = new SimpleStringProperty("");

    final ObservableValue<Verdict<Integer>> percentVerdict;
    final ObservableValue<Verdict<Duration>> delayVerdict;
    final ObservableValue<Verdict<String>> promiseVerdict;
    /** What it would pay of the goal; empty while that is not known. */
    final ObservableValue<String> pays;

    StageViewModel(Scope scope, Optional<StageViewModel> before, ObservableValue<Verdict<Amount>> goal) {
        number = before.map(stage -> stage.number + 1).orElse(1);
        ObservableValue<Optional<Duration>> earlier = before.map(stage -> stage.delayVerdict.map(Verdict::value))
                .orElseGet(() -> new SimpleObjectProperty<>(Optional.empty()));
        percentVerdict = scope.derive(this::readPercent, percent);
        delayVerdict = scope.derive(() -> readDelay(earlier.getValue()), days, earlier);
        promiseVerdict = scope.derive(this::readPromise, promise);
        pays = scope.derive(
                () -> goal.getValue()
                        .value()
                        .filter(amount -> percentVerdict.getValue().isFine())
                        .map(amount -> Words.text("stageForm.pays", sketch().partOf(amount)))
                        .orElse(""),
                goal,
                percentVerdict);
    }

    boolean isFine() {
        return Stream.of(percentVerdict, delayVerdict, promiseVerdict)
                .allMatch(verdict -> verdict.getValue().isFine());
    }

    /** With zero for a number that is missing or wrong. */
    PlannedStage sketch() {
        return new PlannedStage(
                percentVerdict.getValue().value().orElse(0),
                delayVerdict.getValue().value().orElse(Duration.ZERO),
                promise.get().strip());
    }

    Drafts.Stage typed() {
        return new Drafts.Stage(percent.get(), days.get(), promise.get());
    }

    void fill(Drafts.Stage typed) {
        percent.set(typed.percent());
        days.set(typed.days());
        promise.set(typed.promise());
    }

    private Verdict<Integer> readPercent() {
        if (percent.get().isBlank()) {
            return Verdict.waiting("");
        }
        int share = count(percent.get().strip().replaceFirst("%$", "")).orElse(0);
        return Verdict.unless(PlannedStage.objectionToPercent(number, share), share, "");
    }

    private Verdict<Duration> readDelay(Optional<Duration> earlier) {
        if (days.get().isBlank()) {
            return Verdict.waiting("");
        }
        return count(days.get())
                .map(Duration::ofDays)
                .map(delay -> Verdict.unless(PlannedStage.objectionToDelay(number, delay, earlier), delay, ""))
                .orElseGet(() -> Verdict.refused(Words.text("stageForm.days.unreadable", number)));
    }

    private Verdict<String> readPromise() {
        String text = promise.get().strip();
        return Verdict.unless(PlannedStage.objectionToPromise(number, text), text, "");
    }

    private static Optional<Integer> count(String typed) {
        return WholeNumbers.read(typed).map(count -> (int) Math.min(count, Integer.MAX_VALUE));
    }
}
