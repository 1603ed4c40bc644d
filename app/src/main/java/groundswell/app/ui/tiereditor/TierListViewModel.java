package groundswell.app.ui.tiereditor;

import groundswell.app.funding.Fund;
import groundswell.app.funding.TermRules;
import groundswell.app.tiers.TierDraft;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The tiers of a campaign that is not launched yet, in the order in which backers will see them. */
public final class TierListViewModel {
    /**
     * One tier of the list.
     *
     * @param problem why it cannot be launched as it is; empty if it can
     */
    record Line(int place, TierDraft tier, String problem, boolean isLast) {}

    /** Each price is in the currency in which it was set, so that a change of currency changes no price unasked. */
    public final ObjectProperty<List<TierDraft>> tiers = new SimpleObjectProperty<>(List.of());
    /** What is wrong; empty if nothing is. */
    public final ObservableValue<String> obstacle;

    final ObservableValue<List<Line>> lines;
    /** Why no more can be added; empty if they can. */
    final ObservableValue<String> full;
    /** The offer to keep the prices' numbers in the chosen currency; empty if there is none to keep. */
    final ObservableValue<String> repricing;

    private final ObservableValue<Fund> fund;
    private final ObservableValue<Instant> now;

    public TierListViewModel(Scope scope, ObservableValue<Fund> fund, ObservableValue<Instant> now) {
        this.fund = fund;
        this.now = now;
        lines = scope.derive(
                () -> IntStream.range(0, tiers.get().size())
                        .mapToObj(this::line)
                        .toList(),
                tiers,
                fund,
                now);
        obstacle = scope.derive(
                () -> lines.getValue().stream()
                        .filter(line -> !line.problem().isEmpty())
                        .findFirst()
                        .map(line -> Words.text(
                                "missing.tier", Untrusted.line(line.tier().title())))
                        .orElse(""),
                lines);
        full = scope.derive(
                () -> tiers.get().size() < CrowdFundOptions.MAX_TIERS
                        ? ""
                        : Words.text("error.TooManyTiers", CrowdFundOptions.MAX_TIERS),
                tiers);
        repricing = scope.derive(
                () -> repriced().equals(tiers.get()) ? "" : Words.text("tierList.reprice", asset().symbol()),
                tiers,
                fund);
    }

    TierViewModel editor(Scope sheet) {
        return new TierViewModel(sheet, fund.getValue(), now);
    }

    void add(TierDraft tier) {
        change(list -> list.add(tier));
    }

    void replace(int place, TierDraft tier) {
        change(list -> list.set(place, tier));
    }

    void remove(int place) {
        change(list -> list.remove(place));
    }

    void swap(int place, int other) {
        change(list -> Collections.swap(list, place, other));
    }

    void reprice() {
        tiers.set(repriced());
    }

    private List<TierDraft> repriced() {
        return tiers.get().stream().map(this::repriced).toList();
    }

    /** One whose number has more decimals than the currency stays as it is, since nothing is rounded. */
    private TierDraft repriced(TierDraft tier) {
        if (tier.price().wholeTokens().stripTrailingZeros().scale() > asset().decimals()) {
            return tier;
        }
        return new TierDraft(
                tier.title(), asset().of(tier.price().plain()), tier.stock(), tier.description(), tier.expected());
    }

    private Line line(int place) {
        TierDraft tier = tiers.get().get(place);
        String problem = tier.price().asset().equals(asset())
                ? TermRules.tier(fund.getValue(), tier, now.getValue())
                        .map(Refusal::getMessage)
                        .orElse("")
                : Words.text("tierList.otherCurrency", tier.price().asset().symbol(), asset().symbol());
        return new Line(place, tier, problem, place == tiers.get().size() - 1);
    }

    private Asset asset() {
        return fund.getValue().asset();
    }

    private void change(Consumer<List<TierDraft>> edit) {
        List<TierDraft> changed = new ArrayList<>(tiers.get());
        edit.accept(changed);
        tiers.set(List.copyOf(changed));
    }
}
