package groundswell.app.ui.model;

import groundswell.app.funding.AmountRule;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The model of an amount field: checked on each key, and again whenever the rule changes under it. */
public final class AmountInput {
    /** An amount that one click puts into the field. */
    public record Suggestion(String label, String text) {}

    private record Reading(Verdict<Amount> verdict, List<Suggestion> suggestions) {}

    private final StringProperty text = new SimpleStringProperty("");
    private final ObservableValue<Optional<AmountRule>> rule;
    private final ObservableValue<Reading> reading;

    /** Without a rule, which is while there is nothing to pay into, no amount is taken. */
    public AmountInput(Scope scope, ObservableValue<Optional<AmountRule>> rule) {
        this.rule = rule;
        this.reading = scope.derive(
                () -> rule.getValue().map(this::read).orElse(new Reading(Verdict.waiting(""), List.of())), text, rule);
    }

    public StringProperty text() {
        return text;
    }

    public ObservableValue<String> symbol() {
        return rule.map(found -> found.map(present -> present.asset().symbol()).orElse(""));
    }

    public ObservableValue<Verdict<Amount>> verdict() {
        return reading.map(Reading::verdict);
    }

    public ObservableValue<List<Suggestion>> suggestions() {
        return reading.map(Reading::suggestions);
    }

    public Optional<Amount> amount() {
        return reading.getValue().verdict().value();
    }

    public void set(Amount amount) {
        rule.getValue().ifPresent(present -> text.set(present.editable(amount)));
    }

    private Reading read(AmountRule present) {
        if (text.get().isBlank()) {
            return new Reading(Verdict.waiting(Words.text("amount.hint", present.step())), List.of());
        }
        try {
            Amount amount = AmountParser.forWindow(Words.locale()).parse(text.get(), present.asset());
            return present.objection(amount)
                    .map(objection -> new Reading(
                            Verdict.refused(objection.refusal().getMessage()),
                            objection.offers().stream()
                                    .map(present::editable)
                                    .map(offer -> new Suggestion(Words.text("amount.offer", offer), offer))
                                    .toList()))
                    .orElseGet(() -> new Reading(Verdict.fine(amount, Words.text("amount.read", amount)), List.of()));
        } catch (Refusal unreadable) {
            return new Reading(Verdict.refused(unreadable.getMessage()), List.of());
        }
    }
}
