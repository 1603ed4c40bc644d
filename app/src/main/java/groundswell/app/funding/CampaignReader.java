package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.BackerState;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Page;
import groundswell.contracts.Query;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Reads campaigns from a contract's paged view, or a classic one's getters, with no log query. */
public final class CampaignReader {
    private static final int STAKES_A_CALL = 200;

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

    /** The contract's answer as it came, for a web page to read. Not for a classic campaign. */
    @API(status = API.Status.INTERNAL)
    public String encodedAt(long block, Campaign campaign) {
        Fund fund = campaign.fund();
        return node.readAt(
                block,
                fund.address(),
                page(fund, campaign.number(), 1, campaign.viewer()).data());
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

    /** Each account's part in the campaign now, in their order. Not for a contract without {@link Feature#TIERS}. */
    public Map<Address, BackerState.Dues> stakes(Campaign campaign, List<Address> accounts) {
        long block = node.head().number();
        Map<Address, BackerState.Dues> all = new LinkedHashMap<>();
        for (int from = 0; from < accounts.size(); from += STAKES_A_CALL) {
            List<Address> some = accounts.subList(from, Math.min(accounts.size(), from + STAKES_A_CALL));
            Query<List<BackerState.Dues>> query = CrowdFundOptions.stakes(
                    campaign.number(), some.stream().map(Address::hex).toList());
            List<BackerState.Dues> read = query.read(
                            node.readAt(block, campaign.fund().address(), query.data()))
                    .filter(found -> found.size() == some.size())
                    .orElseThrow(NodeFailure::garbled);
            IntStream.range(0, some.size()).forEach(place -> all.put(some.get(place), read.get(place)));
        }
        return all;
    }

    private PagedView<Summary> pages(long block, Fund fund, Address viewer) {
        return new PagedView<>(
                node, block, fund.require(Fund.Kind.CAMPAIGNS), (first, limit) -> page(fund, first, limit, viewer));
    }

    private static Query<Page<Summary>> page(Fund fund, long first, int limit, Address viewer) {
        return fund.has(Feature.STAGES)
                ? CrowdFundOptions.detailedPage(
                        first, limit, viewer.hex(), fund.quant().step())
                : CrowdFund.page(first, limit, viewer.hex());
    }
}
