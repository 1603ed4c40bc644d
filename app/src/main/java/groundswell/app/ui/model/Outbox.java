package groundswell.app.ui.model;

import groundswell.app.funding.Status;
import groundswell.app.words.Words;
import groundswell.wallet.tx.Journal.Listing;
import groundswell.wallet.tx.Tracker;
import groundswell.wallet.tx.Transaction;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Follows the journal's transactions, whichever process signed them, and tells the outcomes that nobody else will. */
public final class Outbox {
    private static final long THOROUGH_SECONDS = 60;
    private static final long PENDING_SECONDS = 2;

    private final Tracker tracker;
    private final Background background;
    private final Dialogs dialogs;
    private final Scope scope;
    private final ObjectProperty<Optional<Listing>> reading = new SimpleObjectProperty<>(Optional.empty());
    private final Set<String> announced = new HashSet<>();
    private boolean busy;
    private boolean due;
    private boolean thoroughDue;

    public Outbox(Tracker tracker, Live live, Background background, Dialogs dialogs, Scope scope) {
        this.tracker = tracker;
        this.background = background;
        this.dialogs = dialogs;
        this.scope = scope;
        scope.watch(() -> look(true), every(THOROUGH_SECONDS, live), scope.derive(live::epoch, live.snapshot()));
        scope.watch(() -> look(false), every(PENDING_SECONDS, live), live.pending());
    }

    /** Newest first. Empty until the journal has been read. */
    public ObservableValue<Optional<List<Transaction>>> transactions() {
        return reading.map(found -> found.map(Listing::transactions));
    }

    public ObservableValue<List<Path>> damaged() {
        return reading.map(found -> found.map(Listing::damaged).orElse(List.of()));
    }

    /** How many payments wait for a block. A replacement is not one more. */
    public ObservableValue<Long> waiting() {
        return transactions()
                .map(found -> found.orElse(List.of()))
                .map(all -> all.stream()
                        .filter(tx -> tx.isPending() && !tx.isOutbidAmong(all))
                        .count());
    }

    /** Asks now about all that is not final. */
    public void refresh() {
        look(true);
    }

    public void refreshPending() {
        look(false);
    }

    private ObservableValue<Long> every(long seconds, Live live) {
        return scope.derive(() -> live.now().getValue().getEpochSecond() / seconds, live.now());
    }

    private void look(boolean thorough) {
        thoroughDue |= thorough;
        due = busy;
        if (busy || !scope.isOpen()) {
            return;
        }
        boolean all = thoroughDue;
        thoroughDue = false;
        busy = true;
        background.fetch(
                () -> tracker.refreshAndList(all),
                found -> {
                    show(found);
                    next();
                },
                failure -> next());
    }

    private void show(Listing found) {
        if (!reading.get().equals(Optional.of(found))) {
            reading.set(Optional.of(found));
        }
        for (Transaction tx : found.transactions()) {
            if (scope.isOpen()
                    && tx.isNews()
                    && announced.add(tx.hash() + tx.fate().state())) {
                dialogs.announce(
                        Words.text("news", Status.of(tx), tx.title(), tx.fate().reason()));
                background.run(() -> tracker.told(tx.hash()), () -> {}, failure -> {});
            }
        }
    }

    private void next() {
        busy = false;
        if (due) {
            look(false);
        }
    }
}
