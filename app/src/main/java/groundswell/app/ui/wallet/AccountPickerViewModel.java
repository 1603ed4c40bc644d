package groundswell.app.ui.wallet;

import groundswell.app.discovery.AccountSearch;
import groundswell.app.discovery.UsedAccount;
import groundswell.app.session.Account;
import groundswell.app.session.Session;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.keys.AccountPath.Scheme;
import groundswell.wallet.keys.Phrase;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Which accounts of a phrase to add: those that the chain knows as used, and any that the person names. */
final class AccountPickerViewModel {
    /** @param isHere whether the wallet has it already, so that it cannot be chosen */
    record Row(AccountPath path, Address address, String signsOfUse, boolean isHere, BooleanProperty chosen) {}

    final ObjectProperty<List<Row>> rows = new SimpleObjectProperty<>(List.of());
    final BooleanProperty searching = new SimpleBooleanProperty();
    /** Whether the last search came to its end, so that the next goes further. */
    final BooleanProperty searched = new SimpleBooleanProperty();

    final StringProperty status = new SimpleStringProperty("");
    /** Why it could not look; empty if it could. */
    final StringProperty trouble = new SimpleStringProperty("");

    final ObjectProperty<Scheme> scheme = new SimpleObjectProperty<>(Scheme.STANDARD);
    /** Counted from 1, as wallets show it. */
    final StringProperty number = new SimpleStringProperty("");

    final ObjectProperty<Verdict<AccountPath>> named = new SimpleObjectProperty<>(Verdict.waiting(""));

    /** Not while a number is typed but not yet listed, which would be left out unnoticed. */
    final ObservableValue<Boolean> canGoOn;

    private final BooleanProperty hasChoice = new SimpleBooleanProperty();
    private final Session session;
    private final Background background;
    private final Map<AccountPath, Row> byPath = new TreeMap<>();
    // Work that began in an earlier one is no longer wanted.
    private final AtomicInteger generation = new AtomicInteger();
    private Optional<Phrase> phrase = Optional.empty();
    private Set<Address> here = Set.of();
    private int gap;
    private boolean firstIsOnlySuggested;

    AccountPickerViewModel(Session session, Background background, Scope scope) {
        this.session = session;
        this.background = background;
        scope.watch(() -> named.set(readNumber()), scheme, number);
        canGoOn = scope.derive(() -> hasChoice.get() && number.get().isBlank(), hasChoice, number);
        scope.onClose(this::clear);
    }

    /** What to tell the person before the node is asked. */
    String privacy() {
        return Words.text("find.privacy", session.networkName(), AccountSearch.fewestAsked(AccountSearch.USUAL_GAP));
    }

    /** Takes the phrase over, and wipes it in the end. {@code present} are those of its accounts that cannot be added. */
    void open(Phrase opened, List<Account> present) {
        clear();
        phrase = Optional.of(opened);
        here = present.stream().map(Account::address).collect(Collectors.toSet());
        gap = AccountSearch.USUAL_GAP;
        status.set(privacy());
    }

    /** Chosen until other accounts turn out to be the used ones. */
    void suggestFirst(Address first) {
        list(AccountPath.FIRST, first, "");
        firstIsOnlySuggested = true;
    }

    /** From here on the choice changes only by the person's hand. */
    void stopSearching() {
        generation.incrementAndGet();
        if (searching.get()) {
            searching.set(false);
            status.set(privacy());
        }
    }

    void clear() {
        stopSearching();
        phrase.ifPresent(Phrase::close);
        phrase = Optional.empty();
        byPath.clear();
        number.set("");
        firstIsOnlySuggested = false;
        searched.set(false);
        trouble.set("");
        publish();
    }

    void search() {
        int width = searched.get() ? Math.min(2 * gap, AccountSearch.MOST_PER_SCHEME) : gap;
        int mine = generation.get();
        gap = width;
        searching.set(true);
        searched.set(false);
        trouble.set("");
        status.set(Words.text("find.looking", session.networkName()));
        withPhrase(copy -> session.accountSearch().run(copy, width, () -> generation.get() == mine), this::show);
    }

    void addNamed() {
        named.get()
                .value()
                .ifPresent(path ->
                        withPhrase(copy -> copy.addresses(List.of(path)).get(0), address -> {
                            list(path, address, "").chosen().set(!here.contains(address));
                            firstIsOnlySuggested &= !path.equals(AccountPath.FIRST);
                            number.set("");
                        }));
    }

    List<Row> chosen() {
        return byPath.values().stream().filter(row -> row.chosen().get()).toList();
    }

    List<AccountPath> chosenPaths() {
        return chosen().stream().map(Row::path).toList();
    }

    private void show(List<UsedAccount> used) {
        if (firstIsOnlySuggested
                && !used.isEmpty()
                && used.stream().noneMatch(account -> account.path().equals(AccountPath.FIRST))) {
            Optional.ofNullable(byPath.get(AccountPath.FIRST))
                    .ifPresent(first -> first.chosen().set(false));
            firstIsOnlySuggested = false;
        }
        used.forEach(account -> list(account.path(), account.address(), account.signsOfUse()));
        searching.set(false);
        searched.set(true);
        status.set(Words.text("find.found", used.size(), session.networkName()) + " " + Words.text("find.elsewhere"));
    }

    /** An account that is listed already stays chosen or not. */
    private Row list(AccountPath path, Address address, String signsOfUse) {
        Row old = byPath.get(path);
        if (old != null && signsOfUse.isEmpty()) {
            return old;
        }
        boolean isHere = here.contains(address);
        BooleanProperty chosen =
                new SimpleBooleanProperty(old == null ? !isHere : old.chosen().get());
        chosen.subscribe((before, after) -> hasChoice.set(!chosen().isEmpty()));
        Row row = new Row(path, address, signsOfUse, isHere, chosen);
        byPath.put(path, row);
        publish();
        return row;
    }

    private void publish() {
        rows.set(List.copyOf(byPath.values()));
        hasChoice.set(!chosen().isEmpty());
    }

    private <T> void withPhrase(Function<Phrase, T> work, Consumer<T> done) {
        int mine = generation.get();
        Phrase copy = phrase.orElseThrow().copy();
        background.fetch(
                () -> {
                    try (copy) {
                        return work.apply(copy);
                    }
                },
                result -> {
                    if (generation.get() == mine) {
                        done.accept(result);
                    }
                },
                failure -> {
                    if (generation.get() == mine) {
                        searching.set(false);
                        status.set("");
                        trouble.set(Words.text("find.failed", failure.getMessage()));
                    }
                });
    }

    private Verdict<AccountPath> readNumber() {
        String typed = number.get().strip();
        if (typed.isEmpty()) {
            return Verdict.waiting(Words.text("find.number.hint"));
        }
        if (!typed.matches("0*[1-9][0-9]{0,8}")) {
            return Verdict.refused(Words.text("find.number.wrong"));
        }
        AccountPath path = new AccountPath(scheme.get(), Integer.parseInt(typed) - 1);
        return Verdict.fine(path, Words.text("find.number.path", path));
    }
}
