package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Words;
import groundswell.contracts.CampaignEvent;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Query;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Receipt;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Sends the refunds that are due to their backers, at the viewer's expense. It sends nothing itself. */
@API(status = API.Status.STABLE)
public record BulkRefunds(Chain chain) {
    /** Even if each took all the gas that it may, so many would fit one transaction. */
    private static final int A_TRANSACTION = 40;

    public record Refund(Address backer, Amount amount) {}

    /** What a confirmed proposal did. A backer who could not receive is not among them, and keeps their refund. */
    public static List<Refund> sent(Campaign campaign, Receipt receipt) {
        return receipt.logs().stream()
                .filter(log -> log.contract().equals(campaign.fund().address()))
                .flatMap(log -> CampaignEvent.decode(log.topics(), log.data()).stream())
                // A refund is the only movement that this call makes.
                .flatMap(event -> event instanceof CampaignEvent.Movement refund
                        ? Stream.of(new Refund(
                                new Address(refund.backer()),
                                campaign.fund().asset().units(refund.amount())))
                        : Stream.empty())
                .toList();
    }

    /** Those of the {@code backers} to whom the contract owes a refund now. */
    public List<Refund> due(Campaign campaign, List<Address> backers) {
        return new CampaignReader(chain.node())
                .stakes(campaign, backers.stream().distinct().toList()).entrySet().stream()
                        .filter(stake -> stake.getValue().refundable().signum() > 0)
                        .map(stake -> new Refund(
                                stake.getKey(),
                                campaign.fund().asset().units(stake.getValue().refundable())))
                        .toList();
    }

    /** One proposal for each transaction that it takes. Those of the {@code backers} who are due nothing are left out. */
    public List<Proposal> propose(Campaign seen, List<Address> backers) {
        Campaign campaign = chain.campaigns().allowed(OptionAction.REFUND_ALL, seen);
        List<Refund> due = due(campaign, backers);
        require(unless(!due.isEmpty(), "NothingToRefund.anybody"));
        List<Proposal> proposals = new ArrayList<>();
        for (int from = 0; from < due.size(); from += A_TRANSACTION) {
            batch(campaign, due.subList(from, Math.min(due.size(), from + A_TRANSACTION)))
                    .ifPresent(proposals::add);
        }
        require(unless(!proposals.isEmpty(), "NothingToRefund.unreachable", due.size()));
        return proposals;
    }

    /** Empty if none of them can receive. */
    private Optional<Proposal> batch(Campaign campaign, List<Refund> due) {
        Query<Long> call = CrowdFundOptions.refundMany(
                campaign.number(),
                due.stream().map(refund -> refund.backer().hex()).toList());
        Amount total = due.stream().map(Refund::amount).reduce(Amount::plus).orElseThrow();
        long refused = due.size()
                - call.read(chain.node()
                                .call(campaign.viewer(), Call.of(campaign.fund().address(), call.data())))
                        .orElseThrow(NodeFailure::garbled);
        if (refused == due.size()) {
            return Optional.empty();
        }
        return Optional.of(chain.funds()
                .proposalBuilder(campaign)
                .with(refused == 0 ? List.of() : List.of(Detail.caution(Words.text("refundAll.refused", refused))))
                .call(
                        Wording.of(
                                refused == 0 ? "refundAll" : "refundMost",
                                campaign.title(),
                                due.size() - refused,
                                total),
                        call.data()));
    }
}
