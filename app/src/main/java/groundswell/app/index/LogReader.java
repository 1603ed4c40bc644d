package groundswell.app.index;

import groundswell.app.funding.Fund;
import groundswell.wallet.Address;
import groundswell.wallet.node.Log;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.NotYet;
import groundswell.wallet.node.Pruned;
import groundswell.wallet.node.TooWide;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;

/** Fetches and decodes contracts' events, in windows as wide as each endpoint has been seen to allow. */
final class LogReader {
    /** The events of all blocks from {@code firstBlock} to the one asked for. */
    record Window(long firstBlock, List<LogEntry> entries) {}

    /** The same, not decoded yet. */
    record RawWindow(long firstBlock, List<Log> logs) {}

    private final Node node;
    private final Map<Object, LogWindowWidth> widths;

    LogReader(Node node) {
        this(node, new ConcurrentHashMap<>());
    }

    private LogReader(Node node, Map<Object, LogWindowWidth> widths) {
        this.node = node;
        this.widths = widths;
    }

    LogReader inBackground() {
        return new LogReader(node.inBackground(), widths);
    }

    /** Empty if there is no other endpoint. */
    Optional<LogReader> elsewhere() {
        return node.elsewhere().map(other -> new LogReader(other, widths));
    }

    long width() {
        return widthHere().known();
    }

    /** Reaches back from {@code last} towards {@code first} as far as one call can. */
    Window endingAt(Fund fund, long first, long last) {
        RawWindow window = endingAt(List.of(fund.address()), first, last);
        return new Window(window.firstBlock(), decode(fund, window.logs()));
    }

    RawWindow endingAt(List<Address> contracts, long first, long last) {
        long span = Math.min(widthHere().next(), last - first + 1);
        boolean refused = false;
        while (true) {
            try {
                List<Log> logs = node.logs(contracts, last - span + 1, last);
                widthHere().served(span, refused);
                return new RawWindow(last - span + 1, logs);
            } catch (NotYet notTheWidth) {
                throw notTheWidth;
            } catch (Pruned pruned) {
                if (span == 1) {
                    throw pruned;
                }
                // The node may still have the window's last block, which is the one that is wanted.
                return endingAt(contracts, last, last);
            } catch (NodeRejection perhapsTooWide) {
                // Not every provider's wording is known.
                if (span == 1) {
                    throw perhapsTooWide;
                }
                OptionalLong named =
                        perhapsTooWide instanceof TooWide tooWide ? tooWide.allowedBlocks() : OptionalLong.empty();
                span = widthHere().refused(span, named);
                refused = true;
            }
        }
    }

    /** Leaves out the logs of other contracts. */
    List<LogEntry> decode(Fund fund, List<Log> logs) {
        Map<Long, Instant> times = new HashMap<>();
        List<LogEntry> entries = new ArrayList<>();
        for (Log log : logs) {
            if (log.contract().equals(fund.address())) {
                Instant time = log.time().orElseGet(() -> times.computeIfAbsent(log.block(), this::timeOf));
                LogEntry.decode(fund, log, time).ifPresent(entries::add);
            }
        }
        return entries;
    }

    // Looked up each time, since a call can end at another endpoint than it began at.
    private LogWindowWidth widthHere() {
        return widths.computeIfAbsent(node.endpointKey(), endpoint -> new LogWindowWidth());
    }

    private Instant timeOf(long block) {
        return node.block(block).orElseThrow(NodeFailure::garbled).time();
    }
}
