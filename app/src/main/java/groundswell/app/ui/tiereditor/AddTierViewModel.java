package groundswell.app.ui.tiereditor;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.OptionAction;
import groundswell.app.funding.Proposal;
import groundswell.app.tiers.TierDraft;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Offer;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Words;
import java.time.Instant;
import java.util.Optional;
import java.util.function.BiFunction;
import javafx.beans.value.ObservableValue;

/** Adds a tier to a campaign that is launched. */
final class AddTierViewModel {
    final ObservableValue<Offer> offer;

    private final Live live;
    private final Dialogs dialogs;
    private final BiFunction<Campaign, TierDraft, Proposal> proposer;
    private final ObservableValue<Campaign> campaign;
    /** Kept until it is added, so that a review which is cancelled loses nothing. */
    private Optional<TierDraft> unsent = Optional.empty();

    AddTierViewModel(
            Live live,
            Dialogs dialogs,
            BiFunction<Campaign, TierDraft, Proposal> proposer,
            Scope scope,
            ObservableValue<Campaign> campaign) {
        this.live = live;
        this.dialogs = dialogs;
        this.proposer = proposer;
        this.campaign = campaign;
        this.offer = scope.derive(this::judge, campaign, live.now());
    }

    TierViewModel editor(Scope sheet) {
        TierViewModel editor = new TierViewModel(sheet, campaign.getValue().fund(), live.now());
        unsent.ifPresent(editor::fill);
        return editor;
    }

    void review(TierDraft tier) {
        Campaign seen = campaign.getValue();
        unsent = Optional.of(tier);
        dialogs.review(seen.id(), () -> proposer.apply(seen, tier), receipt -> unsent = Optional.empty());
    }

    private Offer judge() {
        Campaign seen = campaign.getValue();
        Instant now = live.now().getValue();
        return Offer.of(
                seen.isViewersOwn() && OptionAction.ADD_TIER.fits(seen, now),
                Words.text("action", OptionAction.ADD_TIER),
                OptionAction.ADD_TIER.obstacle(seen, now));
    }
}
