package groundswell.app.funding;

import groundswell.wallet.node.Node;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Planner;
import groundswell.wallet.tx.Sender;

/** Everything that acts on one chain through one node. */
public record Chain(
        Node node, Tokens tokens, Planner planner, Sender sender, Funds funds, Campaigns campaigns, Rounds rounds) {
    public static Chain through(Node node, long chainId) {
        Tokens tokens = new Tokens(node);
        Planner planner = new Planner(node, chainId);
        return new Chain(
                node,
                tokens,
                planner,
                new Sender(node, chainId),
                new Funds(node, tokens, planner),
                new Campaigns(node, tokens, planner),
                new Rounds(node, tokens, planner));
    }
}
