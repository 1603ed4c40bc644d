package groundswell.app.ui.model;

import groundswell.app.funding.Fund;
import groundswell.app.funding.TermRules;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** An address to be paid instead of one's own, which may be left empty. */
public final class RecipientInput {
    public final StringProperty text = new SimpleStringProperty("");
    public final ObservableValue<Verdict<Optional<Address>>> verdict;
    /** What is wrong; empty if nothing is. */
    public final ObservableValue<String> obstacle;

    public RecipientInput(Scope scope, ObservableValue<Fund> fund) {
        this(
                scope,
                fund,
                text -> text.map(typed -> Verdict.trying(() -> Verdict.fine(Address.parse(typed), ""))),
                typed -> typed);
    }

    /** {@code amend} adds what only the node can tell. */
    public RecipientInput(
            Scope scope,
            ObservableValue<Fund> fund,
            Function<ObservableValue<String>, ObservableValue<Verdict<Address>>> lookup,
            UnaryOperator<ObservableValue<Verdict<Optional<Address>>>> amend) {
        ObservableValue<Verdict<Address>> typed = lookup.apply(text);
        verdict = amend.apply(scope.derive(() -> read(fund.getValue(), typed.getValue()), text, typed, fund));
        obstacle = verdict.map(found -> found.isFine() ? "" : Words.text("missing.recipient"));
    }

    /** Only while there is no obstacle. */
    public Optional<Address> address() {
        return verdict.getValue().value().orElseThrow();
    }

    private Verdict<Optional<Address>> read(Fund fund, Verdict<Address> typed) {
        if (text.get().isBlank()) {
            return Verdict.fine(Optional.empty(), Words.text("recipient.hint"));
        }
        return typed.then(address -> Verdict.unless(
                TermRules.recipient(fund, address), Optional.of(address), Words.text("recipient.read", address)));
    }
}
