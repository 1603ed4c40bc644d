package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.TextTable;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.BulkRefunds;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Feature;
import groundswell.app.funding.OptionAction;
import groundswell.app.funding.Proposal;
import groundswell.app.index.BackerList;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Receipt;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Sends every refund that is due, in as many transactions as it takes. */
@Command(name = "refund-all")
final class RefundAllCommand implements Runnable {
    private final Invocation invocation;

    @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
    long id;

    RefundAllCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        CampaignFinder finder = new CampaignFinder(invocation).needing(Feature.REFUND_ALL, "campaign refund-all");
        Campaign campaign = finder.toActOn(id);
        // Ahead of the history, which can take long to fetch.
        Usage.require(OptionAction.REFUND_ALL.obstacle(
                campaign, invocation.chain().node().now()));
        List<Address> backers = BackerList.of(finder.history(finder.toRead(id))).rows().stream()
                .map(BackerList.Row::account)
                .toList();
        List<Proposal> proposals = propose(campaign, backers);
        if (invocation.options().dryRun) {
            proposals.forEach(new ProposalSender(invocation)::showReview);
        }
        invocation.change(Words.text("cli.would.refundAll", proposals.size()), () -> {
            List<Receipt> receipts = send(campaign, proposals);
            Map<Address, Amount> paid = paid(campaign, receipts);
            report(
                    receipts,
                    paid,
                    due(
                            campaign,
                            backers.stream()
                                    .filter(backer -> !paid.containsKey(backer))
                                    .toList()));
        });
    }

    private List<Proposal> propose(Campaign campaign, List<Address> backers) {
        try {
            return new BulkRefunds(invocation.chain()).propose(campaign, backers);
        } catch (Refusal refusal) {
            // The refusal may count those who cannot receive, but does not name them.
            Map<Address, Amount> waiting = due(campaign, backers);
            if (!waiting.isEmpty()) {
                invocation.output().note(Words.text("cli.refundAll.waiting") + "\n" + table(waiting) + "\n");
            }
            throw refusal;
        }
    }

    private List<Receipt> send(Campaign campaign, List<Proposal> proposals) {
        List<Receipt> receipts = new ArrayList<>();
        for (Proposal proposal : proposals) {
            try {
                receipts.add(new ProposalSender(invocation).sendAnother(proposal));
            } catch (Failure failure) {
                if (receipts.isEmpty()) {
                    throw failure;
                }
                Map<Address, Amount> paid = paid(campaign, receipts);
                invocation.output().note(Words.text("cli.refundAll.paid", paid.size()) + "\n" + table(paid));
                // Never a refusal, which would promise that nothing was sent.
                throw new Failure(
                        failure.name(),
                        Words.text("cli.refundAll.stopped", failure.getMessage(), paid.size()),
                        failure);
            }
        }
        return receipts;
    }

    private static Map<Address, Amount> paid(Campaign campaign, List<Receipt> receipts) {
        Map<Address, Amount> paid = new LinkedHashMap<>();
        receipts.stream()
                .flatMap(receipt -> BulkRefunds.sent(campaign, receipt).stream())
                .forEach(refund -> paid.put(refund.backer(), refund.amount()));
        return paid;
    }

    private Map<Address, Amount> due(Campaign campaign, List<Address> backers) {
        Map<Address, Amount> due = new LinkedHashMap<>();
        new BulkRefunds(invocation.chain())
                .due(campaign, backers)
                .forEach(refund -> due.put(refund.backer(), refund.amount()));
        return due;
    }

    private void report(List<Receipt> receipts, Map<Address, Amount> paid, Map<Address, Amount> unpaid) {
        ObjectNode json = Output.object();
        json.set("paid", json(paid));
        json.set("unpaid", json(unpaid));
        ArrayNode hashes = json.putArray("transactions");
        receipts.forEach(receipt -> hashes.add(receipt.tx()));
        json.put("tx", receipts.get(receipts.size() - 1).tx());
        invocation.result(
                json,
                () -> Words.text("cli.refundAll.paid", paid.size()) + "\n" + table(paid)
                        + (unpaid.isEmpty()
                                ? ""
                                : "\n\n" + Words.text("cli.refundAll.unpaid", unpaid.size()) + "\n" + table(unpaid)
                                        + "\n" + Words.text("cli.refundAll.elsewhere", Long.toString(id))));
    }

    private static ArrayNode json(Map<Address, Amount> refunds) {
        return Output.array(refunds.entrySet().stream()
                .map(refund -> Output.object()
                        .put("account", refund.getKey().toString())
                        .put("amount", refund.getValue().plain())));
    }

    private TextTable table(Map<Address, Amount> refunds) {
        TextTable table = new TextTable("  ", 0);
        refunds.forEach((backer, amount) -> table.row(amount, invocation.name(backer)));
        return table;
    }
}
