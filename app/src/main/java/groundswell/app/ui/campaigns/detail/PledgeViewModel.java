package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.AmountRule;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.PledgeNote;
import groundswell.app.funding.Proposal;
import groundswell.app.ui.model.AmountInput;
import groundswell.app.ui.model.Basket;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.NoteInput;
import groundswell.app.ui.model.Scope;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;

/** The form that backs a campaign. {@link AmountRule} checks the amount as it is typed. */
final class PledgeViewModel {
    /** Blocks. */
    @FunctionalInterface
    interface Proposer {
        Proposal pledge(Campaign campaign, Amount amount, PledgeNote note);
    }

    final AmountInput amount;
    final NoteInput note;
    final ObservableValue<Boolean> isReady;
    final ObservableValue<Boolean> isInBasket;

    private final Dialogs dialogs;
    private final Basket basket;
    private final Proposer proposer;
    private final ObservableValue<Campaign> campaign;

    PledgeViewModel(
            Live live,
            Dialogs dialogs,
            Basket basket,
            Proposer proposer,
            Scope scope,
            ObservableValue<Campaign> campaign) {
        this.dialogs = dialogs;
        this.basket = basket;
        this.proposer = proposer;
        this.campaign = campaign;
        Asset asset = campaign.getValue().fund().asset();
        Supplier<Optional<AmountRule>> rule = () -> Optional.of(AmountRule.forPledge(
                campaign.getValue(), live.balance(asset), live.now().getValue()));
        amount = new AmountInput(scope, scope.derive(rule, campaign, live.snapshot(), live.now()));
        note = new NoteInput(scope);
        scope.watch(note::clear, live.account());
        isReady = scope.derive(
                () -> amount.amount().isPresent() && note.note.getValue().isPresent(), amount.verdict(), note.note);
        isInBasket = scope.derive(() -> basket.has(campaign.getValue()), basket.items());
    }

    void pledge() {
        if (isReady.getValue()) {
            Campaign shown = campaign.getValue();
            Amount typed = amount.amount().orElseThrow();
            PledgeNote signed = note.note.getValue().orElseThrow();
            dialogs.review(shown.id(), () -> proposer.pledge(shown, typed, signed), receipt -> {
                amount.text().set("");
                note.clear();
            });
        }
    }

    /** With the amount that is typed, if any. */
    void addToBasket() {
        basket.add(campaign.getValue(), amount.text().get());
        amount.text().set("");
    }
}
