package groundswell.app.ui.wallet;

import groundswell.app.session.Account;
import groundswell.app.session.Session;
import groundswell.app.session.Wallet;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.keys.AccountPath;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.StringProperty;

/** Adds more accounts of a phrase that is in the wallet. Their addresses follow only from the phrase, so it is opened. */
final class FindAccountsViewModel {
    final BooleanProperty opened = new SimpleBooleanProperty();
    final BooleanProperty search = new SimpleBooleanProperty(true);
    final StringProperty password;
    final AccountPickerViewModel picker;

    private final Live live;
    private final Scope scope;
    private final SheetTask work;
    private final Wallet wallet;
    private final Account sibling;

    FindAccountsViewModel(Session session, Live live, Scope scope, SheetTask work, Account sibling) {
        this.live = live;
        this.scope = scope;
        this.work = work;
        this.sibling = sibling;
        wallet = session.accounts().wallet();
        password = work.secret();
        picker = new AccountPickerViewModel(session, live.background(), scope);
    }

    void open() {
        work.run(SheetTask.with(password, secret -> wallet.keystores().phrase(sibling.address(), secret)), phrase -> {
            if (!scope.isOpen()) {
                phrase.close();
                return;
            }
            picker.open(
                    phrase,
                    live.accounts().getValue().stream()
                            .filter(account -> account.phrase().equals(sibling.phrase()))
                            .toList());
            if (search.get()) {
                picker.search();
            }
            opened.set(true);
        });
    }

    void add() {
        List<AccountPath> paths = picker.chosenPaths();
        work.run(
                SheetTask.with(
                        password,
                        secret -> wallet.add(
                                Optional.empty(),
                                keystores -> keystores.addAccounts(sibling.address(), paths, secret))),
                first -> work.finish(Words.text("find.added", paths.size())));
    }
}
