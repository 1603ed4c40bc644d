package groundswell.app.funding;

import static groundswell.app.funding.Refusals.unless;

import groundswell.app.words.Words;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Phase;
import groundswell.wallet.Refusal;
import java.time.Instant;
import java.util.Optional;
import org.apiguardian.api.API;

/** What version 2 adds to {@link CampaignAction}, which stays as it is for the programs that switch over it. */
@API(status = API.Status.STABLE)
public enum OptionAction {
    LEAVE(Feature.STAGES),
    GIVE_BACK(Feature.GIVE_BACK),
    /** Anyone may send the refunds that are due. */
    REFUND_ALL(Feature.REFUND_ALL),
    ADD_TIER(Feature.TIERS),
    CHOOSE_TIER(Feature.TIERS);

    private final Feature feature;

    OptionAction(Feature feature) {
        this.feature = feature;
    }

    /** Whether the action belongs to the campaign's contract and its present phase at all. */
    public boolean fits(Campaign campaign, Instant now) {
        Phase phase = campaign.phase(now);
        return campaign.fund().has(feature)
                && switch (this) {
                    case LEAVE, GIVE_BACK -> phase == Phase.CLAIMABLE;
                    case REFUND_ALL -> CampaignAction.REFUND.fits(campaign, now);
                    case ADD_TIER -> phase == Phase.UPCOMING || phase == Phase.OPEN;
                    case CHOOSE_TIER -> phase == Phase.OPEN;
                };
    }

    /** Why the campaign's viewer cannot do this now; empty if they can. */
    public Optional<Refusal> obstacle(Campaign campaign, Instant now) {
        if (!fits(campaign, now)) {
            return feature.obstacleOn(campaign.fund())
                    .or(() -> Optional.of(CampaignAction.wrongPhase(campaign.phase(now), Words.text("needs", this))));
        }
        Optional<Refusal> notCreator = unless(campaign.isViewersOwn(), "NotCreator");
        return switch (this) {
            case LEAVE ->
                unless(campaign.hasStages(), "NothingToLeave.noStages")
                        .or(() -> unless(!campaign.viewerHasLeft(), "NothingToLeave.left"))
                        .or(() -> unless(campaign.isBackedByViewer(), "NothingToLeave.noPledge"))
                        .or(() -> unless(campaign.schedule(now).onLeaving().isPresent(), "NothingToLeave"));
            case GIVE_BACK -> notCreator;
            case REFUND_ALL -> Optional.empty();
            case ADD_TIER ->
                notCreator.or(() -> unless(
                        campaign.tiers().size() < CrowdFundOptions.MAX_TIERS,
                        "TooManyTiers",
                        CrowdFundOptions.MAX_TIERS));
            case CHOOSE_TIER -> unless(!campaign.tiers().isEmpty(), "NoSuchTier.none");
        };
    }

    public boolean isOpen(Campaign campaign, Instant now) {
        return obstacle(campaign, now).isEmpty();
    }
}
