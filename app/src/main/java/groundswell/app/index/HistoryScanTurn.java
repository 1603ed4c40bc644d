package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Fund;
import groundswell.app.index.StoredScanRanges.BlockRange;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Outcome;
import groundswell.wallet.Address;
import groundswell.wallet.node.Block;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeRejection;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * One turn of the search for a classic campaign's events. Such a contract has no trail, so every block back to the
 * launch is read, newest first. What was read is noted in the index, and the next turn goes on from there.
 */
final class HistoryScanTurn {
    private static final int WINDOWS_A_TURN = 10;
    // A lagging node has no logs for its newest blocks, so these are read on every turn and never count as searched.
    private static final long TIP = 150;

    /** A {@link Scan} without its events. */
    record Turn(boolean whole, int percent, boolean goesOn) {}

    private final Node node;
    private final StoreDatabase database;
    private final LogReader logs;
    private final Campaign campaign;
    private final Fund fund;
    private final long epoch;
    private final long top;

    /** Searches as far up as the index has followed the chain. */
    HistoryScanTurn(Node node, StoreDatabase database, LogReader logs, Campaign campaign) {
        this.node = node;
        this.database = database;
        this.logs = logs;
        this.campaign = campaign;
        this.fund = campaign.fund();
        this.epoch = database.read(StoredCheckpoints::epoch);
        this.top = database.read(StoredCheckpoints::newest)
                .map(StoredCheckpoints.Checkpoint::block)
                .orElse(0L);
    }

    Turn turn() {
        try {
            readTip();
            for (int i = 0; i < WINDOWS_A_TURN; i++) {
                Optional<BlockRange> gap = gap();
                if (gap.isEmpty()) {
                    break;
                }
                read(gap.get());
            }
        } catch (NodeRejection pruned) {
            return stopped(false);
        }
        if (database.read(StoredCheckpoints::epoch) != epoch) {
            return going(0);
        }
        return gap().map(this::estimate).orElseGet(this::conclude);
    }

    private void readTip() {
        long first = Math.max(0, top - TIP + 1);
        long last = top;
        while (last >= first) {
            LogReader.Window window = window(first, last);
            store(window.entries(), Optional.empty());
            last = window.firstBlock() - 1;
        }
    }

    private void read(BlockRange gap) {
        LogReader.Window window = window(gap.first(), gap.last());
        store(window.entries(), Optional.of(new BlockRange(window.firstBlock(), gap.last())));
    }

    private LogReader.Window window(long first, long last) {
        try {
            return logs.endingAt(fund, first, last);
        } catch (NodeRejection lacking) {
            return logs.elsewhere().orElseThrow(() -> lacking).endingAt(fund, first, last);
        }
    }

    private void store(List<LogEntry> entries, Optional<BlockRange> searched) {
        database.write(sql -> {
            // What was read before a reorganisation would outlive it.
            boolean sameChain = StoredCheckpoints.vouchFor(sql, epoch, top);
            if (sameChain) {
                StoredEvents.store(sql, entries);
                if (searched.isPresent()) {
                    StoredScanRanges.add(sql, fund, searched.get());
                }
            }
            return sameChain;
        });
    }

    private Optional<BlockRange> gap() {
        BlockRange wanted = new BlockRange(launchBlock().orElse(0L), top - TIP);
        return database.read(sql -> StoredScanRanges.newestGap(sql, fund, wanted));
    }

    private Turn estimate(BlockRange gap) {
        Optional<Instant> reached = node.block(gap.last()).map(Block::time);
        if (reached.isEmpty() || campaign.isDeleted()) {
            return going(share(top - gap.last(), top));
        }
        if (reached.get().isBefore(campaign.end().minus(CrowdFund.MAX_DURATION))) {
            // No campaign is launched this long before its end, so the node left the launch out.
            return giveUp();
        }
        Instant now = node.head().time();
        // Most campaigns open soon after their launch.
        return going(share(
                Duration.between(reached.get(), now).toSeconds(),
                Duration.between(campaign.start(), now).toSeconds()));
    }

    private Turn conclude() {
        Campaign state = new CampaignReader(node).at(top, fund, campaign.number(), Address.ZERO);
        if (!addsUp(state)) {
            readTip();
        }
        return addsUp(state) ? stopped(true) : giveUp();
    }

    private boolean addsUp(Campaign state) {
        List<Activity> events = events();
        boolean claimSeen = events.stream().anyMatch(event -> event.kind() == Activity.Kind.CLAIM);
        return launchBlock().isPresent()
                && sum(events, Activity.Kind.PLEDGE)
                        .subtract(sum(events, Activity.Kind.UNPLEDGE))
                        .equals(state.pledged().units())
                && claimSeen == (state.state().outcome() == Outcome.CLAIMED);
    }

    /** Nothing tells which window the node answered wrongly, so a later search reads them all again. */
    private Turn giveUp() {
        database.write(sql -> {
            StoredScanRanges.forget(sql, fund);
            return true;
        });
        return stopped(false);
    }

    private static Turn going(int percent) {
        return new Turn(false, percent, true);
    }

    static Turn stopped(boolean whole) {
        return new Turn(whole, 100, false);
    }

    List<Activity> events() {
        List<Activity> events = database.read(sql -> StoredEvents.activity(sql, all()));
        // Only the launch still says who made a deleted campaign.
        Optional<Address> creator = events.stream()
                .filter(event -> event.kind() == Activity.Kind.LAUNCH)
                .findFirst()
                .flatMap(Activity::account);
        return events.stream()
                .map(event -> event.kind() == Activity.Kind.CANCEL && creator.isPresent()
                        ? event.with(creator.get(), Optional.empty())
                        : event.in(campaign))
                .toList();
    }

    boolean foundNothing() {
        return database.read(sql -> StoredEvents.newest(sql, all(), 1)).isEmpty();
    }

    private Optional<Long> launchBlock() {
        return database.read(sql -> StoredEvents.launchBlock(sql, all()));
    }

    private HistoryLocation all() {
        return new HistoryLocation(fund, campaign.number(), LogEntry.WHOLE, 0, top, 0);
    }

    private static BigInteger sum(List<Activity> events, Activity.Kind kind) {
        return events.stream()
                .filter(event -> event.kind() == kind)
                .map(event -> event.amount().orElseThrow().units())
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static int share(long part, long whole) {
        return (int) Math.max(0, Math.min(99, 100 * part / Math.max(1, whole)));
    }
}
