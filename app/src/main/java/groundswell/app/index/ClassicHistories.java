package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;

/** Runs the turns of a {@link ClassicSearch}, each against the chain as it is then. */
record ClassicHistories(Node node, Database database, Follower follower, LogReader logs) {
    /** With the node down it gives what the index holds, unless that is nothing. */
    Scan scan(Campaign campaign) {
        try {
            follower.reach(node.head().number());
            return search(campaign).turn();
        } catch (NodeFailure down) {
            Scan held = search(campaign).stopped(false);
            if (held.history().events().isEmpty()) {
                throw down;
            }
            return held;
        }
    }

    History toTheEnd(Campaign campaign) {
        Scan scan;
        do {
            scan = scan(campaign);
        } while (scan.goesOn());
        return scan.history();
    }

    private ClassicSearch search(Campaign campaign) {
        return new ClassicSearch(node, database, logs, campaign);
    }
}
