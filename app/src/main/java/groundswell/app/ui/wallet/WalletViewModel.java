package groundswell.app.ui.wallet;

import groundswell.app.session.Account;
import groundswell.app.session.Accounts;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The present account with what it holds, and all the others by where their keys come from. */
final class WalletViewModel {
    record Row(Account account, boolean current, boolean unlocked) {}

    /** The accounts of one phrase, or all others of one kind. */
    record Group(Account.Kind kind, String title, List<Row> rows, boolean needsBackup) {
        Account first() {
            return rows.get(0).account();
        }
    }

    /** One, or none while there is no account. */
    final ObservableValue<List<Row>> current;

    final ObservableValue<List<Group>> groups;
    final ObservableValue<List<Row>> samples;
    final ObservableValue<Boolean> hasNoKey;
    final ObservableValue<List<Amount>> balances;
    /** Why no balance is shown; empty if there are some. */
    final ObservableValue<String> balanceStatus;
    /** Names the files that cannot be read; empty if there are none. */
    final StringProperty damaged = new SimpleStringProperty("");

    private final Accounts accounts;
    private final Live live;
    private final Dialogs dialogs;
    private final ObjectProperty<Set<Address>> notBackedUp = new SimpleObjectProperty<>(Set.of());

    WalletViewModel(Accounts accounts, Live live, Dialogs dialogs, Scope scope) {
        this.accounts = accounts;
        this.live = live;
        this.dialogs = dialogs;
        ObservableValue<List<Row>> rows = scope.derive(
                () -> live.accounts().getValue().stream().map(this::row).toList(),
                live.accounts(),
                live.account(),
                live.unlocked());
        current = rows.map(all -> all.stream().filter(Row::current).toList());
        samples = scope.derive(
                () -> rows.getValue().stream()
                        .filter(row -> row.account().isSample())
                        .toList(),
                rows);
        groups = scope.derive(() -> group(rows.getValue()), rows, notBackedUp);
        hasNoKey = rows.map(all -> all.stream()
                .noneMatch(row -> row.account().hasKeystore() || row.account().isInBrowser()));
        balances = scope.derive(live::balances, live.snapshot());
        balanceStatus = scope.derive(
                () -> balances.getValue().isEmpty()
                        ? Words.text(live.trouble().getValue().isEmpty() ? "common.loading" : "wallet.noBalances")
                        : "",
                balances,
                live.trouble());
        live.reloadAccounts(failure -> damaged.set(failure.getMessage()));
        scope.watch(this::inspect, scope.derive(live.accounts()::getValue, live.accounts()));
    }

    /** Looks for damage and for missing backups. */
    void inspect() {
        live.background()
                .fetch(
                        () -> String.join("\n", accounts.wallet().problems()),
                        damaged::set,
                        failure -> damaged.set(failure.getMessage()));
        live.background().fetch(accounts.wallet()::notBackedUp, notBackedUp::set, failure -> {});
    }

    boolean needsBackup(Account account) {
        return account.phrase().filter(notBackedUp.get()::contains).isPresent();
    }

    void use(Account account) {
        live.actAs(account.address(), dialogs::report);
    }

    void lockAll() {
        accounts.lockAll();
    }

    private Row row(Account account) {
        return new Row(
                account,
                live.account().getValue().map(Account::address).equals(Optional.of(account.address())),
                live.unlocked().getValue().contains(account.address()));
    }

    private List<Group> group(List<Row> rows) {
        Map<Object, List<Row>> members = new LinkedHashMap<>();
        for (Row row : rows) {
            Account account = row.account();
            if (!account.isSample()) {
                Object source = account.phrase().isPresent() ? account.phrase().get() : account.kind();
                members.computeIfAbsent(source, key -> new ArrayList<>()).add(row);
            }
        }
        long phrases =
                members.keySet().stream().filter(Address.class::isInstance).count();
        List<Group> found = new ArrayList<>();
        int number = 0;
        for (List<Row> group : members.values()) {
            Account first = group.get(0).account();
            String title = first.phrase().isPresent() && phrases > 1
                    ? Words.text("wallet.group.numbered", ++number)
                    : Words.text("wallet.group", first.kind());
            found.add(new Group(first.kind(), title, List.copyOf(group), needsBackup(first)));
        }
        return found;
    }
}
