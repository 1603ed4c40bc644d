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
        return found
                .map(summary -> new Campaign(fund, viewer, summary))
                .orElseThrow(() -> Words.refusal("NoSuchCampaign", Long.toString(number)));
    }

    public List<Campaign> allAt(long block, Fund fund, Address viewer) {
        List<Summary> all = fund.isClassic()
                ? new ClassicReader(node, block, fund, viewer).newest()
                : pages(block, fund, viewer).all();
        return all.stream()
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
