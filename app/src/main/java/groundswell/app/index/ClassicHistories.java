package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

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

    History toTheEnd(Campaign campaign, Progress progress) {
        Scan scan;
        do {
            scan = scan(campaign);
        } while (scan.goesOn() && progress.goOn(scan.percent()));
        return scan.history();
    }

    /** What the index holds, the newest first. */
    Stream<Activity> newest(Campaign campaign) {
        List<Activity> events = new ArrayList<>(search(campaign).events());
        Collections.reverse(events);
        return events.stream();
    }

    private ClassicSearch search(Campaign campaign) {
        return new ClassicSearch(node, database, logs, campaign);
    }
}
