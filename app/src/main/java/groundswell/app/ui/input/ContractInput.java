package groundswell.app.ui.input;

import groundswell.app.funding.Fund;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import groundswell.wallet.money.Asset;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/**
 * The contract on which a campaign or a round is to start. A currency stands for its newest proven contract. An
 * unproven one is used only on the person's word.
 */
public final class ContractInput {
    public final ObjectProperty<Fund> chosen;
    public final BooleanProperty trusted = new SimpleBooleanProperty();
    public final ObservableValue<Boolean> unproven;
    /** What is missing; empty if nothing is. */
    public final ObservableValue<String> obstacle;
    /** All but those that have a {@link #newer} one, the proven ones first. */
    public final ObservableValue<List<Fund>> currencies;
    /** The one of {@link #currencies} that stands for the chosen contract. */
    public final ObservableValue<Fund> currency;
    /** The proven contracts in the chosen currency, the newest first. Empty unless they differ in version. */
    public final ObservableValue<List<Fund>> versions;

    private final ObjectProperty<List<Fund>> funds;
    private final Predicate<Fund> isUnproven;

    /** There must be one contract at least. */
    public ContractInput(Scope scope, List<Fund> listed, Predicate<Fund> isUnproven) {
        this.isUnproven = isUnproven;
        funds = new SimpleObjectProperty<>(listed);
        currencies = scope.derive(this::findCurrencies, funds);
        chosen = new SimpleObjectProperty<>(currencies.getValue().get(0));
        currency = scope.derive(() -> newer(chosen.get()).orElse(chosen.get()), chosen, funds);
        versions = scope.derive(this::findVersions, chosen, funds);
        scope.watch(() -> trusted.set(false), chosen);
        unproven = scope.derive(() -> isUnproven.test(chosen.get()), chosen);
        obstacle = scope.derive(
                () -> unproven.getValue() && !trusted.get() ? Words.text("unproven.untrusted") : "", unproven, trusted);
    }

    public List<Fund> all() {
        return funds.get();
    }

    /** Also one that was not listed when the form was opened. */
    public void choose(Fund fund) {
        funds.set(Stream.concat(all().stream(), Stream.of(fund)).distinct().toList());
        chosen.set(fund);
    }

    /** The proven contract that has taken a proven one's place in its currency. */
    public Optional<Fund> newer(Fund fund) {
        return isUnproven.test(fund)
                ? Optional.empty()
                : provenIn(fund.asset()).findFirst().filter(newest -> newest.version() > fund.version());
    }

    /** By its currency, and by its address only where that would not tell it from another. */
    public String nameOf(Fund fund) {
        String symbol = fund.asset().symbol();
        if (isUnproven.test(fund)) {
            return Words.text("unproven.choice", symbol, fund.address().brief());
        }
        boolean hasNamesake = currencies.getValue().stream()
                .anyMatch(other -> !other.equals(fund) && other.asset().symbol().equals(symbol));
        return hasNamesake ? Words.text("form.fund", symbol, fund.address().brief()) : symbol;
    }

    /** A newer contract takes the older one's place in the order too, so that the first currency stays the first. */
    private List<Fund> findCurrencies() {
        return all().stream()
                .map(fund -> newer(fund).orElse(fund))
                .distinct()
                .sorted(Comparator.comparing(isUnproven::test))
                .toList();
    }

    private List<Fund> findVersions() {
        List<Fund> proven = provenIn(chosen.get().asset()).toList();
        return proven.contains(chosen.get())
                        && proven.stream().anyMatch(fund -> newer(fund).isPresent())
                ? proven
                : List.of();
    }

    private Stream<Fund> provenIn(Asset asset) {
        return all().stream()
                .filter(fund -> fund.asset().equals(asset) && !isUnproven.test(fund))
                .sorted(Comparator.comparingInt(Fund::version).reversed());
    }
}
