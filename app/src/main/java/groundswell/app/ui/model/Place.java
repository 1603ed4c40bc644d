package groundswell.app.ui.model;

import groundswell.app.funding.CampaignId;

/** A screen that can be gone to. */
public sealed interface Place {
    /** The side bar's entry under which this belongs. */
    Section section();

    enum Section implements Place {
        CAMPAIGNS,
        CALCULATOR,
        CONTRACTS,
        WALLET,
        SETTINGS;

        @Override
        public Section section() {
            return this;
        }
    }

    record CampaignPage(CampaignId id) implements Place {
        @Override
        public Section section() {
            return Section.CAMPAIGNS;
        }
    }

    record LaunchForm() implements Place {
        @Override
        public Section section() {
            return Section.CAMPAIGNS;
        }
    }
}
