package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.index.Backing;
import groundswell.app.index.Index;
import groundswell.app.index.Progress;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Fetches a campaign's history for as long as its page is open. The newest events are shown before the rest has come. */
final class HistorySync {
    // Each report lays the page out again.
    private static final Duration BETWEEN_REPORTS = Duration.ofMillis(300);

    private record Question(Campaign campaign, int rows) {}

    private record Interim(HistoryExcerpt excerpt, String progress) {}

    private final Index index;
    private final Background background;
    private final CompletableFuture<?> pageBuilt;
    private final ObjectProperty<Interim> interim = new SimpleObjectProperty<>(new Interim(HistoryExcerpt.NONE, ""));
    private final Loader<HistoryExcerpt> loader;
    private volatile boolean wanted = true;
    private volatile int rows;
    private volatile long reportedAt = System.nanoTime();

    HistorySync(
            Live live,
            Index index,
            Scope scope,
            ObservableValue<Campaign> campaign,
            ObservableValue<Integer> depth,
            CompletableFuture<?> pageBuilt) {
        this.pageBuilt = pageBuilt;
        this.index = index;
        this.background = live.background();
        scope.onClose(() -> wanted = false);
        scope.watch(() -> rows = depth.getValue(), depth);
        ObservableValue<Question> question =
                scope.derive(() -> new Question(campaign.getValue(), depth.getValue()), campaign, depth);
        this.loader = new Loader<>(live, scope, question, this::read);
    }

    Loader<HistoryExcerpt> loader() {
        return loader;
    }

    ObservableValue<HistoryExcerpt> excerpt(Scope scope) {
        return scope.derive(() -> loader.value().getValue().orElse(interim.get().excerpt()), loader.value(), interim);
    }

    /** Empty unless the first reading is under way, and a long one. */
    ObservableValue<String> progress(Scope scope) {
        return scope.derive(
                () -> loader.value().getValue().isEmpty()
                                && loader.problem().getValue().isEmpty()
                        ? interim.get().progress()
                        : "",
                interim,
                loader.value(),
                loader.problem());
    }

    private HistoryExcerpt read(Question asked) {
        Campaign campaign = asked.campaign();
        Optional<Backing> backing = index.sync(campaign, reporting(campaign))
                ? index.backing(campaign, asked.rows(), Progress.UNWATCHED)
                : Optional.empty();
        return HistoryExcerpt.read(index, campaign, asked.rows(), backing);
    }

    private Progress reporting(Campaign campaign) {
        return percent -> {
            pageBuilt.join();
            if (System.nanoTime() - reportedAt >= BETWEEN_REPORTS.toNanos()) {
                reportedAt = System.nanoTime();
                Interim next = new Interim(
                        HistoryExcerpt.read(index, campaign, rows, Optional.empty()),
                        Words.text("history.fetching", percent));
                background.publish(() -> interim.set(next));
            }
            return wanted;
        };
    }
}
