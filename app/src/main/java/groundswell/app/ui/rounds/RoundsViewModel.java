package groundswell.app.ui.rounds;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Standing;
import groundswell.contracts.Cover;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** The rounds of all connected contracts: those still running first, and then the newest. */
final class RoundsViewModel {
    enum State {
        LOADING,
        UNREACHABLE,
        NO_CONTRACT,
        NO_ROUNDS,
        ALL_HIDDEN,
        LISTED
    }

    record Entry(Round round, String organiser, Standing standing, boolean unproven) {}

    private final Services services;
    private final Live live;
    private final ObservableValue<List<Entry>> entries;
    private final ObservableValue<State> state;

    RoundsViewModel(Services services, Scope scope) {
        this.services = services;
        this.live = services.live();
        this.entries = scope.derive(
                this::select,
                live.snapshot(),
                live.now(),
                live.account(),
                services.hidden().choices());
        this.state = scope.derive(this::judge, entries, live.snapshot(), live.trouble());
    }

    ObservableValue<List<Entry>> entries() {
        return entries;
    }

    ObservableValue<State> state() {
        return state;
    }

    Object coverKey(Round round) {
        return List.of(round.id(), live.epoch());
    }

    /** Blocks. */
    Cover cover(Round round) {
        return services.session().index().description(round).cover();
    }

    void go(Place place) {
        services.place().set(place);
    }

    private List<Entry> select() {
        Instant now = live.now().getValue();
        return live.rounds().stream()
                .filter(round -> !services.hidden().has(round.organiser()))
                .sorted(Comparator.<Round, Boolean>comparing(
                                round -> !round.phase(now).isBeforeEnd())
                        .thenComparingLong(round -> -round.state().createdBlock()))
                .map(round -> new Entry(
                        round, live.nameOf(round.organiser()), Standing.of(round, now), live.isUnproven(round.fund())))
                .toList();
    }

    private State judge() {
        if (live.snapshot().getValue().isEmpty()) {
            return live.trouble().getValue().isPresent() ? State.UNREACHABLE : State.LOADING;
        }
        if (live.funds(Fund.Kind.ROUNDS).isEmpty()) {
            return State.NO_CONTRACT;
        }
        if (live.rounds().isEmpty()) {
            return State.NO_ROUNDS;
        }
        return entries.getValue().isEmpty() ? State.ALL_HIDDEN : State.LISTED;
    }
}
