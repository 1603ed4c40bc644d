package groundswell.app.ui.model;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Milestone;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** One reading's campaigns, sorted out in the background so that the JavaFX thread need not go through them all. */
public final class Catalogue {
    public static final Catalogue EMPTY = new Catalogue(List.of());

    private final List<Campaign> all;
    private final Map<CampaignId, Campaign> byId = new HashMap<>();
    private final List<Campaign> relevant;

    private Catalogue(List<Campaign> all) {
        this.all = all;
        all.forEach(campaign -> byId.put(campaign.id(), campaign));
        this.relevant = all.stream()
                .filter(campaign -> campaign.fund().isClassic() || Milestone.concernsViewer(campaign))
                .toList();
    }

    /** Whatever is unchanged stays the same object, and so is compared at a glance. */
    Catalogue updatedTo(List<Campaign> campaigns) {
        if (campaigns.equals(all)) {
            return this;
        }
        return new Catalogue(campaigns.stream()
                .map(campaign -> find(campaign.id()).filter(campaign::equals).orElse(campaign))
                .toList());
    }

    public List<Campaign> all() {
        return all;
    }

    public Optional<Campaign> find(CampaignId id) {
        return Optional.ofNullable(byId.get(id));
    }

    /** Those that the viewer may have money in. A classic contract forgets too much to rule any of its own out. */
    public List<Campaign> relevant() {
        return relevant;
    }
}
