package groundswell.app.ui.frame;

import groundswell.app.session.Account;
import groundswell.app.session.IdleLock;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Place;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;

/** The network, whether it is live, and the account with its balance. */
final class TopBarViewModel {
    private static final int BALANCES_SHOWN = 2;

    private final Services services;
    private final ObservableValue<String> balances;
    private final ObservableValue<String> trouble;
    private final ObservableValue<Integer> pending;

    TopBarViewModel(Services services, Scope scope) {
        this.services = services;
        Live live = services.live();
        this.balances = scope.derive(
                () -> live.balances().stream()
                        .limit(BALANCES_SHOWN)
                        .map(Words.amounts()::brief)
                        .collect(Collectors.joining("  ·  ")),
                live.snapshot());
        ObservableValue<Long> waiting = services.outbox().waiting();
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

    String network() {
        return services.session().networkName();
    }

    /** Empty on a test chain. */
    String moneyWarning() {
        return services.session().moneyWarning();
    }

    void openNetworks() {
        services.place().set(Place.Section.SETTINGS);
    }

    /** Empty while the window is live. */
    ObservableValue<String> trouble() {
        return trouble;
    }

    ObservableValue<Integer> pending() {
        return pending;
    }

    ObservableValue<String> balances() {
        return balances;
    }

    ObservableValue<Optional<Account>> account() {
        return services.live().account();
    }

    ObservableValue<List<Account>> accounts() {
        return services.live().accounts();
    }

    void actAs(Account account) {
        services.live().actAs(account.address(), services.dialogs()::report);
    }

    ObservableValue<Boolean> anyUnlocked() {
        return services.live().unlocked().map(unlocked -> !unlocked.isEmpty());
    }

    void lock() {
        services.session().accounts().lockAll();
        services.dialogs().announce(Words.text("wallet.nowLocked"));
    }

    IdleLock idleLock() {
        return services.live().idleLock();
    }

    /** Trouble with the files is left to the wallet screen, or each return to the window would raise it anew. */
    void reloadAccounts() {
        services.live().reloadAccounts(failure -> {});
    }

    void openWallet() {
        services.place().set(Place.Section.WALLET);
    }
}
