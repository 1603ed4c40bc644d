package groundswell.app.ui.wallet;

import groundswell.app.session.Account;
import groundswell.app.session.Wallet;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.keys.Keystores.IfKnown;
import groundswell.wallet.keys.Phrase;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;

/** Shows a phrase and checks the copy: a new one, which is saved last of all, or a stored one, behind its password. */
final class PhraseViewModel {
    enum Step {
        INTRO,
        UNLOCK,
        WORDS,
        CHECK,
        PASSWORD
    }

    private record Shown(Phrase phrase, BackupCheck check) {}

    final ObjectProperty<Step> step;
    final StringProperty password;
    final NewPasswordInput newPassword;
    final SheetTask work;

    private final Scope scope;
    private final Wallet wallet;
    private final Optional<Account> stored;
    private Optional<Shown> shown = Optional.empty();

    /** @param stored an account of the phrase to show, or empty for a new phrase */
    PhraseViewModel(Wallet wallet, Live live, Scope scope, SheetTask work, Optional<Account> stored) {
        this.scope = scope;
        this.work = work;
        this.stored = stored;
        this.wallet = wallet;
        step = new SimpleObjectProperty<>(isNew() ? Step.INTRO : Step.UNLOCK);
        password = work.secret();
        newPassword = new NewPasswordInput(scope, work);
        // A new phrase guards no money yet, and copying it out by hand looks just like being away.
        if (!isNew()) {
            scope.onClose(live.absences().subscribe((before, after) -> work.close()));
        }
    }

    boolean isNew() {
        return stored.isEmpty();
    }

    Phrase phrase() {
        return shown.orElseThrow().phrase();
    }

    BackupCheck check() {
        return shown.orElseThrow().check();
    }

    void generate() {
        work.run(Phrase::generate, this::show);
    }

    void unlock() {
        Address account = stored.orElseThrow().address();
        work.run(SheetTask.with(password, secret -> wallet.keystores().phrase(account, secret)), this::show);
        password.set("");
    }

    void toCheck() {
        step.set(Step.CHECK);
    }

    void backToWords() {
        check().clear();
        step.set(Step.WORDS);
    }

    void passCheck() {
        if (isNew()) {
            step.set(Step.PASSWORD);
            return;
        }
        Address first = stored.flatMap(Account::phrase).orElseThrow();
        work.run(
                () -> {
                    wallet.setBackedUp(first, true);
                    return Words.text("backup.done");
                },
                work::finish);
    }

    void save() {
        Phrase copy = phrase().copy();
        work.run(
                SheetTask.with(newPassword.text, secret -> {
                    try (copy) {
                        return wallet.add(Optional.empty(), keystores -> keystores.add(copy, secret, IfKnown.REFUSE));
                    }
                }),
                work::finishAs);
    }

    private void show(Phrase phrase) {
        if (!scope.isOpen()) {
            phrase.close();
            return;
        }
        shown = Optional.of(new Shown(phrase, new BackupCheck(scope, work, phrase)));
        scope.onClose(phrase::close);
        step.set(Step.WORDS);
    }
}
