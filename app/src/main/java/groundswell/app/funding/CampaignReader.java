package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Page;
import groundswell.contracts.Query;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.util.ArrayList;
import java.util.List;

/** Reads campaigns from a contract's paged view, with no log query. */
public final class CampaignReader {
    private static final int PAGE_SIZE = 100;

    private final Node node;

    public CampaignReader(Node node) {
        this.node = node;
    }

    public Campaign latest(Fund fund, long number, Address viewer) {
        return at(node.head().number(), fund, number, viewer);
    }

    public Campaign at(long block, Fund fund, long number, Address viewer) {
        List<Summary> found =
                number < 1 ? List.of() : page(block, fund, number, 1, viewer).items();
        if (found.isEmpty()) {
            throw Words.refusal("NoSuchCampaign", Long.toString(number));
        }
        return new Campaign(fund, viewer, found.get(0));
    }

    public List<Campaign> allAt(long block, Fund fund, Address viewer) {
        List<Campaign> campaigns = new ArrayList<>();
        Page<Summary> page;
        do {
            page = page(block, fund, campaigns.size() + 1L, PAGE_SIZE, viewer);
            page.items().forEach(summary -> campaigns.add(new Campaign(fund, viewer, summary)));
        } while (!page.items().isEmpty() && campaigns.size() < page.total());
        return campaigns;
    }

    private Page<Summary> page(long block, Fund fund, long first, int limit, Address viewer) {
        Query<Page<Summary>> query = CrowdFund.page(first, limit, viewer.hex());
        String reply = node.readAt(block, fund.address(), query.data());
        return query.read(reply).orElseThrow(NodeFailure::garbled);
    }
}
