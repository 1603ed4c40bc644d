package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Node;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Journal;
import groundswell.wallet.tx.Planner;
import groundswell.wallet.tx.Sender;
import groundswell.wallet.tx.Tracker;
import java.util.List;
import java.util.function.Supplier;

/** Everything that acts on one chain through one node. */
public record Chain(
        Node node,
        Tokens tokens,
        Planner planner,
        Sender sender,
        Tracker tracker,
        Funds funds,
        Campaigns campaigns,
        Rounds rounds,
        Payments payments) {
    /** For sample accounts: what it sends is not kept. */
    public static Chain through(Node node, long chainId) {
        return through(node, chainId, Journal.inMemory());
    }

    public static Chain through(Node node, long chainId, Journal journal) {
        return through(node, chainId, journal, List::of);
    }

    /** Nothing is paid to the tokens among the {@code currencies}, nor to their common contracts. */
    public static Chain through(Node node, long chainId, Journal journal, Supplier<List<Asset>> currencies) {
        Tokens tokens = new Tokens(node);
        Planner planner = new Planner(node, chainId);
        Tracker tracker = new Tracker(
                node,
                journal,
                (contract, data) -> explain(new ContractRecogniser(node, tokens, contract), data),
                new ContractEvidence(node));
        Funds funds = new Funds(node, tokens, planner, tracker::transactions, currencies);
        Sender sender = new Sender(node, chainId, tracker);
        return new Chain(
                node,
                tokens,
                planner,
                sender,
                tracker,
                funds,
                new Campaigns(node, tokens, funds),
                new Rounds(node, tokens, funds),
                new Payments(tokens, planner, sender, funds));
    }

    private static Refusal explain(ContractRecogniser contract, String data) {
        try {
            return ProposalBuilder.reverts(contract.fund()).apply(data);
        } catch (Failure notAFund) {
            // Without the contract's asset, any amount in the reason would be shown wrong.
            return Words.refusal("Reverted");
        }
    }
}
