package groundswell.app.ui.tiereditor;

import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.tiers.TierDraft;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.junit.jupiter.api.Test;

class TierListViewModelTest {
    private static final Fund DOLLARS = Funds.common(Fund.Kind.CAMPAIGNS, USDC, 2);
    private static final Fund ETHER = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH, 2);

    private final Scope scope = new Scope();
    private final ObjectProperty<Fund> fund = new SimpleObjectProperty<>(DOLLARS);
    private final ObjectProperty<Instant> now = new SimpleObjectProperty<>(LAUNCH);
    private final TierListViewModel model = new TierListViewModel(scope, fund, now);

    @Test
    void aTierIsGivenOutOnlyOnceEveryFieldIsFine() {
        TierViewModel editor = model.editor(scope);
        assertThat(editor.obstacle.getValue()).isEqualTo("Give the tier a title.");
        editor.title.set(" A mug ");
        assertThat(editor.obstacle.getValue()).isEqualTo("Give the tier a price.");
        editor.price.text().set("25");
        assertThat(editor.tier()).contains(tier("A mug", USDC.of("25")));

        assertRefused(editor, editor.title, "é".repeat(33), editor.titleVerdict, "64 bytes at most");
        assertRefused(editor, editor.price.text(), "0", editor.price.verdict(), "above zero");
        assertRefused(editor, editor.description, "d".repeat(321), editor.descriptionVerdict, "320 bytes at most");
        for (String stock : List.of("0", "-1", "1.5", "ten", "4294967296", "9".repeat(30))) {
            assertRefused(editor, editor.stock, stock, editor.stockVerdict, "a whole number");
        }

        editor.stock.set(Words.text("value", 12_000));
        assertThat(editor.tier().orElseThrow().stock()).hasValue(12_000);
    }

    @Test
    void theListIsFullAtSixteenUntilOneIsRemoved() {
        IntStream.rangeClosed(1, 16).forEach(number -> model.add(tier("Tier " + number, USDC.of("5"))));
        assertThat(model.full.getValue()).contains("16 tiers at most");

        model.remove(0);
        model.swap(0, 1);

        assertThat(model.full.getValue()).isEmpty();
        assertThat(model.tiers.get()).map(TierDraft::title).startsWith("Tier 3", "Tier 2", "Tier 4");
    }

    @Test
    void aChangeOfCurrencyChangesNoPriceUnaskedAndRoundsNone() {
        model.add(tier("A mug", USDC.of("25")));
        fund.set(ETHER);
        assertThat(model.obstacle.getValue()).contains("A mug");
        assertThat(model.lines.getValue().get(0).problem()).contains("set in USDC");

        model.reprice();
        assertThat(model.obstacle.getValue()).isEmpty();
        model.add(tier("Off the step", Asset.ETH.of("0.005")));
        model.add(tier("Too fine", Asset.ETH.of("0.0000001")));
        fund.set(DOLLARS);
        model.reprice();

        assertThat(model.tiers.get())
                .map(TierDraft::price)
                .containsExactly(USDC.of("25"), USDC.of("0.005"), Asset.ETH.of("0.0000001"));
        assertThat(model.lines.getValue()).map(line -> line.problem().isEmpty()).containsExactly(true, false, false);
        assertThat(model.repricing.getValue()).isEmpty();
    }

    @Test
    void aMonthThatPassesHoldsTheLaunchUpAndIsMarkedInTheEditor() {
        Optional<YearMonth> january = Optional.of(YearMonth.of(2027, 1));
        model.add(new TierDraft("A mug", USDC.of("25"), OptionalLong.empty(), "", january));
        assertThat(model.obstacle.getValue()).isEmpty();

        now.set(LAUNCH.plus(Duration.ofDays(40)));
        TierViewModel editor = model.editor(scope);
        editor.fill(model.tiers.get().get(0));

        assertThat(model.obstacle.getValue()).contains("A mug");
        assertThat(editor.months()).contains(january);
        assertThat(editor.monthVerdict.getValue().wrong()).isTrue();
    }

    private static void assertRefused(
            TierViewModel editor,
            StringProperty field,
            String typed,
            ObservableValue<? extends Verdict<?>> verdict,
            String why) {
        String before = field.get();
        field.set(typed);
        assertThat(verdict.getValue().message()).as(typed).contains(why);
        assertThat(editor.tier()).isEmpty();
        field.set(before);
    }

    private static TierDraft tier(String title, Amount price) {
        return new TierDraft(title, price, OptionalLong.empty(), "", Optional.empty());
    }
}
