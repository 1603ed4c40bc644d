package groundswell.app.ui.review;

import groundswell.app.funding.Proposal;
import groundswell.app.session.Accounts;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Names;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.ExternalSigner;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Takes proposals from their simulation, past the person's yes, to their receipts. */
final class ReviewViewModel {
    enum Stage {
        SIMULATING,
        READY,
        UNLOCKING,
        SENDING,
        STOPPED
    }

    /** What takes the node or the journal. Each method blocks. */
    interface Submitter {
        Review prepare();

        /** Runs {@code sent} as each transaction leaves, and adds each receipt to the list. */
        void send(Review review, Signer signer, Runnable sent, List<Receipt> receipts);

        void told(Receipt receipt);
    }

    private final Live live;
    private final Accounts accounts;
    private final Dialogs dialogs;
    private final Submitter submitter;
    private final Scope scope;
    private final Object subject;
    private final Consumer<Receipt> confirmed;
    private final ObjectProperty<Stage> stage = new SimpleObjectProperty<>(Stage.SIMULATING);
    private final ObjectProperty<Optional<Review>> review = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty locked = new SimpleBooleanProperty();
    private final StringProperty password = new SimpleStringProperty("");
    private final StringProperty problem = new SimpleStringProperty("");
    private final StringProperty progress = new SimpleStringProperty(Words.text("review.simulating"));

    ReviewViewModel(
            Live live,
            Accounts accounts,
            Dialogs dialogs,
            Submitter submitter,
            Scope scope,
            Object subject,
            Consumer<Receipt> confirmed) {
        this.live = live;
        this.accounts = accounts;
        this.dialogs = dialogs;
        this.submitter = submitter;
        this.scope = scope;
        this.subject = subject;
        this.confirmed = confirmed;
        scope.onClose(() -> password.set(""));
        live.background()
                .fetch(
                        submitter::prepare,
                        prepared -> {
                            locked.set(accounts.signer(prepared.signer()).isEmpty());
                            review.set(Optional.of(prepared));
                            enter(Stage.READY, "");
                        },
                        this::stop);
    }

    ObservableValue<Stage> stage() {
        return stage;
    }

    ObservableValue<Optional<Review>> review() {
        return review;
    }

    /** Beside a waiting transaction, a button named "Cancel" would seem to cancel that. */
    boolean replaces() {
        return review.get()
                .filter(shown -> shown.proposals().get(0).plan().isReplacement())
                .isPresent();
    }

    StringProperty password() {
        return password;
    }

    ObservableValue<String> problem() {
        return problem;
    }

    /** What is being waited for; empty if nothing is. */
    ObservableValue<String> progress() {
        return progress;
    }

    ObservableValue<Boolean> needsPassword() {
        return locked;
    }

    String nameOf(Address address, Proposal shown) {
        if (shown.contract().equals(Optional.of(address))) {
            return Words.text("review.theContract");
        }
        Names names = live.names();
        return names.local(address)
                .orElseGet(() -> names.registered()
                        .apply(address)
                        .map(name -> Words.text("review.named", name))
                        .orElseGet(() -> Words.text("review.stranger")));
    }

    /** Whether a wallet in the browser will ask too. */
    ObservableValue<Boolean> goesOnInBrowser() {
        return review.map(found -> found.filter(shown -> live.accounts().getValue().stream()
                        .anyMatch(account ->
                                account.isInBrowser() && account.address().equals(shown.signer())))
                .isPresent());
    }

    /** A second click finds another stage, and does nothing. */
    void confirm() {
        if (stage.get() != Stage.READY) {
            return;
        }
        Review shown = review.get().orElseThrow();
        problem.set("");
        accounts.signer(shown.signer()).ifPresentOrElse(signer -> send(shown, signer), () -> {
            if (locked.get()) {
                unlock(shown);
            } else {
                // The wallet locked itself while the sheet was open.
                locked.set(true);
            }
        });
    }

    private void unlock(Review shown) {
        char[] secret = password.get().toCharArray();
        password.set("");
        enter(Stage.UNLOCKING, Words.text("review.unlocking"));
        live.background()
                .fetch(
                        () -> accounts.unlock(shown.signer(), secret),
                        signer -> {
                            // Cancel still counts while the key is being unlocked.
                            if (scope.isOpen()) {
                                send(shown, signer);
                            }
                        },
                        failure -> {
                            problem.set(failure.getMessage());
                            enter(Stage.READY, "");
                        });
    }

    private void send(Review shown, Signer signer) {
        Live.Pending pending = new Live.Pending(subject, shown.title());
        live.markPending(pending, true);
        enter(Stage.SENDING, Words.text(signer instanceof ExternalSigner ? "review.inWallet" : "review.signing"));
        int steps = shown.steps().size();
        AtomicInteger count = new AtomicInteger();
        Runnable sent = () -> {
            int number = count.incrementAndGet();
            String waiting = signer instanceof ExternalSigner
                    ? Words.text(number < steps ? "review.inWallet.more" : "review.inWallet.sent")
                    : Words.text("review.waiting", number, steps);
            live.background().publish(() -> progress.set(waiting));
        };
        List<Receipt> receipts = new CopyOnWriteArrayList<>();
        live.background()
                .run(
                        () -> submitter.send(shown, signer, sent, receipts),
                        () -> {
                            dialogs.announce(shown.done());
                            noteTold(receipts, () -> {
                                live.markPending(pending, false);
                                confirmed.accept(receipts.get(receipts.size() - 1));
                            });
                        },
                        failure -> {
                            stop(failure);
                            if (!scope.isOpen()) {
                                dialogs.report(failure);
                            }
                            noteTold(receipts, () -> live.markPending(pending, false));
                        });
    }

    /** Only after they were shown. If the window closed before that, the next one tells. */
    private void noteTold(List<Receipt> receipts, Runnable then) {
        live.background().run(() -> receipts.forEach(submitter::told), then, failure -> then.run());
    }

    private void stop(Failure failure) {
        problem.set(failure.getMessage());
        enter(Stage.STOPPED, "");
    }

    private void enter(Stage next, String waitingFor) {
        stage.set(next);
        progress.set(waitingFor);
    }
}
