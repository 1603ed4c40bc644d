package groundswell.app.ui.rounds.detail;

import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundId;
import groundswell.app.funding.Standings;
import groundswell.app.index.Index;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.Stories;
import groundswell.app.ui.model.TimeSkip;
import groundswell.app.words.Words;
import groundswell.contracts.RoundOutcome;
import groundswell.contracts.RoundPhase;
import java.util.List;
import java.util.Optional;
import java.util.function.LongFunction;
import javafx.beans.value.ObservableValue;

/** One round, with its projects and their matches as the chain has them now. */
final class RoundViewModel {
    /** The projects, with the matches worked out from them. */
    record Reading(Lineup lineup, Standings standings) {}

    final ObservableValue<Round> round;
    final ObservableValue<Standing> standing;
    /** Empty until the projects have been read for the present account. */
    final ObservableValue<Optional<Reading>> reading;
    /** Why the projects are not there, or may be out of date; empty if all is well. */
    final ObservableValue<String> status;

    final ObservableValue<String> story;
    final ObservableValue<String> byline;
    final ObservableValue<String> explanation;

    /** If the round vanishes, as in a reset, this keeps its first reading until the page is replaced. */
    RoundViewModel(Live live, Index index, Scope scope, Round first) {
        round = scope.derive(() -> find(live, first.id()).orElse(first), live.snapshot());
        standing = scope.derive(() -> Standing.of(round.getValue(), live.now().getValue()), round, live.now());
        Loader<Reading> projects = new Loader<>(live, scope, round, asked -> {
            Lineup lineup = index.projects(asked);
            return new Reading(lineup, new Standings(lineup));
        });
        reading = scope.derive(
                () -> projects.value()
                        .getValue()
                        .filter(found -> found.lineup()
                                .round()
                                .viewer()
                                .equals(round.getValue().viewer())),
                projects.value(),
                round);
        status = scope.firstOf(List.of(
                projects.problem().map(cause -> cause.isEmpty() ? "" : Words.text("round.failed", cause)),
                reading.map(found -> found.isEmpty() ? Words.text("common.loading") : "")));
        story = Stories.of(live, scope, () -> index.description(first));
        byline = scope.derive(
                () -> round.getValue().isViewersOwn()
                        ? Words.text("round.byYou")
                        : Words.text("round.by", live.nameOf(first.organiser())),
                round,
                live.account(),
                live.nameChanges());
        explanation = scope.derive(
                () -> {
                    Round shown = round.getValue();
                    if (shown.isInReview(live.now().getValue())) {
                        return Words.text("roundExplain.review", shown.reviewEnd());
                    }
                    if (shown.isGuarded() && shown.phase(live.now().getValue()) == RoundPhase.UPCOMING) {
                        return Words.text("roundExplain.guarded", shown.start());
                    }
                    return Words.text(
                            "roundExplain",
                            shown.phase(live.now().getValue()),
                            shown.start(),
                            shown.end(),
                            shown.collectDeadline().orElse(shown.end()));
                },
                round,
                live.now());
    }

    static Optional<Round> find(Live live, RoundId id) {
        return live.rounds().stream().filter(found -> found.id().equals(id)).findFirst();
    }

    /** Empty once it was ended by hand. */
    ObservableValue<Optional<TimeSkip.Span>> span() {
        return round.map(shown -> Optional.of(new TimeSkip.Span(
                        shown.start(),
                        shown.end(),
                        Optional.empty(),
                        Optional.of(shown.reviewEnd()).filter(end -> shown.isGuarded())))
                .filter(span -> shown.state().outcome() == RoundOutcome.UNDECIDED));
    }

    /** Gives the title for a project's number. */
    ObservableValue<LongFunction<String>> titles() {
        return reading.map(found ->
                number -> found.flatMap(present -> present.lineup().project(number))
                        .map(Project::title)
                        .orElseGet(() -> Words.text("project.untitled", Long.toString(number))));
    }
}
