package groundswell.app.ui.wallet;

import groundswell.app.session.Account;
import groundswell.app.session.Accounts;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The accounts that can sign here, and what the present one holds. */
final class WalletViewModel {
    record Row(Account account, boolean current, boolean unlocked) {}

    private final Services services;
    private final Scope scope;
    private final Live live;
    private final Accounts accounts;
    private final IntegerProperty locks = new SimpleIntegerProperty();
    private final StringProperty damaged = new SimpleStringProperty("");

    WalletViewModel(Services services, Scope scope) {
        this.services = services;
        this.scope = scope;
        this.live = services.live();
        this.accounts = services.session().accounts();
        services.background()
                .fetch(
                        () -> accounts.keystores().damaged().stream()
                                .map(file -> Words.text("error.DamagedFile", file))
                                .collect(Collectors.joining("\n")),
                        damaged::set,
                        failure -> damaged.set(failure.getMessage()));
    }

    ObservableValue<List<Row>> rows(boolean samples) {
        return scope.derive(
                () -> live.accounts().getValue().stream()
                        .filter(account -> account.isSample() == samples)
                        .map(account -> new Row(
                                account,
                                live.account().getValue().equals(Optional.of(account)),
                                accounts.signer(account.address()).isPresent()))
                        .toList(),
                live.accounts(),
                live.account(),
                locks);
    }

    ObservableValue<List<String>> balances() {
        return scope.derive(
                () -> live.balances().stream().map(Words.amounts()::exact).toList(), live.snapshot());
    }

    /** Names the keystore files that cannot be read; empty if there are none. */
    ObservableValue<String> damaged() {
        return damaged;
    }

    void use(Account account) {
        live.actAs(account.address(), services.dialogs()::report);
    }

    void lock(Account account) {
        accounts.lock(account.address());
        locks.set(locks.get() + 1);
    }

    void export(Account account) {
        services.files()
                .save(Words.text("wallet.export"), account.address() + ".json")
                .ifPresent(file -> services.background()
                        .run(
                                () -> accounts.keystores().export(account.address(), file),
                                () -> services.dialogs().announce(Words.text("wallet.exported", file.getFileName())),
                                services.dialogs()::report));
    }
}
