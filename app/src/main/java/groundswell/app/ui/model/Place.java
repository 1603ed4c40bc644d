package groundswell.app.ui.model;

import groundswell.app.funding.CampaignId;
import groundswell.app.funding.Fund;
import groundswell.app.funding.RoundId;
import groundswell.wallet.Address;

/** A screen that can be gone to. */
public sealed interface Place {
    /** The side bar's entry under which this belongs. */
    Section section();

    /** The page of a campaign or a round, by the kind of its contract. */
    static Place page(Fund.Kind kind, Address contract, long number) {
        return kind == Fund.Kind.ROUNDS
                ? new RoundPage(new RoundId(contract, number))
                : new CampaignPage(new CampaignId(contract, number));
    }

    enum Section implements Place {
        CAMPAIGNS,
        ROUNDS,
        MONEY,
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

    record BasketPage() implements Place {
        @Override
        public Section section() {
            return Section.CAMPAIGNS;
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
