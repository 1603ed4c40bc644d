package groundswell.app.ui.campaigns.detail;

import groundswell.app.funding.BulkRefunds;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Proposal;
import groundswell.app.index.History;
import groundswell.app.index.Index;
import groundswell.wallet.Address;
import java.util.List;

/** Finds the backers in the index, and asks the contract what each is due. */
record ChainRefunds(Chain chain, Index index) implements RefundAllViewModel.Refunds {
    @Override
    public History history(Campaign campaign) {
        return index.history(campaign);
    }

    @Override
    public List<Proposal> propose(Campaign campaign, List<Address> backers) {
        return new BulkRefunds(chain).propose(campaign, backers);
    }

    @Override
    public List<Address> stillDue(Campaign campaign, List<Address> backers) {
        return new BulkRefunds(chain)
                .due(campaign, backers).stream().map(BulkRefunds.Refund::backer).toList();
    }
}
