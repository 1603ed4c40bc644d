package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Standing;
import groundswell.app.words.Words;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** One campaign: what it is and how it stands. */
final class CampaignViewModel {

    private final ObservableValue<Campaign> campaign;
    private final ObservableValue<Standing> standing;
    private final ObservableValue<String> explanation;
    private final ObservableValue<String> byline;

    /** If the campaign vanishes, as in a reset, this keeps its first reading until the page is replaced. */
    CampaignViewModel(Live live, Scope scope, Campaign first) {

        this.campaign = scope.derive(() -> find(live, first.id()).orElse(first), live.snapshot());
        this.standing =
                scope.derive(() -> Standing.of(campaign.getValue(), live.now().getValue()), campaign, live.now());
        this.explanation = scope.derive(
                () -> CampaignExplanation.of(campaign.getValue(), live.now().getValue()), campaign, live.now());
        this.byline = scope.derive(
                () -> campaign.getValue().isViewersOwn()
                        ? Words.text("page.byYou")
                        : first.isDeleted()
                                ? Words.text("page.byUnknown")
                                : Words.text("page.by", live.nameOf(first.creator())),
                campaign,
                live.account(),
                live.nameChanges());
    }

    static Optional<Campaign> find(Live live, CampaignId id) {
        return live.campaigns().stream().filter(found -> found.id().equals(id)).findFirst();
    }

    ObservableValue<Campaign> campaign() {
        return campaign;
    }

    ObservableValue<Standing> standing() {
        return standing;
    }

    /** What the phase and the terms mean for people's money. */
    ObservableValue<String> explanation() {
        return explanation;
    }

    ObservableValue<String> byline() {
        return byline;
    }
}
