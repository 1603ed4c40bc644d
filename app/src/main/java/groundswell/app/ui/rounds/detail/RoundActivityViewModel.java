package groundswell.app.ui.rounds.detail;

import groundswell.app.funding.Round;
import groundswell.app.index.Activity;
import groundswell.app.index.Index;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Timeline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** A round's last events. It fetches and reads only as far back as the page shows. */
final class RoundActivityViewModel {
    private record Question(Round round, int rows) {}

    /** The oldest first. It {@code suffices} if none is missing among them or among the rows that were asked for. */
    private record Excerpt(List<Activity> events, boolean suffices) {}

    final ObservableValue<List<Activity>> events;

    /** Why events may be missing; empty if none is. */
    final ObservableValue<String> status;

    private final Scope scope;
    private final ObjectProperty<Integer> rows = new SimpleObjectProperty<>(Paged.needed(Timeline.FIRST_LINES));

    RoundActivityViewModel(Live live, Index index, Scope scope, ObservableValue<Round> round) {
        this.scope = scope;
        Loader<Excerpt> loader = new Loader<>(
                live, scope, scope.derive(() -> new Question(round.getValue(), rows.get()), round, rows), asked -> {
                    boolean suffices = index.syncNewest(asked.round(), asked.rows());
                    List<Activity> newest = new ArrayList<>(index.newest(asked.round(), asked.rows()));
                    Collections.reverse(newest);
                    return new Excerpt(newest, suffices);
                });
        events = loader.value().map(loaded -> loaded.map(Excerpt::events).orElse(List.of()));
        status = Timeline.status(scope, loader, Excerpt::suffices);
    }

    /** Keeps the events deep enough for a list that is made from them. */
    void supply(Paged<?> list) {
        ObservableValue<Integer> needed = list.needed();
        scope.watch(() -> rows.set(Math.max(rows.get(), needed.getValue())), needed);
    }
}
