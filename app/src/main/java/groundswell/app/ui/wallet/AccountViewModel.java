package groundswell.app.ui.wallet;

import groundswell.app.session.Account;
import groundswell.app.session.Accounts;
import groundswell.app.session.Wallet;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** What can be done to one account, each behind a sheet. */
final class AccountViewModel {
    final StringProperty name;
    final ObservableValue<Verdict<String>> nameVerdict;
    final StringProperty password;
    final NewPasswordInput newPassword;
    final BooleanProperty understood = new SimpleBooleanProperty();

    private final Account account;
    private final SheetTask work;
    private final Accounts accounts;
    private final Live live;
    private final FilePicker files;
    private final Scope scope;
    private final Wallet wallet;
    private final Address address;

    AccountViewModel(Accounts accounts, Live live, FilePicker files, Scope scope, SheetTask work, Account account) {
        this.accounts = accounts;
        this.live = live;
        this.files = files;
        this.scope = scope;
        this.work = work;
        this.account = account;
        address = account.address();
        wallet = accounts.wallet();
        password = work.secret();
        newPassword = new NewPasswordInput(scope, work);
        name = new SimpleStringProperty(account.name());
        nameVerdict = scope.derive(
                () -> Verdict.trying(() -> Verdict.fine(Wallet.checkName(name.get(), Optional.of(address), all()), "")),
                name);
    }

    void unlock() {
        work.run(SheetTask.with(password, secret -> accounts.unlock(address, secret)), signer -> {
            if (scope.isOpen()) {
                work.finish(Words.text("unlock.done", account.name()));
            } else {
                // Leaving the sheet still counts while the key is being unlocked.
                siblings().forEach(accounts::lock);
            }
        });
    }

    void addSibling() {
        work.run(
                SheetTask.with(
                        password,
                        secret -> wallet.add(Optional.empty(), keystores -> keystores.addAccount(address, secret))),
                work::finishAs);
    }

    void rename() {
        String typed = name.get();
        work.run(
                () -> wallet.rename(address, typed), renamed -> work.finish(Words.text("rename.done", renamed.name())));
    }

    void export() {
        Optional<Path> chosen = files.save(Words.text("wallet.export"), address + ".json");
        chosen.ifPresent(file -> work.run(
                SheetTask.with(password, secret -> {
                    wallet.keystores().export(address, secret, file);
                    return Words.text("wallet.exported", file.getFileName());
                }),
                work::finish));
    }

    void changePassword() {
        char[] chosen = newPassword.text.get().toCharArray();
        Supplier<String> change = SheetTask.with(password, old -> {
            try {
                wallet.keystores().changePassword(address, old, chosen);
                return Words.text("passwd.done");
            } finally {
                Arrays.fill(chosen, '\0');
            }
        });
        work.run(change, work::finish);
    }

    String removalWarning() {
        return Wallet.removalWarning(account, all());
    }

    void remove() {
        work.run(
                () -> {
                    wallet.remove(address);
                    accounts.lock(address);
                    return Words.text("remove.done", account.name());
                },
                work::finish);
    }

    private List<Address> siblings() {
        return all().stream()
                .filter(other -> other.address().equals(address)
                        || (other.phrase().isPresent() && other.phrase().equals(account.phrase())))
                .map(Account::address)
                .toList();
    }

    private List<Account> all() {
        return live.accounts().getValue();
    }
}
