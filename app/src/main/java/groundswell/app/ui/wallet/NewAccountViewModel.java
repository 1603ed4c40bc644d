package groundswell.app.ui.wallet;

import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Creates a keystore or imports one, and makes it the present account. */
final class NewAccountViewModel {
    private static final int SHORTEST_PASSWORD = 8;

    final StringProperty password = new SimpleStringProperty("");
    final StringProperty repeated = new SimpleStringProperty("");
    final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty working = new SimpleBooleanProperty();
    final StringProperty problem = new SimpleStringProperty("");
    final ObservableValue<Verdict<Boolean>> strength;
    final ObservableValue<Verdict<Boolean>> match;
    final ObservableValue<Boolean> canCreate;
    final ObservableValue<Boolean> canImport;

    private final Services services;
    private final Scope scope;
    private final Keystores keystores;
    private final Runnable finished;

    NewAccountViewModel(Services services, Scope scope, Runnable finished) {
        this.services = services;
        this.scope = scope;
        this.keystores = services.session().accounts().keystores();
        this.finished = finished;
        strength = scope.derive(
                () -> password.get().length() < SHORTEST_PASSWORD
                        ? Verdict.waiting(Words.text("create.short", SHORTEST_PASSWORD))
                        : Verdict.fine(true, ""),
                password);
        match = scope.derive(this::compare, password, repeated);
        canCreate = scope.derive(
                () -> strength.getValue().isFine() && match.getValue().isFine() && !working.get(),
                strength,
                match,
                working);
        canImport = scope.derive(() -> file.get().isPresent() && !working.get(), file, working);
        scope.onClose(() -> {
            password.set("");
            repeated.set("");
        });
    }

    void chooseFile() {
        services.files().open(Words.text("import.choose")).ifPresent(chosen -> file.set(Optional.of(chosen)));
    }

    void create() {
        if (canCreate.getValue()) {
            add(secret -> {
                try (Key key = Key.generate()) {
                    return keystores.add(key, secret);
                }
            });
        }
    }

    void importFile() {
        if (canImport.getValue()) {
            Path chosen = file.get().orElseThrow();
            add(secret -> keystores.importKeystore(chosen, secret));
        }
    }

    private void add(Function<char[], Address> store) {
        char[] secret = password.get().toCharArray();
        working.set(true);
        problem.set("");
        services.background()
                .fetch(
                        () -> {
                            try {
                                return store.apply(secret);
                            } finally {
                                Arrays.fill(secret, '\0');
                            }
                        },
                        address -> {
                            if (scope.isOpen()) {
                                finished.run();
                            }
                            services.live().actAs(address, services.dialogs()::report);
                            services.dialogs().announce(Words.text("wallet.added", address.brief()));
                        },
                        failure -> {
                            working.set(false);
                            problem.set(failure.getMessage());
                        });
    }

    private Verdict<Boolean> compare() {
        if (password.get().equals(repeated.get())) {
            return Verdict.fine(true, "");
        }
        return password.get().startsWith(repeated.get())
                ? Verdict.waiting("")
                : Verdict.refused(Words.text("create.mismatch"));
    }
}
