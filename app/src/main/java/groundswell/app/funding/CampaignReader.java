package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import java.util.List;

/** Reads campaigns from a contract's paged view, with no log query. */
public final class CampaignReader {
    public static final int PAGE_SIZE = Pages.PAGE_SIZE;

    private final Node node;

    public CampaignReader(Node node) {
        this.node = node;
    }

    public Campaign latest(Fund fund, long number, Address viewer) {
        return at(node.head().number(), fund, number, viewer);
    }

    public Campaign at(long block, Fund fund, long number, Address viewer) {
        return pages(block, fund, viewer)
                .at(number)
                .map(summary -> new Campaign(fund, viewer, summary))
                .orElseThrow(() -> Words.refusal("NoSuchCampaign", Long.toString(number)));
    }

    public List<Campaign> allAt(long block, Fund fund, Address viewer) {
        return pages(block, fund, viewer).all().stream()
                .map(summary -> new Campaign(fund, viewer, summary))
                .toList();
    }

    /** One call's worth, from a number on. */
    public List<Campaign> pageAt(long block, Fund fund, long first, Address viewer) {
        return pages(block, fund, viewer).from(first).stream()
                .map(summary -> new Campaign(fund, viewer, summary))
                .toList();
    }

    private Pages<Summary> pages(long block, Fund fund, Address viewer) {
        return new Pages<>(
                node,
                block,
                fund.require(Fund.Kind.CAMPAIGNS),
                (first, limit) -> CrowdFund.page(first, limit, viewer.hex()));
    }
}
