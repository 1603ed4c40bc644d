package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignReader;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundReader;
import groundswell.app.index.Checkpoints.Checkpoint;
import groundswell.wallet.Address;
import groundswell.wallet.node.Block;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Brings the index up to the chain's head. New logs say which campaigns and rounds changed, and their figures are then read from
 * the contract; no figure is ever added up from events.
 */
final class Follower {
    // Beyond this many, reading every page takes fewer calls than reading each one.
    private static final int FEW = 8;
    private static final int ATTEMPTS = 10;
    // A lagging node answers with no logs and no error, so now and then every page is read whatever the logs say.
    private static final int WHOLE_EVERY = 10;

    /** How far this process has read, and for whom. */
    record Position(List<Fund> funds, Address viewer, long epoch, Block head) {}

    private record Reading(List<Entry> entries, List<Campaign> campaigns, List<Round> rounds) {}

    private final Node node;
    private final Database database;
    private final LogReader logs;
    private final CampaignReader campaigns;
    private final RoundReader rounds;
    private volatile Optional<Position> position = Optional.empty();
    private long readingsMade;

    Follower(Node node, Database database, LogReader logs) {
        this.node = node;
        this.database = database;
        this.logs = logs;
        this.campaigns = new CampaignReader(node);
        this.rounds = new RoundReader(node);
    }

    synchronized Position catchUp(List<Fund> funds, Address viewer) {
        for (int i = 0; i < ATTEMPTS; i++) {
            Optional<Position> reached = attempt(funds, viewer);
            if (reached.isPresent()) {
                position = reached;
                return reached.get();
            }
        }
        throw NodeFailure.garbled();
    }

    /** Catches up unless this process has already held the index to the chain as far as a block. */
    void reach(long block) {
        Optional<Position> last = position;
        long epoch = database.read(Checkpoints::epoch);
        if (last.isEmpty()) {
            catchUp(List.of(), Address.ZERO);
        } else if (last.get().epoch() != epoch || last.get().head().number() < block) {
            catchUp(last.get().funds(), last.get().viewer());
        }
    }

    /** Empty if the chain was reorganised during the attempt. */
    private Optional<Position> attempt(List<Fund> funds, Address viewer) {
        // Read before the head, or another process could get ahead of it and seem to be on another chain.
        List<Checkpoint> newest = database.read(sql -> Checkpoints.newest(sql, 1));
        long epoch = database.read(Checkpoints::epoch);
        Block head = node.head();
        if (!newest.isEmpty() && !isOnChain(newest.get(0), head)) {
            rollBack(head);
            return Optional.empty();
        }
        Position next = new Position(funds, viewer, epoch, head);
        Optional<Block> since = position.filter(last -> last.equals(new Position(funds, viewer, epoch, last.head())))
                .map(Position::head);
        if (since.filter(head::equals).isPresent()) {
            return Optional.of(next);
        }
        boolean whole = ++readingsMade % WHOLE_EVERY == 0;
        List<Reading> readings = funds.stream()
                .map(fund -> read(fund, viewer, whole ? Optional.empty() : since, head))
                .toList();
        if (node.block(head.number()).filter(head::equals).isEmpty()) {
            return Optional.empty();
        }
        return store(readings, next) ? Optional.of(next) : Optional.empty();
    }

    private Reading read(Fund fund, Address viewer, Optional<Block> since, Block head) {
        long first = since.map(block -> block.number() + 1).orElse(Long.MAX_VALUE);
        if (first > head.number() || head.number() - first >= logs.width()) {
            // After a start or a long pause the gap is not scanned: the trails lead to whatever happened in it.
            return readAll(List.of(), fund, viewer, head.number());
        }
        LogReader.Window window;
        try {
            window = logs.endingAt(fund, first, head.number());
        } catch (NodeRejection noLogs) {
            return read(fund, viewer, Optional.empty(), head);
        }
        Set<Long> changed = window.entries().stream().map(Entry::id).collect(Collectors.toSet());
        if (window.firstBlock() > first || changed.size() > FEW) {
            return readAll(window.entries(), fund, viewer, head.number());
        }
        Reading reading = new Reading(window.entries(), new ArrayList<>(), new ArrayList<>());
        for (long number : changed) {
            switch (fund.kind()) {
                case CAMPAIGNS -> reading.campaigns().add(campaigns.at(head.number(), fund, number, viewer));
                case ROUNDS -> reading.rounds().add(rounds.at(head.number(), fund, number, viewer));
            }
        }
        return reading;
    }

    private Reading readAll(List<Entry> entries, Fund fund, Address viewer, long block) {
        return switch (fund.kind()) {
            case CAMPAIGNS -> new Reading(entries, campaigns.allAt(block, fund, viewer), List.of());
            case ROUNDS -> new Reading(entries, List.of(), rounds.allAt(block, fund, viewer));
        };
    }

    private boolean store(List<Reading> readings, Position next) {
        return database.write(sql -> {
            if (Checkpoints.epoch(sql) != next.epoch()) {
                return false;
            }
            for (Reading reading : readings) {
                EventRows.store(sql, reading.entries());
                for (Campaign campaign : reading.campaigns()) {
                    CampaignRows.store(sql, campaign, next.head().number());
                }
                for (Round round : reading.rounds()) {
                    RoundRows.store(sql, round, next.head().number());
                }
            }
            Checkpoints.add(sql, next.head());
            return true;
        });
    }

    /** Back to the newest checkpoint that is still on the chain; on another chain, to nothing. */
    private void rollBack(Block head) {
        List<Checkpoint> checkpoints = database.read(Checkpoints::all);
        int low = 0;
        int high = checkpoints.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (isOnChain(checkpoints.get(middle), head)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        long kept = low < checkpoints.size() ? checkpoints.get(low).block() : -1;
        database.write(sql -> Checkpoints.rollBackTo(sql, kept));
    }

    private boolean isOnChain(Checkpoint checkpoint, Block head) {
        if (checkpoint.block() >= head.number()) {
            return checkpoint.hash().equals(head.hash());
        }
        if (checkpoint.block() == head.number() - 1) {
            return checkpoint.hash().equals(head.parentHash());
        }
        return node.block(checkpoint.block())
                .filter(block -> block.hash().equals(checkpoint.hash()))
                .isPresent();
    }
}
