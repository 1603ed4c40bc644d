package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.PledgeNote;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.TierActions;
import groundswell.app.tiers.Tier;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Basket;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.NoteInput;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.ui.tiers.TierPick;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The form that backs a campaign. {@link AmountRule} checks the amount as it is typed. */
final class PledgeViewModel implements TierPick {
    final AmountInput amount;
    final NoteInput note;
    final OtherBackerInput other;
    final ObservableValue<Boolean> isReady;
    final ObservableValue<Boolean> isInBasket;

    /** The title of the tier that goes with this pledge; empty if none does. */
    final ObservableValue<String> pickedTitle;

    /** What the way to the tiers says; empty while it is not offered. */
    final ObservableValue<String> toTiers;

    /** What the basket would drop; empty if nothing. */
    final ObservableValue<String> basketObstacle;

    private final ObjectProperty<Integer> tier = new SimpleObjectProperty<>(0);
    private final Dialogs dialogs;
    private final Basket basket;
    private final Function<PledgeOrder, Proposal> proposer;
    private final ObservableValue<Campaign> campaign;
    private String filledIn = "";

    /** The {@code proposer} blocks. */
    PledgeViewModel(
            Live live,
            Dialogs dialogs,
            Basket basket,
            Function<PledgeOrder, Proposal> proposer,
            Function<ObservableValue<String>, ObservableValue<Verdict<Address>>> addresses,
            Scope scope,
            ObservableValue<Campaign> campaign) {
        this.dialogs = dialogs;
        this.basket = basket;
        this.proposer = proposer;
        this.campaign = campaign;
        amount = new AmountInput(
                scope, scope.derive(() -> Optional.of(rule(live)), campaign, tier, live.snapshot(), live.now()));
        note = new NoteInput(scope);
        other = new OtherBackerInput(scope, campaign, addresses);
        scope.watch(this::clearOptions, live.account());
        isReady = scope.derive(() -> order().isPresent(), amount.verdict(), note.note, other.wanted, other.verdict);
        isInBasket = scope.derive(() -> basket.has(campaign.getValue()), basket.items());
        pickedTitle = scope.derive(
                () -> campaign.getValue().tier(tier.get()).map(Tier::title).orElse(""), campaign, tier);
        toTiers = scope.derive(this::offerTiers, campaign, tier, other.wanted);
        basketObstacle = scope.derive(
                () -> tier.get() != 0
                        ? Words.text("pledges.noTier")
                        : other.wanted.get() ? Words.text("pledges.noOther") : "",
                tier,
                other.wanted);
    }

    @Override
    public ObservableValue<Integer> picked() {
        return tier;
    }

    /** Fills in what is missing for the tier. An amount that the person typed stays, if it is enough. */
    @Override
    public void pick(int number) {
        if (number != 0) {
            other.wanted.set(false);
            Amount missing = TierActions.missingFor(campaign.getValue(), number);
            if (amount.text().get().equals(filledIn)
                    || amount.amount().map(missing::exceeds).orElse(true)) {
                amount.set(missing);
                filledIn = amount.text().get();
            }
        }
        tier.set(number);
    }

    void pledge() {
        order().ifPresent(order -> dialogs.review(order.campaign().id(), () -> proposer.apply(order), receipt -> {
            amount.text().set("");
            clearOptions();
        }));
    }

    /** With the amount that is typed, if any. */
    void addToBasket() {
        if (basketObstacle.getValue().isEmpty()) {
            basket.add(campaign.getValue(), amount.text().get());
            amount.text().set("");
        }
    }

    /** Empty while a field holds it up. */
    private Optional<PledgeOrder> order() {
        Campaign shown = campaign.getValue();
        return amount.amount()
                .flatMap(typed -> other.wanted.get()
                        ? other.verdict
                                .getValue()
                                .value()
                                .map(backer -> new PledgeOrder(shown, typed, PledgeNote.NONE, 0, Optional.of(backer)))
                        : note.note
                                .getValue()
                                .map(signed -> new PledgeOrder(shown, typed, signed, tier.get(), Optional.empty())));
    }

    private AmountRule rule(Live live) {
        Campaign shown = campaign.getValue();
        Optional<Amount> balance = live.balance(shown.fund().asset());
        Instant now = live.now().getValue();
        return tier.get() == 0
                ? AmountRule.forPledge(shown, balance, now)
                : AmountRule.forTier(shown, tier.get(), balance, now);
    }

    private String offerTiers() {
        Campaign shown = campaign.getValue();
        boolean isOffered =
                !shown.tiers().isEmpty() && shown.myTier().isEmpty() && tier.get() == 0 && !other.wanted.get();
        return isOffered ? Words.text("page.toTiers", shown.tiers().size()) : "";
    }

    private void clearOptions() {
        tier.set(0);
        filledIn = "";
        note.clear();
        other.clear();
    }
}
