package groundswell.app.ui.settings;

import groundswell.app.session.Wallet;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;

/** How long the window may stand unused before the wallet locks. */
final class LockViewModel {
    static final List<Duration> CHOICES =
            Stream.of(1, 5, 15, 60, 0).map(Duration::ofMinutes).toList();

    private static final Duration NOT_READ_YET = Duration.ofMinutes(-1);

    final ObjectProperty<Duration> after = new SimpleObjectProperty<>(NOT_READ_YET);

    private final Live live;
    private final Dialogs dialogs;
    private final Wallet wallet;
    private volatile Duration wanted = NOT_READ_YET;

    LockViewModel(Live live, Dialogs dialogs, Wallet wallet, Scope scope) {
        this.live = live;
        this.dialogs = dialogs;
        this.wallet = wallet;
        scope.watch(this::save, after);
        show();
    }

    static String name(Duration idle) {
        return Words.text("settings.lock.after", idle.toMinutes());
    }

    private void show() {
        live.background()
                .fetch(
                        wallet::lockAfter,
                        stored -> {
                            wanted = stored;
                            after.set(stored);
                        },
                        dialogs::report);
    }

    private void save() {
        if (after.get().equals(wanted)) {
            return;
        }
        wanted = after.get();
        live.background().run(this::write, () -> live.reloadAccounts(dialogs::report), failure -> {
            dialogs.report(failure);
            show();
        });
    }

    // Of two quick choices, the later one is written last.
    private synchronized void write() {
        wallet.setLockAfter(wanted);
    }
}
