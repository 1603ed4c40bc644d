package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.PledgeNote;
import groundswell.app.funding.Proposal;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.util.Optional;

/**
 * What the pledge form held at the click.
 *
 * @param tier counted from 1; zero leaves the viewer's tier as it is
 * @param backer whom the pledge is for, if not the viewer. It then has no note and no tier.
 */
record PledgeOrder(Campaign campaign, Amount amount, PledgeNote note, int tier, Optional<Address> backer) {
    /** Blocks. */
    Proposal propose(Campaigns campaigns) {
        if (backer.isPresent()) {
            return campaigns.pledgeFor(campaign, amount, backer.get());
        }
        return tier == 0
                ? campaigns.pledge(campaign, amount, note)
                : campaigns.pledgeWithTier(campaign, amount, note, tier);
    }
}
