package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Runs the turns of a {@link HistoryScanTurn}, each against the chain as it is then. */
record HistoryScanner(Node node, StoreDatabase database, HeadFollower follower, LogReader logs) {
    Scan scan(Campaign campaign) {
        HistoryScanTurn.Turn turn = turn(campaign);
        return new Scan(new History(search(campaign).events(), turn.whole()), turn.percent(), turn.goesOn());
    }

    /** Whether the history is whole. */
    boolean sync(Campaign campaign, Progress progress) {
        HistoryScanTurn.Turn turn;
        do {
            turn = turn(campaign);
        } while (turn.goesOn() && progress.goOn(turn.percent()));
        return turn.whole();
    }

    History toTheEnd(Campaign campaign, Progress progress) {
        boolean whole = sync(campaign, progress);
        return new History(search(campaign).events(), whole);
    }

    /** What the index holds, the newest first. */
    Stream<Activity> newest(Campaign campaign) {
        List<Activity> events = new ArrayList<>(search(campaign).events());
        Collections.reverse(events);
        return events.stream();
    }

    /** With the node down it stops at what the index holds, unless that is nothing. */
    private HistoryScanTurn.Turn turn(Campaign campaign) {
        try {
            follower.reach(node.head().number());
            return search(campaign).turn();
        } catch (NodeFailure down) {
            if (search(campaign).foundNothing()) {
                throw down;
            }
            return HistoryScanTurn.stopped(false);
        }
    }

    private HistoryScanTurn search(Campaign campaign) {
        return new HistoryScanTurn(node, database, logs, campaign);
    }
}
