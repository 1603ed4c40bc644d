package groundswell.app.ui.settings;

import groundswell.app.session.Wallet;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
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

    private final Services services;
    private final Wallet wallet;
    private volatile Duration wanted = NOT_READ_YET;

    LockViewModel(Services services, Scope scope) {
        this.services = services;
        this.wallet = services.session().accounts().wallet();
        scope.watch(this::save, after);
        show();
    }

    static String name(Duration idle) {
        return Words.text("settings.lock.after", idle.toMinutes());
    }

    private void show() {
        services.background()
                .fetch(
                        wallet::lockAfter,
                        stored -> {
                            wanted = stored;
                            after.set(stored);
                        },
                        services.dialogs()::report);
    }

    private void save() {
        if (after.get().equals(wanted)) {
            return;
        }
        wanted = after.get();
        services.background()
                .run(this::write, () -> services.live().reloadAccounts(services.dialogs()::report), failure -> {
                    services.dialogs().report(failure);
                    show();
                });
    }

    // Of two quick choices, the later one is written last.
    private synchronized void write() {
        wallet.setLockAfter(wanted);
    }
}
