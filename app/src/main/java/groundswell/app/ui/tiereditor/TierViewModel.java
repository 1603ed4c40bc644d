package groundswell.app.ui.tiereditor;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Fund;
import groundswell.app.tiers.TierDraft;
import groundswell.app.ui.input.WholeNumbers;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import java.time.Instant;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** One tier being written. Each field is checked as it is typed, by the same rules as the tier itself. */
final class TierViewModel {
    private static final int MONTHS_OFFERED = 48;

    final StringProperty title = new SimpleStringProperty("");
    final AmountInput price;
    final StringProperty stock = new SimpleStringProperty("");
    final StringProperty description = new SimpleStringProperty("");
    final ObjectProperty<Optional<YearMonth>> month = new SimpleObjectProperty<>(Optional.empty());

    final ObservableValue<Verdict<String>> titleVerdict;
    final ObservableValue<Verdict<OptionalLong>> stockVerdict;
    final ObservableValue<Verdict<String>> descriptionVerdict;
    final ObservableValue<Verdict<Optional<YearMonth>>> monthVerdict;
    /** With stand-ins for what is missing or wrong. */
    final ObservableValue<TierDraft> preview;
    /** What is missing or wrong; empty if nothing is. */
    final ObservableValue<String> obstacle;

    private final Fund fund;
    private final ObservableValue<Instant> now;

    TierViewModel(Scope scope, Fund fund, ObservableValue<Instant> now) {
        this.fund = fund;
        this.now = now;
        price = new AmountInput(scope, new SimpleObjectProperty<>(Optional.of(AmountRule.forGoal(fund))));
        titleVerdict = scope.derive(this::readTitle, title);
        stockVerdict = scope.derive(this::readStock, stock);
        descriptionVerdict = scope.derive(this::readDescription, description);
        monthVerdict = scope.derive(
                () -> Verdict.unless(
                        month.get().flatMap(chosen -> TierDraft.objectionToMonth(chosen, now.getValue())),
                        month.get(),
                        ""),
                month,
                now);
        ObservableValue<?>[] fields = {titleVerdict, price.verdict(), stockVerdict, descriptionVerdict, monthVerdict};
        preview = scope.derive(this::sketch, fields);
        obstacle = scope.derive(this::findObstacle, fields);
    }

    /** Empty while there is an obstacle. */
    Optional<TierDraft> tier() {
        return obstacle.getValue().isEmpty() ? Optional.of(preview.getValue()) : Optional.empty();
    }

    /** None, the coming months, and the chosen one even if it has passed. */
    List<Optional<YearMonth>> months() {
        YearMonth first = YearMonth.from(now.getValue().atOffset(ZoneOffset.UTC));
        Stream<YearMonth> coming = IntStream.range(0, MONTHS_OFFERED).mapToObj(first::plusMonths);
        return Stream.concat(
                        Stream.of(Optional.<YearMonth>empty()),
                        Stream.concat(month.get().stream(), coming)
                                .distinct()
                                .sorted()
                                .map(Optional::of))
                .toList();
    }

    /** A price in another currency keeps its number, and is read in this one. */
    void fill(TierDraft tier) {
        title.set(tier.title());
        price.text().set(Words.amounts().editable(tier.price(), 0));
        stock.set(tier.stock().isPresent() ? Long.toString(tier.stock().getAsLong()) : "");
        description.set(tier.description());
        month.set(tier.expected());
    }

    private Verdict<String> readTitle() {
        String text = title.get().strip();
        return text.isEmpty() ? Verdict.waiting("") : Verdict.unless(TierDraft.objectionToTitle(text), text, "");
    }

    private Verdict<OptionalLong> readStock() {
        if (stock.get().isBlank()) {
            return Verdict.fine(OptionalLong.empty(), Words.text("tierForm.stock.hint"));
        }
        long places = WholeNumbers.read(stock.get()).orElse(0L);
        return Verdict.unless(
                TierDraft.objectionToStock(places), OptionalLong.of(places), Words.text("tier.stock", places));
    }

    private Verdict<String> readDescription() {
        String text = description.get().strip();
        return Verdict.unless(TierDraft.objectionToDescription(text), text, "");
    }

    private TierDraft sketch() {
        return new TierDraft(
                titleVerdict.getValue().value().orElseGet(() -> Words.text("form.untitled")),
                price.amount().orElseGet(fund.asset()::zero),
                stockVerdict.getValue().value().orElse(OptionalLong.empty()),
                descriptionVerdict.getValue().value().orElse(""),
                month.get());
    }

    private String findObstacle() {
        if (title.get().isBlank()) {
            return Words.text("error.BadTier.title");
        }
        if (price.text().get().isBlank()) {
            return Words.text("missing.tierPrice");
        }
        return Stream.of(titleVerdict, price.verdict(), stockVerdict, descriptionVerdict, monthVerdict)
                        .allMatch(verdict -> verdict.getValue().isFine())
                ? ""
                : Words.text("missing.tierField");
    }
}
