package groundswell.app.ui.campaigns.launch;

import groundswell.app.stages.PlannedStage;
import groundswell.app.store.Drafts;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.money.Amount;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** When a new campaign pays its creator: all at once, by a ready schedule, or by one of their own. */
final class ScheduleViewModel {
    private static final Drafts.Stage BLANK = new Drafts.Stage("", "", "");
    private static final int DAYS_TO_NEXT = 30;

    /** As many as a campaign can have. The first {@link #count} are in use. */
    final List<StageViewModel> rows;

    final ObservableValue<Integer> count;
    /** The rows in use. */
    final ObservableValue<List<Drafts.Stage>> typed;
    /** The same with zero for each number that is missing or wrong. */
    final ObservableValue<List<PlannedStage>> sketch;
    /** The running sum, with the stages once they are a schedule. */
    final ObservableValue<Verdict<List<PlannedStage>>> verdict;
    /** What is missing or wrong; empty if nothing is. */
    final ObservableValue<String> obstacle;
    /** Why no more can be added; empty if they can. */
    final ObservableValue<String> full;

    private final ObjectProperty<Integer> inUse = new SimpleObjectProperty<>(0);
    private final ObjectProperty<ScheduleChoice> choice = new SimpleObjectProperty<>(ScheduleChoice.AT_ONCE);
    /** Remembered, so that a look at the ready schedules loses nothing. */
    private Optional<List<Drafts.Stage>> own = Optional.empty();

    private boolean choosing;

    ScheduleViewModel(Scope scope, ObservableValue<Verdict<Amount>> goal) {
        List<StageViewModel> made = new ArrayList<>();
        List<ObservableValue<?>> sources = new ArrayList<>(List.of(inUse));
        Optional<StageViewModel> before = Optional.empty();
        while (made.size() < CrowdFundOptions.MAX_STAGES) {
            StageViewModel row = new StageViewModel(scope, before, goal);
            made.add(row);
            sources.addAll(List.of(row.percent, row.days, row.promise));
            before = Optional.of(row);
        }
        rows = List.copyOf(made);
        count = inUse;
        typed = scope.derive(
                () -> used().map(StageViewModel::typed).toList(), sources.toArray(ObservableValue<?>[]::new));
        sketch = scope.derive(() -> used().map(StageViewModel::sketch).toList(), typed);
        verdict = scope.derive(this::judge, typed);
        obstacle = scope.derive(this::findObstacle, typed);
        full = scope.derive(() -> inUse.get() < rows.size() ? "" : Words.text("stageForm.full", rows.size()), inUse);
        scope.watch(this::noteEdit, scope.derive(this::numbers, typed));
    }

    ObservableValue<ScheduleChoice> choice() {
        return choice;
    }

    /** The promises stay where they are. */
    void choose(ScheduleChoice chosen) {
        List<Drafts.Stage> stages = chosen == ScheduleChoice.OWN ? own.orElseGet(this::startOfOwn) : chosen.stages();
        choosing = true;
        for (int place = 0; place < stages.size(); place++) {
            rows.get(place).percent.set(stages.get(place).percent());
            rows.get(place).days.set(stages.get(place).days());
        }
        inUse.set(stages.size());
        choosing = false;
        choice.set(chosen);
    }

    /** It takes what is left of 100%, a month after the last. */
    void add() {
        if (!full.getValue().isEmpty()) {
            return;
        }
        int left = 100 - sum();
        long days = sketch.getValue().stream()
                .mapToLong(stage -> stage.delay().toDays() + DAYS_TO_NEXT)
                .max()
                .orElse(0);
        Drafts.Stage next = new Drafts.Stage(left > 0 ? Integer.toString(left) : "", Long.toString(days), "");
        fill(Stream.concat(typed.getValue().stream(), Stream.of(next)).toList());
    }

    void remove(StageViewModel row) {
        fill(used().filter(other -> other.number != row.number)
                .map(StageViewModel::typed)
                .toList());
    }

    void fill(List<Drafts.Stage> stages) {
        own = Optional.empty();
        choosing = true;
        for (int place = 0; place < rows.size(); place++) {
            rows.get(place).fill(place < stages.size() ? stages.get(place) : BLANK);
        }
        inUse.set(Math.min(stages.size(), rows.size()));
        choosing = false;
        List<Drafts.Stage> numbers = numbers();
        Stream.of(ScheduleChoice.values())
                .filter(ready -> ready != ScheduleChoice.OWN && ready.stages().equals(numbers))
                .findFirst()
                .ifPresentOrElse(choice::set, this::noteEdit);
    }

    /** A ready schedule whose numbers are changed becomes one's own. */
    private void noteEdit() {
        if (!choosing && inUse.get() > 0) {
            own = Optional.of(numbers());
            choice.set(ScheduleChoice.OWN);
        }
    }

    private List<Drafts.Stage> startOfOwn() {
        return inUse.get() == 0 ? ScheduleChoice.OWN.stages() : numbers();
    }

    private List<Drafts.Stage> numbers() {
        return used().map(row -> new Drafts.Stage(row.percent.get(), row.days.get(), ""))
                .toList();
    }

    private Verdict<List<PlannedStage>> judge() {
        String total = Words.text("stageForm.sum", sum());
        List<PlannedStage> stages = sketch.getValue();
        return used().allMatch(StageViewModel::isFine)
                ? Verdict.unless(PlannedStage.objection(stages), stages, total)
                : Verdict.waiting(total);
    }

    private String findObstacle() {
        return used().filter(row -> !row.isFine())
                .findFirst()
                .map(row -> Words.text("missing.stage", row.number))
                .orElseGet(() ->
                        verdict.getValue().isFine() ? "" : verdict.getValue().message());
    }

    private int sum() {
        return sketch.getValue().stream().mapToInt(PlannedStage::percent).sum();
    }

    private Stream<StageViewModel> used() {
        return rows.stream().limit(inUse.get());
    }
}
