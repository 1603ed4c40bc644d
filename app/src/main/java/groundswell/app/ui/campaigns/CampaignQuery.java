package groundswell.app.ui.campaigns;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.Milestone;
import groundswell.app.store.HiddenFile.Choices;
import groundswell.app.ui.campaigns.CampaignsViewModel.Filter;
import groundswell.app.ui.campaigns.CampaignsViewModel.Order;
import groundswell.app.ui.model.Catalogue;
import groundswell.app.ui.model.Hidden;
import groundswell.app.ui.model.Names;
import groundswell.app.words.Search;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/** All that decides which campaigns are listed and in what order, as a value that any thread can work out. */
record CampaignQuery(
        Catalogue campaigns, Choices hidden, Names names, String search, Filter filter, Order order, Instant now) {
    private static final int FEW = 200;

    /** {@code from} is what they were selected from. */
    record Result(Catalogue from, List<Campaign> listed, boolean allHidden) {}

    static String creatorOf(Campaign campaign, Names names) {
        return campaign.isDeleted() ? Words.text("page.byUnknown") : names.of(campaign.creator());
    }

    boolean isQuick() {
        return campaigns.all().size() <= FEW;
    }

    Result result() {
        List<Campaign> visible = campaigns.all().stream()
                .filter(campaign -> !Hidden.covers(hidden, campaign))
                .toList();
        return new Result(
                campaigns,
                visible.stream()
                        .filter(campaign -> passes(campaign, campaign.phase(now)))
                        .filter(this::isFound)
                        .sorted(comparator())
                        .toList(),
                visible.isEmpty());
    }

    private boolean isFound(Campaign campaign) {
        return search.isEmpty()
                || Search.finds(search, campaign.title())
                || Search.finds(search, creatorOf(campaign, names))
                || campaign.creator().hex().equalsIgnoreCase(search);
    }

    private boolean passes(Campaign campaign, Phase phase) {
        return switch (filter) {
            case ALL -> phase != Phase.CANCELLED;
            case OPEN -> phase == Phase.OPEN;
            case UPCOMING -> phase == Phase.UPCOMING;
            case IN_STAGES -> isInStages(campaign);
            case ENDED -> phase != Phase.OPEN && phase != Phase.UPCOMING && !isInStages(campaign);
            case MINE -> Milestone.concernsViewer(campaign) || campaign.viewerHasLeft();
        };
    }

    /** Funded, with a stage that is still to open or to be claimed. */
    private boolean isInStages(Campaign campaign) {
        return campaign.hasStages()
                && campaign.phase(now) == Phase.CLAIMABLE
                && !campaign.unclaimed(now).isZero();
    }

    private Comparator<Campaign> comparator() {
        Comparator<Campaign> newest =
                Comparator.comparingLong(campaign -> -campaign.state().launchBlock());
        Comparator<Campaign> runningFirst = Comparator.comparingInt(campaign -> switch (campaign.phase(now)) {
            case OPEN -> 0;
            case UPCOMING -> 1;
            default -> isInStages(campaign) ? 2 : 3;
        });
        Comparator<Campaign> waitingFirst =
                Comparator.comparing(campaign -> !(filter == Filter.MINE && hasMoneyWaiting(campaign)));
        return switch (order) {
            case FEATURED -> waitingFirst.thenComparing(runningFirst).thenComparing(newest);
            case NEWEST -> newest;
            case ENDING_SOON ->
                runningFirst.thenComparingLong(
                        campaign -> Math.abs(campaign.state().endAt() - now.getEpochSecond()));
            case NEARLY_FUNDED ->
                runningFirst
                        .thenComparing(Campaign::goalIsMet)
                        .thenComparing(Campaign::percentFunded, Comparator.reverseOrder());
            case MOST_BACKERS ->
                Comparator.comparingLong(campaign -> -campaign.backers().orElse(0));
            case MOST_FUNDED -> Comparator.comparing(Campaign::percentFunded).reversed();
        };
    }

    private boolean hasMoneyWaiting(Campaign campaign) {
        return CampaignAction.CLAIM.isOpen(campaign, now) || CampaignAction.REFUND.isOpen(campaign, now);
    }
}
