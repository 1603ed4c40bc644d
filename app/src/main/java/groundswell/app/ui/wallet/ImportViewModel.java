package groundswell.app.ui.wallet;

import groundswell.app.session.Session;
import groundswell.app.session.Wallet;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores;
import groundswell.wallet.keys.Keystores.IfKnown;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.keys.PhraseText;
import groundswell.wallet.keys.PhraseText.Misspelling;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Brings in a phrase, a key or a keystore. The account of a typed secret is shown before anything is saved. */
final class ImportViewModel {
    enum Source {
        PHRASE,
        KEY,
        KEYSTORE
    }

    enum Step {
        SECRET,
        ACCOUNTS,
        PASSWORD
    }

    private static final String UNFINISHED_KEY = "\\s*(0[xX]?)?\\p{XDigit}{0,63}";
    private static final int LONGEST_WORD_SHOWN = 16;

    final ObjectProperty<Step> step = new SimpleObjectProperty<>(Step.SECRET);
    final ObjectProperty<Source> source = new SimpleObjectProperty<>(Source.PHRASE);
    final BooleanProperty hasPassphrase = new SimpleBooleanProperty();
    final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    final BooleanProperty resetPassword = new SimpleBooleanProperty();
    final BooleanProperty search = new SimpleBooleanProperty(true);
    final BooleanProperty isKnown = new SimpleBooleanProperty();
    /** The account that the typed phrase or key leads to, or what is wrong with it. */
    final ObjectProperty<Verdict<Address>> account = new SimpleObjectProperty<>(Verdict.waiting(""));

    final StringProperty words;
    final StringProperty passphrase;
    final StringProperty key;
    final StringProperty filePassword;
    final NewPasswordInput newPassword;
    final AccountPickerViewModel picker;
    final SheetTask work;
    final ObservableValue<Boolean> canGoOn;

    private final Background background;
    private final FilePicker files;
    private final Wallet wallet;
    private int edits;

    ImportViewModel(Session session, Background background, FilePicker files, Scope scope, SheetTask work) {
        this.background = background;
        this.files = files;
        this.work = work;
        wallet = session.accounts().wallet();
        words = work.secret();
        passphrase = work.secret();
        key = work.secret();
        filePassword = work.secret();
        newPassword = new NewPasswordInput(scope, work);
        picker = new AccountPickerViewModel(session, background, scope);
        scope.watch(this::read, source, words, hasPassphrase, passphrase, key, file);
        scope.watch(
                () -> work.failure
                        .get()
                        .filter(failure -> failure.kind() == Failure.Kind.ALREADY_THERE)
                        .ifPresent(known -> isKnown.set(true)),
                work.failure);
        canGoOn = scope.derive(
                () -> source.get() == Source.KEYSTORE
                        ? file.get().isPresent()
                        : account.get().isFine(),
                source,
                file,
                account);
    }

    void chooseFile() {
        files.open(Words.text("import.choose")).ifPresent(chosen -> file.set(Optional.of(chosen)));
    }

    void goOn() {
        if (source.get() == Source.KEYSTORE) {
            Path chosen = file.get().orElseThrow();
            IfKnown ifKnown = ifKnown();
            store(filePassword, (keystores, secret) -> keystores.importKeystore(chosen, secret, ifKnown));
        } else if (source.get() == Source.PHRASE && step.get() == Step.SECRET) {
            picker.open(Phrase.parse(typed(), extra()), List.of());
            picker.suggestFirst(account.get().value().orElseThrow());
            if (search.get()) {
                picker.search();
            }
            step.set(Step.ACCOUNTS);
        } else {
            picker.stopSearching();
            step.set(Step.PASSWORD);
        }
    }

    void back() {
        work.failure.set(Optional.empty());
        if (source.get() == Source.PHRASE && step.get() == Step.PASSWORD) {
            step.set(Step.ACCOUNTS);
        } else {
            picker.clear();
            step.set(Step.SECRET);
        }
    }

    void save() {
        IfKnown ifKnown = ifKnown();
        String typed = typed();
        String extra = extra();
        boolean isPhrase = source.get() == Source.PHRASE;
        List<AccountPath> paths = picker.chosenPaths();
        store(newPassword.text, (keystores, secret) -> {
            if (isPhrase) {
                try (Phrase phrase = Phrase.parse(typed, extra)) {
                    Address added = keystores.add(phrase, paths, secret, ifKnown);
                    wallet.setBackedUp(phrase.address(), true);
                    return added;
                }
            }
            try (Key parsed = Key.fromHex(typed)) {
                return keystores.add(parsed, secret, ifKnown);
            }
        });
    }

    private void store(StringProperty password, BiFunction<Keystores, char[], Address> store) {
        work.run(
                SheetTask.with(
                        password, secret -> wallet.add(Optional.empty(), keystores -> store.apply(keystores, secret))),
                work::finishAs);
    }

    private void read() {
        int edit = ++edits;
        isKnown.set(false);
        resetPassword.set(false);
        work.failure.set(Optional.empty());
        String typed = typed();
        String extra = extra();
        boolean isPhrase = source.get() == Source.PHRASE;
        Optional<Verdict<Address>> early = isPhrase ? flawOfPhrase(typed) : flawOfKey(typed);
        account.set(early.orElseGet(() -> Verdict.waiting("")));
        if (early.isEmpty()) {
            background.fetch(
                    () -> Verdict.trying(() -> isPhrase ? firstOf(typed, extra) : ownerOf(typed)),
                    verdict -> {
                        if (edit == edits) {
                            account.set(verdict);
                        }
                    },
                    failure -> account.set(Verdict.refused(failure.getMessage())));
        }
    }

    private static Verdict<Address> firstOf(String typed, String extra) {
        try (Phrase phrase = Phrase.parse(typed, extra)) {
            return Verdict.fine(phrase.address(), phrase.hasPaddedPassphrase() ? Words.text("import.padded") : "");
        }
    }

    private static Verdict<Address> ownerOf(String typed) {
        try (Key parsed = Key.fromHex(typed)) {
            return Verdict.fine(parsed.address(), "");
        }
    }

    /** A wrong word goes straight into the verdict, and so onto the screen alone. */
    private static Optional<Verdict<Address>> flawOfPhrase(String typed) {
        PhraseText text = new PhraseText(typed);
        Optional<Misspelling> wrong = text.misspelling();
        if (wrong.isEmpty() && text.hasValidLength()) {
            return Optional.empty();
        }
        boolean midWord = !typed.isEmpty() && Character.isLetter(typed.charAt(typed.length() - 1));
        return Optional.of(wrong.map(typo -> midWord && typo.position() == text.count() && typo.isUnfinished()
                        ? Verdict.<Address>waiting(Words.text("import.unfinished", typo.position()))
                        : Verdict.<Address>refused(explain(typo)))
                .orElseGet(() -> Verdict.waiting(Words.text("import.count", text.count()))));
    }

    private static String explain(Misspelling typo) {
        String word = typo.word().length() > LONGEST_WORD_SHOWN
                ? typo.word().substring(0, LONGEST_WORD_SHOWN) + "…"
                : typo.word();
        return typo.suggestion()
                .map(meant -> Words.text("import.wrongWord.meant", typo.position(), word, meant))
                .orElseGet(() -> Words.text("import.wrongWord", typo.position(), word));
    }

    private static Optional<Verdict<Address>> flawOfKey(String typed) {
        // Without this, a whole key that starts with a zero would pass for the start of 0x and 63 digits.
        boolean whole = typed.strip().matches("\\p{XDigit}{64}");
        return !whole && typed.matches(UNFINISHED_KEY)
                ? Optional.of(Verdict.waiting(Words.text("import.key.hint")))
                : Optional.empty();
    }

    private String typed() {
        return source.get() == Source.PHRASE ? words.get() : key.get();
    }

    private String extra() {
        return hasPassphrase.get() ? passphrase.get() : "";
    }

    private IfKnown ifKnown() {
        return resetPassword.get() ? IfKnown.RESET_PASSWORD : IfKnown.REFUSE;
    }
}
