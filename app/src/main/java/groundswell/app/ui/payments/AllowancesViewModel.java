package groundswell.app.ui.payments;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Payments;
import groundswell.app.funding.Payments.Allowance;
import groundswell.app.session.Account;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;

/** What the known contracts may take from the present account. */
final class AllowancesViewModel {
    private static final int FIRST_SHOWN = 8;

    /** An allowance changes only with a transaction, which costs the account ETH. */
    private record Subject(Optional<Address> owner, List<Fund> funds, List<Amount> balances) {}

    private record Reading(Optional<Address> owner, List<Allowance> allowances) {}

    final Paged<Allowance> rows;
    final ObservableValue<String> status;

    private final Live live;
    private final Dialogs dialogs;
    private final Payments payments;

    AllowancesViewModel(Live live, Dialogs dialogs, Payments payments, Scope scope) {
        this.live = live;
        this.dialogs = dialogs;
        this.payments = payments;
        ObservableValue<Subject> subject = scope.derive(
                () -> new Subject(owner(), live.funds(), live.balances()), live.snapshot(), live.account());
        Loader<Reading> loader = new Loader<>(
                live,
                scope,
                subject,
                asked -> new Reading(
                        asked.owner(),
                        asked.owner()
                                .map(owner -> payments.allowances(owner, asked.funds()))
                                .orElse(List.of())));
        Supplier<Optional<Reading>> own =
                () -> loader.value().getValue().filter(found -> found.owner().equals(owner()));
        this.rows = new Paged<>(
                scope,
                FIRST_SHOWN,
                () -> own.get().stream().flatMap(found -> found.allowances().stream()),
                loader.value(),
                subject);
        ObservableValue<String> loading = scope.derive(
                () -> own.get().isEmpty() || live.snapshot().getValue().isEmpty() ? Words.text("common.loading") : "",
                loader.value(),
                subject);
        this.status = scope.firstOf(List.of(loader.problem(), loading));
    }

    void revoke(Allowance allowance) {
        owner().ifPresent(owner -> dialogs.review(allowance, () -> payments.revoke(owner, allowance), receipt -> {}));
    }

    private Optional<Address> owner() {
        return live.account().getValue().map(Account::address);
    }
}
