package groundswell.app.ui.creator;

import groundswell.app.creators.CreatorRecord;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Proposal;
import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Paged;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Standing;
import groundswell.app.ui.model.Tone;
import groundswell.wallet.Address;
import java.time.Instant;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** One creator's record, kept up with the lists' reading. It asks the node nothing. */
final class CreatorRecordViewModel {
    private static final int FIRST_CAMPAIGNS = 5;

    record Entry(CampaignId id, String title, String status, Tone tone) {}

    final ObservableValue<List<Proposal.Detail>> facts;
    final Paged<Entry> campaigns;

    CreatorRecordViewModel(Live live, Scope scope, Address creator) {
        ObservableValue<List<Campaign>> theirs = scope.derive(
                () -> CreatorRecord.campaignsOf(creator, live.campaigns(), live::isUnproven), live.snapshot());
        // Anybody can launch thousands, which must not be gone through every second.
        ObservableValue<Long> minute = scope.derive(() -> live.now().getValue().getEpochSecond() / 60, live.now());
        facts = scope.derive(
                () -> CreatorRecord.of(theirs.getValue(), live.now().getValue()).facts(), theirs, minute);
        campaigns = new Paged<>(
                scope,
                FIRST_CAMPAIGNS,
                () -> theirs.getValue().stream()
                        .map(campaign -> entry(campaign, live.now().getValue())),
                theirs,
                minute);
    }

    private static Entry entry(Campaign campaign, Instant now) {
        Standing standing = Standing.of(campaign, now);
        return new Entry(campaign.id(), campaign.title(), standing.status(), standing.tone());
    }
}
