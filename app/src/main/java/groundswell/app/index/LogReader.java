package groundswell.app.index;

import groundswell.app.funding.Fund;
import groundswell.wallet.node.Log;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Fetches and decodes a contract's events, in windows as wide as the node has been seen to allow. */
final class LogReader {
    private static final long WIDEST = 10_000;

    /** The events of all blocks from {@code firstBlock} to the one asked for. */
    record Window(long firstBlock, List<Entry> entries) {}

    private final Node node;
    private volatile long width = WIDEST;

    LogReader(Node node) {
        this.node = node;
    }

    long width() {
        return width;
    }

    /** Reaches back from {@code last} towards {@code first} as far as one call can. */
    Window endingAt(Fund fund, long first, long last) {
        long span = Math.min(width, last - first + 1);
        while (true) {
            try {
                List<Log> logs = node.logs(fund.address(), last - span + 1, last);
                if (span < Math.min(width, last - first + 1)) {
                    width = span;
                }
                return new Window(last - span + 1, decode(fund, logs));
            } catch (NodeRejection perhapsTooWide) {
                if (span == 1) {
                    throw perhapsTooWide;
                }
                span /= 2;
            }
        }
    }

    private List<Entry> decode(Fund fund, List<Log> logs) {
        Map<Long, Instant> times = new HashMap<>();
        List<Entry> entries = new ArrayList<>();
        for (Log log : logs) {
            Instant time = log.time().orElseGet(() -> times.computeIfAbsent(log.block(), this::timeOf));
            Entry.decode(fund, log, time).ifPresent(entries::add);
        }
        return entries;
    }

    private Instant timeOf(long block) {
        return node.block(block).orElseThrow(NodeFailure::garbled).time();
    }
}
