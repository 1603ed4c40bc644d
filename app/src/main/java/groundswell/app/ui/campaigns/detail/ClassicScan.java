package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.index.Index;
import groundswell.app.index.Scan;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Reads a classic campaign's history a stretch at a time, for as long as its page is open. */
final class ClassicScan {
    private record Turn(Campaign campaign, int number) {}

    private final IntegerProperty turns = new SimpleIntegerProperty();
    private final StringProperty progress = new SimpleStringProperty("");
    private final Loader<HistoryExcerpt> loader;

    ClassicScan(Live live, Index index, Scope scope, ObservableValue<Campaign> campaign) {
        ObservableValue<Turn> turn = scope.derive(() -> new Turn(campaign.getValue(), turns.get()), campaign, turns);
        loader = new Loader<>(live, scope, turn, next -> {
            Scan scan = index.scan(next.campaign());
            live.background().publish(() -> report(scan));
            return HistoryExcerpt.of(scan.history());
        });
    }

    Loader<HistoryExcerpt> loader() {
        return loader;
    }

    /** Empty once there is nothing left to read, and while the reading fails. */
    ObservableValue<String> progress(Scope scope) {
        return scope.derive(
                () -> loader.problem().getValue().isEmpty() ? progress.get() : "", progress, loader.problem());
    }

    private void report(Scan scan) {
        progress.set(scan.goesOn() ? Words.text("history.scanning", scan.percent()) : "");
        if (scan.goesOn()) {
            turns.set(turns.get() + 1);
        }
    }
}
