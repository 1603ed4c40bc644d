package groundswell.app.ui.model;

import groundswell.app.funding.CampaignId;
import groundswell.app.funding.RoundId;

/** A screen that can be gone to. */
public sealed interface Place {
    /** The side bar's entry under which this belongs. */
    Section section();

    enum Section implements Place {
        CAMPAIGNS,
        ROUNDS,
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

    record RoundPage(RoundId id) implements Place {
        @Override
        public Section section() {
            return Section.ROUNDS;
        }
    }

    record RoundForm() implements Place {
        @Override
        public Section section() {
            return Section.ROUNDS;
        }
    }

    record LaunchForm() implements Place {
        @Override
        public Section section() {
            return Section.CAMPAIGNS;
        }
    }
}
