package groundswell.app.ui.payments;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Payments;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Status;
import groundswell.app.session.Account;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Outbox;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.tx.SpeedUpRefusal;
import groundswell.wallet.tx.Tracker;
import groundswell.wallet.tx.Transaction;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;

/** The present account's transactions, and what can be done about those that wait. */
final class TransactionsViewModel {
    private static final int FIRST_SHOWN = 6;

    record Row(Transaction transaction, Status status, String remark, boolean canSpeedUp, boolean canCancel) {
        boolean isInWallet() {
            return transaction.isExternal() && transaction.isPending();
        }
    }

    final Paged<Row> rows;

    private final Live live;
    private final Dialogs dialogs;
    private final Outbox outbox;
    private final Payments payments;
    private final Tracker tracker;

    TransactionsViewModel(Live live, Dialogs dialogs, Outbox outbox, Chain chain, Scope scope) {
        this.tracker = chain.tracker();
        this.live = live;
        this.dialogs = dialogs;
        this.outbox = outbox;
        this.payments = chain.payments();
        this.rows = new Paged<>(scope, FIRST_SHOWN, this::own, outbox.transactions(), live.account());
        outbox.refresh();
    }

    ObservableValue<String> status() {
        return outbox.transactions().map(found -> found.isEmpty() ? Words.text("common.loading") : "");
    }

    ObservableValue<String> damaged() {
        return outbox.damaged()
                .map(files -> files.stream()
                        .map(file -> Words.text("transactions.damaged", file))
                        .collect(Collectors.joining("\n")));
    }

    void speedUp(Row row) {
        dialogs.review(row.transaction().hash(), () -> speedUpOrCancel(row.transaction()), receipt -> outbox.refresh());
    }

    void cancel(Row row) {
        dialogs.review(row.transaction().hash(), () -> payments.cancel(row.transaction()), receipt -> outbox.refresh());
    }

    void stopWaiting(Row row) {
        live.background().run(() -> tracker.stopWaiting(row.transaction()), outbox::refresh, dialogs::report);
    }

    /** Blocks. What cannot be sped up gets the review of its cancellation, which says why. */
    private Proposal speedUpOrCancel(Transaction waiting) {
        try {
            return payments.speedUp(waiting);
        } catch (SpeedUpRefusal refusal) {
            Proposal cancel = payments.cancel(waiting);
            return new Proposal(
                    Words.text("transactions.cancelInstead.title", waiting.title()),
                    Words.text("transactions.cancelInstead.outcome", refusal.getMessage(), cancel.outcome()),
                    cancel.done(),
                    cancel.contract(),
                    cancel.transfer(),
                    cancel.details(),
                    cancel.plan());
        }
    }

    private Stream<Row> own() {
        List<Transaction> all = outbox.transactions().getValue().orElse(List.of());
        Optional<Address> account = live.account().getValue().map(Account::address);
        return all.stream().filter(tx -> account.equals(Optional.of(tx.from()))).map(tx -> {
            boolean outbid = tx.isOutbidAmong(all);
            String remark = outbid && tx.isPending()
                    ? Words.text("transactions.outbid")
                    : tx.fate().reason();
            boolean open = tx.isOpen() && !outbid && !tx.isExternal();
            return new Row(tx, Status.of(tx), remark, open && tx.isPending(), open && !tx.isCancellation());
        });
    }
}
