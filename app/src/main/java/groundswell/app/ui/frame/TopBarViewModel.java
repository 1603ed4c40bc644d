package groundswell.app.ui.frame;

import groundswell.app.session.Account;
import groundswell.app.session.Accounts;
import groundswell.app.session.IdleLock;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Outbox;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;

/** Whether the network is live, and the account with its balance. */
final class TopBarViewModel {
    private static final int BALANCES_SHOWN = 2;

    final ObservableValue<String> balances;
    final ObservableValue<Integer> pending;
    /** Empty while the window is live. */
    final ObservableValue<String> trouble;

    private final Live live;
    private final Dialogs dialogs;
    private final Accounts accounts;

    TopBarViewModel(Live live, Dialogs dialogs, Accounts accounts, Outbox outbox, Scope scope) {
        this.live = live;
        this.dialogs = dialogs;
        this.accounts = accounts;
        this.balances = scope.derive(
                () -> live.balances().stream()
                        .limit(BALANCES_SHOWN)
                        .map(Words.amounts()::brief)
                        .collect(Collectors.joining("  ·  ")),
                live.snapshot());
        ObservableValue<Long> waiting = outbox.waiting();
        this.pending = scope.derive(() -> Math.toIntExact(waiting.getValue()), waiting);
        this.trouble = scope.derive(
                () -> live.trouble()
                        .getValue()
                        .map(cause -> live.snapshot().getValue().isEmpty()
                                ? cause
                                : Words.text("top.trouble", cause, live.now().getValue()))
                        .orElse(""),
                live.trouble(),
                live.snapshot());
    }

    ObservableValue<Optional<Account>> account() {
        return live.account();
    }

    ObservableValue<List<Account>> accounts() {
        return live.accounts();
    }

    void actAs(Account account) {
        live.actAs(account.address(), dialogs::report);
    }

    ObservableValue<Boolean> anyUnlocked() {
        return live.unlocked().map(unlocked -> !unlocked.isEmpty());
    }

    void lock() {
        accounts.lockAll();
        dialogs.announce(Words.text("wallet.nowLocked"));
    }

    IdleLock idleLock() {
        return live.idleLock();
    }

    /** Trouble with the files is left to the wallet screen, or each return to the window would raise it anew. */
    void reloadAccounts() {
        live.reloadAccounts(failure -> {});
    }
}
