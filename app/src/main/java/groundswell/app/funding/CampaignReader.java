package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import java.util.List;
import java.util.Optional;

/** Reads campaigns from a contract's paged view, or a classic one's getters, with no log query. */
public final class CampaignReader {
    private final Node node;

    public CampaignReader(Node node) {
        this.node = node;
    }

    public Campaign latest(Fund fund, long number, Address viewer) {
        return at(node.head().number(), fund, number, viewer);
    }

    public Campaign at(long block, Fund fund, long number, Address viewer) {
        Optional<Summary> found = fund.isClassic()
                ? new ClassicReader(node, block, fund, viewer).at(number)
                : pages(block, fund, viewer).at(number);
        return found.map(summary -> new Campaign(fund, viewer, summary))
                .orElseThrow(() -> Words.refusal("NoSuchCampaign", Long.toString(number)));
    }

    public List<Campaign> allAt(long block, Fund fund, Address viewer) {
        List<Summary> all = fund.isClassic()
                ? new ClassicReader(node, block, fund, viewer).newest()
                : pages(block, fund, viewer).all();
        return all.stream().map(summary -> new Campaign(fund, viewer, summary)).toList();
    }

    /** A classic contract has no pages, and each of its campaigns takes calls of its own. */
    public static int pageSize(Fund fund) {
        return fund.isClassic() ? 1 : PagedView.PAGE_SIZE;
    }

    /** One page, from a number on. */
    public List<Campaign> pageAt(long block, Fund fund, long first, Address viewer) {
        List<Summary> page = fund.isClassic()
                ? new ClassicReader(node, block, fund, viewer)
                        .at(first).stream().toList()
                : pages(block, fund, viewer).from(first);
        return page.stream().map(summary -> new Campaign(fund, viewer, summary)).toList();
    }

    private PagedView<Summary> pages(long block, Fund fund, Address viewer) {
        return new PagedView<>(
                node,
                block,
                fund.require(Fund.Kind.CAMPAIGNS),
                (first, limit) -> CrowdFund.page(first, limit, viewer.hex()));
    }
}
