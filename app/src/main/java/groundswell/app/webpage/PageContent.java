package groundswell.app.webpage;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Chain;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal.Detail;
import groundswell.app.index.Activity;
import groundswell.app.index.Board;
import groundswell.app.index.Description;
import groundswell.app.index.Index;
import groundswell.app.index.Progress;
import groundswell.app.session.Session;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.token.PermitDomain;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that a page says of its campaign, as of one block.
 *
 * @param snapshot the contract's own answer, which the page's script reads as it does a live one
 * @param updates the newest first
 * @param warnings about the network and the contract
 * @param cautions what puts a pledge at risk
 */
record PageContent(
        Campaign campaign,
        String snapshot,
        Instant time,
        Description description,
        List<Activity> updates,
        List<String> warnings,
        List<Detail> cautions,
        Optional<PermitDomain> permit) {
    private static final int MOST_UPDATES = 200;

    /** Blocks. */
    static PageContent read(Session session, Campaign seen) {
        Fund fund = seen.fund();
        CampaignPage.obstacle(seen).ifPresent(refusal -> {
            throw refusal;
        });
        Chain chain = session.chain();
        Index index = session.index();
        Board board = index.board(List.of(fund), Address.ZERO);
        CampaignReader reader = new CampaignReader(chain.node());
        Campaign campaign = reader.at(board.block(), fund, seen.number(), Address.ZERO);
        if (!index.sync(campaign, Progress.UNWATCHED)) {
            throw Words.failure("HistoryMissing");
        }
        return new PageContent(
                campaign,
                reader.encodedAt(board.block(), campaign),
                chain.node().now(),
                index.description(campaign),
                index.updates(campaign, MOST_UPDATES),
                Stream.of(session.moneyWarning(), chain.funds().isUnproven(fund) ? FinePrint.ofUnproven(fund) : "")
                        .filter(warning -> !warning.isEmpty())
                        .toList(),
                FinePrint.forBacker(campaign, chain.node()),
                fund.asset().isEth() ? Optional.empty() : chain.tokens().permitDomain(fund.asset(), session.chainId()));
    }
}
