package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.node.Node;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Journal;
import groundswell.wallet.tx.Planner;
import groundswell.wallet.tx.Sender;
import groundswell.wallet.tx.Tracker;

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
        Tokens tokens = new Tokens(node);
        Planner planner = new Planner(node, chainId);
        Funds funds = new Funds(node, tokens, planner);
        Tracker tracker = new Tracker(node, journal, (contract, data) -> explain(funds, contract, data));
        Sender sender = new Sender(node, chainId, tracker);
        return new Chain(
                node,
                tokens,
                planner,
                sender,
                tracker,
                funds,
                new Campaigns(node, tokens, planner),
                new Rounds(node, tokens, planner),
                new Payments(node, tokens, planner, sender, funds));
    }

    private static Refusal explain(Funds funds, Address contract, String data) {
        try {
            return Proposer.reverts(funds.at(contract)).apply(data);
        } catch (Failure notAFund) {
            // Without the contract's asset, any amount in the reason would be shown wrong.
            return Words.refusal("Reverted");
        }
    }
}
