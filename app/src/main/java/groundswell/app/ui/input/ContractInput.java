package groundswell.app.ui.input;

import groundswell.app.funding.Fund;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The contract on which a campaign or a round is to start. An unproven one is used only on the person's word. */
public final class ContractInput {
    /** The proven ones first. */
    public final List<Fund> funds;

    public final ObjectProperty<Fund> chosen;
    public final BooleanProperty trusted = new SimpleBooleanProperty();
    public final ObservableValue<Boolean> unproven;
    /** What is missing; empty if nothing is. */
    public final ObservableValue<String> obstacle;

    private final Predicate<Fund> isUnproven;

    /** There must be one contract at least. */
    public ContractInput(Scope scope, List<Fund> listed, Predicate<Fund> isUnproven) {
        this.isUnproven = isUnproven;
        funds = listed.stream().sorted(Comparator.comparing(isUnproven::test)).toList();
        chosen = new SimpleObjectProperty<>(funds.get(0));
        scope.watch(() -> trusted.set(false), chosen);
        unproven = scope.derive(() -> isUnproven.test(chosen.get()), chosen);
        obstacle = scope.derive(
                () -> unproven.getValue() && !trusted.get() ? Words.text("unproven.untrusted") : "", unproven, trusted);
    }

    /** By its currency, and by its address only where that would not tell it from another. */
    public String nameOf(Fund fund) {
        String symbol = fund.asset().symbol();
        long namesakes = funds.stream()
                .filter(other -> other.asset().symbol().equals(symbol))
                .count();
        if (isUnproven.test(fund)) {
            return Words.text("unproven.choice", symbol, fund.address().brief());
        }
        return namesakes > 1 ? Words.text("form.fund", symbol, fund.address().brief()) : symbol;
    }
}
