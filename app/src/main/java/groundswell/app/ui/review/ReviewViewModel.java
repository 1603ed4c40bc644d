package groundswell.app.ui.review;

import groundswell.app.funding.Proposal;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Services;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Progress;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Takes one proposal from its simulation, past the person's yes, to its receipt. */
final class ReviewViewModel {
    enum Stage {
        SIMULATING,
        READY,
        UNLOCKING,
        SENDING,
        STOPPED
    }

    private final Services services;
    private final Scope scope;
    private final Object subject;
    private final Consumer<Receipt> confirmed;
    private final ObjectProperty<Stage> stage = new SimpleObjectProperty<>(Stage.SIMULATING);
    private final ObjectProperty<Optional<Proposal>> proposal = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty password = new SimpleStringProperty("");
    private final StringProperty problem = new SimpleStringProperty("");
    private final StringProperty progress = new SimpleStringProperty(Words.text("review.simulating"));

    ReviewViewModel(
            Services services, Scope scope, Object subject, Supplier<Proposal> prepare, Consumer<Receipt> confirmed) {
        this.services = services;
        this.scope = scope;
        this.subject = subject;
        this.confirmed = confirmed;
        scope.onClose(() -> password.set(""));
        services.background()
                .fetch(
                        prepare,
                        prepared -> {
                            proposal.set(Optional.of(prepared));
                            enter(Stage.READY, "");
                        },
                        this::stop);
    }

    ObservableValue<Stage> stage() {
        return stage;
    }

    ObservableValue<Optional<Proposal>> proposal() {
        return proposal;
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

    boolean needsPassword(Proposal shown) {
        return services.session().accounts().signer(shown.plan().from()).isEmpty();
    }

    String nameOf(Address address, Proposal shown) {
        return shown.contract().equals(Optional.of(address))
                ? Words.text("review.theContract")
                : services.live().nameOf(address);
    }

    String moneyWarning() {
        return services.session().moneyWarning();
    }

    String network() {
        return services.session().networkName();
    }

    /** A second click finds another stage, and does nothing. */
    void confirm() {
        if (stage.get() != Stage.READY) {
            return;
        }
        Proposal shown = proposal.get().orElseThrow();
        problem.set("");
        services.session()
                .accounts()
                .signer(shown.plan().from())
                .ifPresentOrElse(signer -> send(shown, signer), () -> unlock(shown));
    }

    private void unlock(Proposal shown) {
        char[] secret = password.get().toCharArray();
        password.set("");
        enter(Stage.UNLOCKING, Words.text("review.unlocking"));
        services.background()
                .fetch(
                        () -> services.session().accounts().unlock(shown.plan().from(), secret),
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

    private void send(Proposal shown, Signer signer) {
        Live live = services.live();
        Live.Pending pending = new Live.Pending(subject, shown.title());
        live.markPending(pending, true);
        enter(Stage.SENDING, Words.text("review.signing"));
        int steps = shown.plan().steps().size();
        Progress sent = (step, tx) -> services.background()
                .publish(() -> progress.set(
                        Words.text("review.waiting", shown.plan().steps().indexOf(step) + 1, steps)));
        services.background()
                .fetch(
                        () -> {
                            Receipt receipt =
                                    services.session().chain().sender().send(shown.plan(), signer, sent);
                            live.catchUp();
                            return receipt;
                        },
                        receipt -> {
                            live.markPending(pending, false);
                            services.dialogs().announce(shown.done());
                            confirmed.accept(receipt);
                        },
                        failure -> {
                            live.markPending(pending, false);
                            stop(failure);
                            if (!scope.isOpen()) {
                                services.dialogs().report(failure);
                            }
                        });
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
