package groundswell.app.ui.rings;

import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundOptionAction;
import groundswell.app.funding.RoundOptionProposals;
import groundswell.app.index.Index;
import groundswell.app.rings.RoundCheck;
import groundswell.app.rings.RoundGifts;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** A round's ring check, made anew whenever the round changes. */
final class RingCheckViewModel {
    private static final int FIRST_BARS = 12;

    /** The lengths are shares of the longest bar. */
    record Bar(RoundCheck.Line line, double match, double underCocm, boolean hasCocm, boolean mayWithhold) {}

    final ObservableValue<Optional<RoundCheck>> check;
    final Paged<Bar> bars;

    /** Why there is no check; empty if there is. */
    final ObservableValue<String> status;

    final ObservableValue<Boolean> mayWithhold;

    private final Dialogs dialogs;
    private final RoundOptionProposals proposals;

    RingCheckViewModel(
            Live live,
            Dialogs dialogs,
            Index index,
            RoundOptionProposals proposals,
            Scope scope,
            ObservableValue<Round> round) {
        this.dialogs = dialogs;
        this.proposals = proposals;
        Loader<RoundCheck> loader =
                new Loader<>(live, scope, round, asked -> RoundCheck.of(RoundGifts.read(index, asked)));
        // An earlier check would hide the very gifts that could not be read.
        check = scope.derive(
                () -> loader.value()
                        .getValue()
                        .filter(found -> loader.problem().getValue().isEmpty()),
                loader.value(),
                loader.problem());
        status = scope.firstOf(
                List.of(loader.problem(), check.map(found -> found.isEmpty() ? Words.text("common.loading") : "")));
        mayWithhold = scope.derive(
                () -> RoundOptionAction.WITHHOLD.isOpen(
                        round.getValue(), live.now().getValue()),
                round,
                live.now());
        bars = new Paged<>(scope, FIRST_BARS, () -> check.getValue().stream().flatMap(this::bars), check, mayWithhold);
    }

    static Verdict<String> judgeReason(String typed) {
        return typed.isBlank()
                ? Verdict.waiting(Words.text("withhold.reason.hint"))
                : Verdict.unless(
                        RoundOptionProposals.objectionToReason(typed.strip()),
                        typed.strip(),
                        Words.text("withhold.reason.hint"));
    }

    void withhold(Round round, Project project, String reason) {
        dialogs.review(round.id(), () -> proposals.withhold(round, project.number(), reason), receipt -> {});
    }

    private Stream<Bar> bars(RoundCheck found) {
        double longest = found.lines().stream()
                .flatMap(line -> Stream.of(line.match(), line.underCocm()))
                .mapToDouble(amount -> amount.units().doubleValue())
                .reduce(1, Math::max);
        return found.lines().stream()
                .map(line -> new Bar(
                        line,
                        line.match().units().doubleValue() / longest,
                        line.underCocm().units().doubleValue() / longest,
                        found.whyNoCocm().isEmpty(),
                        mayWithhold.getValue() && !line.project().isWithheld()));
    }
}
