package groundswell.app.ui.rounds;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.ui.lists.ListState;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Standing;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The rounds of all connected contracts: those still running first, and then the newest. */
final class RoundsViewModel {
    record Entry(Round round, String organiser, Standing standing) {}

    final ObservableValue<List<Entry>> entries;
    final ObservableValue<ListState> state;

    RoundsViewModel(Live live, Hidden hidden, Scope scope) {
        entries = scope.derive(
                () -> select(live, hidden),
                live.snapshot(),
                live.now(),
                live.account(),
                live.nameChanges(),
                hidden.choices());
        state = scope.derive(
                () -> ListState.whyNone(live, Fund.Kind.ROUNDS)
                        .orElse(entries.getValue().isEmpty() ? ListState.ALL_HIDDEN : ListState.LISTED),
                entries,
                live.snapshot(),
                live.trouble());
    }

    private static List<Entry> select(Live live, Hidden hidden) {
        Instant now = live.now().getValue();
        return live.rounds().stream()
                .filter(round -> !hidden.has(round.organiser()))
                .sorted(Comparator.<Round, Boolean>comparing(
                                round -> !round.phase(now).isBeforeEnd())
                        .thenComparingLong(round -> -round.state().createdBlock()))
                .map(round -> new Entry(round, live.nameOf(round.organiser()), Standing.of(round, now)))
                .toList();
    }
}
