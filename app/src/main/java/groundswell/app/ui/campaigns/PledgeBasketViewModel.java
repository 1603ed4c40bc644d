package groundswell.app.ui.campaigns;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns.Pledge;
import groundswell.app.funding.Money;
import groundswell.app.funding.PledgeNote;
import groundswell.app.funding.Proposal;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Basket;
import groundswell.app.ui.model.Basket.Item;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.NoteInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Standing;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** An amount for each campaign in the basket, and one review for all. */
final class PledgeBasketViewModel {
    record Line(ObservableValue<Campaign> campaign, ObservableValue<Standing> standing, AmountInput amount) {
        Optional<Pledge> pledge() {
            return amount.amount().map(fine -> new Pledge(campaign.getValue(), fine));
        }
    }

    final NoteInput note;

    private final Basket basket;
    private final Dialogs dialogs;
    private final BiFunction<List<Pledge>, PledgeNote, List<Proposal>> proposer;
    private final Scope scope;
    private final Live live;
    private final ObjectProperty<List<Line>> lines = new SimpleObjectProperty<>(List.of());
    private final ObjectProperty<List<Pledge>> pledges = new SimpleObjectProperty<>(List.of());
    private final ObservableValue<String> obstacle;
    private Scope life = new Scope();

    PledgeBasketViewModel(
            Live live,
            Basket basket,
            Dialogs dialogs,
            BiFunction<List<Pledge>, PledgeNote, List<Proposal>> proposer,
            Scope scope) {
        this.basket = basket;
        this.dialogs = dialogs;
        this.proposer = proposer;
        this.scope = scope;
        this.live = live;
        this.note = new NoteInput(scope);
        this.obstacle = scope.firstOf(List.of(
                live.accountObstacle(scope),
                live.pendingFor(basket, scope),
                scope.derive(this::judge, lines, pledges, note.note, live.snapshot())));
        scope.watch(note::clear, live.account());
        scope.watch(this::makeLines, basket.items());
        scope.onClose(() -> life.close());
    }

    ObservableValue<List<Line>> lines() {
        return lines;
    }

    /** Of the amounts that are fine so far, one for each asset. */
    ObservableValue<List<Amount>> totals() {
        return scope.derive(() -> Money.sums(pledges.get().stream().map(Pledge::amount)), pledges);
    }

    ObservableValue<String> summary() {
        return lines.map(all -> Words.text(
                "pledges.summary",
                all.size(),
                all.stream()
                        .map(line -> line.campaign().getValue().fund())
                        .distinct()
                        .count()));
    }

    ObservableValue<String> obstacle() {
        return obstacle;
    }

    void remove(Line line) {
        basket.remove(line.campaign().getValue());
    }

    /** {@code emptied} runs if all was paid while the basket is still on screen. */
    void back(Runnable emptied) {
        if (!obstacle.getValue().isEmpty()) {
            return;
        }
        List<Pledge> chosen = pledges.get();
        PledgeNote signed = note.note.getValue().orElseThrow();
        basket.expectPledges(chosen.stream().map(Pledge::campaign).toList());
        dialogs.reviewAll(basket, () -> proposer.apply(chosen, signed), () -> {
            if (scope.isOpen() && lines.get().isEmpty()) {
                emptied.run();
            }
        });
    }

    private String judge() {
        if (live.snapshot().getValue().isEmpty()) {
            return Words.text("list.state.LOADING");
        }
        if (lines.get().isEmpty() || pledges.get().size() < lines.get().size()) {
            return Words.text("missing.pledges");
        }
        return note.note.getValue().isEmpty() ? Words.text("missing.note") : "";
    }

    private void makeLines() {
        life.close();
        life = new Scope();
        List<Line> made = new ArrayList<>();
        for (Item item : basket.items().getValue()) {
            made.add(line(item, List.copyOf(made)));
        }
        lines.set(List.copyOf(made));
        life.watch(
                () -> pledges.set(
                        made.stream().flatMap(line -> line.pledge().stream()).toList()),
                changesOf(made));
    }

    /** The lines above it have the first call on the balance. */
    private Line line(Item item, List<Line> above) {
        ObservableValue<Campaign> campaign =
                life.derive(() -> basket.current(item).orElse(item.campaign()), live.snapshot());
        Asset asset = item.campaign().fund().asset();
        ObservableValue<Amount> rest = life.derive(
                () -> above.stream()
                        .flatMap(line -> line.amount().amount().stream())
                        .filter(amount -> amount.asset().equals(asset))
                        .reduce(asset.zero(), Amount::plus),
                changesOf(above));
        AmountInput amount = new AmountInput(
                life,
                life.derive(
                        () -> Optional.of(AmountRule.forBasket(
                                campaign.getValue(),
                                rest.getValue(),
                                live.balance(asset),
                                live.now().getValue())),
                        campaign,
                        rest,
                        live.snapshot(),
                        live.now()));
        amount.text().bindBidirectional(item.amount());
        life.onClose(() -> amount.text().unbindBidirectional(item.amount()));
        return new Line(
                campaign,
                life.derive(() -> Standing.of(campaign.getValue(), live.now().getValue()), campaign, live.now()),
                amount);
    }

    private static ObservableValue<?>[] changesOf(List<Line> lines) {
        return lines.stream()
                .<ObservableValue<?>>flatMap(
                        line -> Stream.of(line.campaign(), line.amount().verdict()))
                .toArray(ObservableValue<?>[]::new);
    }
}
