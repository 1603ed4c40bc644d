package groundswell.app.ui.wallet;

import groundswell.app.session.Account;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A sheet's slow step, one at a time. If the sheet is closed meanwhile, the outcome is still told. */
final class SheetTask {
    final BooleanProperty running = new SimpleBooleanProperty();
    final ObjectProperty<Optional<Failure>> failure = new SimpleObjectProperty<>(Optional.empty());

    private final Live live;
    private final Dialogs dialogs;
    private final Scope scope;
    private final Runnable closeSheet;

    SheetTask(Live live, Dialogs dialogs, Scope scope, Runnable closeSheet) {
        this.live = live;
        this.dialogs = dialogs;
        this.scope = scope;
        this.closeSheet = closeSheet;
    }

    /** Text that is emptied when the sheet closes. */
    StringProperty secret() {
        StringProperty secret = new SimpleStringProperty("");
        scope.onClose(() -> secret.set(""));
        return secret;
    }

    ObservableValue<String> problem() {
        return failure.map(found -> found.map(Failure::getMessage).orElse(""));
    }

    /** The step, on a copy of the password as it is now, which is wiped afterwards. */
    static <T> Supplier<T> with(StringProperty password, Function<char[], T> step) {
        char[] secret = password.get().toCharArray();
        return () -> {
            try {
                return step.apply(secret);
            } finally {
                Arrays.fill(secret, '\0');
            }
        };
    }

    <T> void run(Supplier<T> step, Consumer<T> done) {
        running.set(true);
        failure.set(Optional.empty());
        live.background()
                .fetch(
                        step,
                        result -> {
                            running.set(false);
                            done.accept(result);
                        },
                        failed -> {
                            running.set(false);
                            failure.set(Optional.of(failed));
                            if (!scope.isOpen()) {
                                // Not as a sheet, which would replace whatever the person has gone on to.
                                dialogs.announce(failed.getMessage());
                            }
                        });
    }

    void finish(String news) {
        close();
        live.reloadAccounts(dialogs::report);
        dialogs.announce(news);
    }

    /** Goes on as the account. Somebody who left the sheet may be doing something else, and is not switched. */
    void finishAs(Account account) {
        if (!scope.isOpen()) {
            finish(Words.text("wallet.addedQuietly", account.name()));
            return;
        }
        close();
        live.actAs(account.address(), dialogs::report);
        dialogs.announce(Words.text("wallet.added", account.name()));
    }

    void close() {
        if (scope.isOpen()) {
            closeSheet.run();
        }
    }
}
