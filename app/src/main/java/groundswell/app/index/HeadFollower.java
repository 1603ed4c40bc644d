package groundswell.app.index;

import groundswell.app.funding.Fund;
import groundswell.app.index.HeadReorgDetector.Verdict;
import groundswell.app.index.HeadStateReader.Reading;
import groundswell.app.index.StoredCheckpoints.Checkpoint;
import groundswell.wallet.Address;
import groundswell.wallet.node.Block;
import groundswell.wallet.node.Log;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.NotYet;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Brings the index up to the chain's head. New logs say what changed, and that is then read from its contract. */
final class HeadFollower {
    private static final int ATTEMPTS = 10;

    /** What to spend a third call on, after the head and the logs, if there is no news. */
    enum Chore {
        NONE,
        /** Whether the newest checkpoint is still on the chain. With news, that is always asked. */
        VERIFY,
        /** Whether one page of figures is as the contract has it. */
        AUDIT
    }

    /** What is followed, and for whom. */
    record Watch(List<Fund> funds, Address viewer, long epoch) {}

    /**
     * How far this process has read.
     *
     * @param readAt the last block in which figures were read
     * @param vouched the last block that it made a checkpoint of
     * @param lagging whether the node was behind the index, which therefore stayed where it was
     */
    record Position(Watch watch, Block head, HeadRecentBlocks recent, long readAt, long vouched, boolean lagging) {
        Position held() {
            return new Position(watch, head, recent, readAt, vouched, true);
        }
    }

    private record Changes(List<Reading> readings, HeadRecentBlocks recent) {}

    private final Node node;
    private final StoreDatabase database;
    private final LogReader logs;
    private final HeadReorgDetector reorgs;
    private final HeadStateReader state;
    private volatile Optional<Position> position = Optional.empty();
    private final AtomicLong stored = new AtomicLong();

    HeadFollower(Node node, StoreDatabase database, LogReader logs) {
        this.node = node;
        this.database = database;
        this.logs = logs;
        this.reorgs = new HeadReorgDetector(node, database);
        this.state = new HeadStateReader(node, database);
    }

    synchronized Position catchUp(List<Fund> funds, Address viewer, Chore chore) {
        for (int i = 0; i < ATTEMPTS; i++) {
            Optional<Position> reached = attempt(funds, viewer, chore);
            if (reached.isPresent()) {
                position = reached;
                return reached.get();
            }
        }
        throw NodeFailure.garbled();
    }

    /** How many readings this process has stored. */
    long stored() {
        return stored.get();
    }

    /** Catches up unless this process has already held the index to the chain as far as a block. */
    void reach(long block) {
        Optional<Position> last = position;
        if (last.isEmpty()) {
            catchUp(List.of(), Address.ZERO, Chore.VERIFY);
            return;
        }
        Watch watch = last.get().watch();
        if (watch.epoch() != database.read(StoredCheckpoints::epoch)
                || last.get().vouched() < block) {
            catchUp(watch.funds(), watch.viewer(), Chore.VERIFY);
        }
    }

    /** Empty if the chain or the index changed during the attempt. */
    private Optional<Position> attempt(List<Fund> funds, Address viewer, Chore chore) {
        // Read before the head, or another process could get ahead of it and make the node seem to lag.
        Watch watch = new Watch(funds, viewer, database.read(StoredCheckpoints::epoch));
        Optional<Checkpoint> newest = database.read(StoredCheckpoints::newest);
        Optional<Position> last = position.filter(known -> known.watch().equals(watch));
        Block head = node.head();
        try {
            return advance(watch, last, newest, head, chore);
        } catch (NotYet lagging) {
            return Optional.of(last.orElseThrow(() -> lagging).held());
        }
    }

    private Optional<Position> advance(
            Watch watch, Optional<Position> last, Optional<Checkpoint> newest, Block head, Chore chore) {
        boolean verifyFirst = chore == Chore.VERIFY
                || last.isEmpty()
                || newest.filter(checkpoint -> HeadReorgDetector.isPlain(checkpoint, head))
                        .isPresent();
        Optional<Changes> early = Optional.empty();
        if (!verifyFirst) {
            Changes changes = changes(watch, last, head, chore);
            if (changes.readings().isEmpty()) {
                Position was = last.orElseThrow();
                return Optional.of(new Position(watch, head, changes.recent(), was.readAt(), was.vouched(), false));
            }
            early = Optional.of(changes);
        }
        Verdict verdict = newest.map(checkpoint -> reorgs.of(checkpoint, head)).orElse(Verdict.ON_CHAIN);
        if (verdict == Verdict.GONE) {
            reorgs.rollBack(head);
            return Optional.empty();
        }
        boolean lagging = verdict == Verdict.NODE_LAGS;
        // With nothing to show yet, an older reading is better than none. Newer rows stay as they are.
        if (lagging && (last.isPresent() || newest.orElseThrow().block() <= head.number())) {
            return last.map(Position::held);
        }
        Changes changes = early.orElseGet(() -> changes(watch, last, head, chore));
        boolean read = !changes.readings().isEmpty();
        if (read) {
            Optional<Block> again = node.block(head.number());
            if (!again.equals(Optional.of(head))) {
                return last.filter(known -> again.isEmpty()).map(Position::held);
            }
        }
        long readAt = last.filter(known -> !read).map(Position::readAt).orElse(head.number());
        return Optional.of(new Position(watch, head, changes.recent(), readAt, head.number(), lagging))
                .filter(next -> store(changes.readings(), next, newest));
    }

    private Changes changes(Watch watch, Optional<Position> last, Block head, Chore chore) {
        long block = head.number();
        // After a start or a long pause the gap is not scanned: the trails lead to whatever happened in it.
        if (watch.funds().isEmpty()
                || last.isEmpty()
                || block - last.get().head().number() > logs.width()) {
            return everything(watch, block);
        }
        HeadRecentBlocks recent = last.get().recent();
        List<Log> news = List.of();
        if (!head.equals(last.get().head()) && recent.firstBlock() <= block) {
            LogReader.RawWindow window;
            try {
                window = logs.endingAt(watch.funds().stream().map(Fund::address).toList(), recent.firstBlock(), block);
            } catch (NotYet lagging) {
                throw lagging;
            } catch (NodeRejection noLogs) {
                return everything(watch, block);
            }
            if (window.firstBlock() > recent.lastBlock() + 1) {
                return everything(watch, block);
            }
            news = recent.news(window.logs());
            recent = recent.movedTo(block, news);
        }
        if (news.isEmpty()) {
            return new Changes(
                    chore == Chore.AUDIT ? state.audit(block, watch.funds(), watch.viewer()) : List.of(), recent);
        }
        List<Log> fresh = news;
        return new Changes(
                watch.funds().stream()
                        .map(fund -> state.changed(block, fund, watch.viewer(), logs.decode(fund, fresh)))
                        .toList(),
                recent);
    }

    private Changes everything(Watch watch, long block) {
        return new Changes(
                watch.funds().stream()
                        .map(fund -> state.all(block, fund, watch.viewer(), List.of()))
                        .toList(),
                HeadRecentBlocks.after(block));
    }

    /** False if another process changed the index since {@code verified} was read. */
    private boolean store(List<Reading> readings, Position next, Optional<Checkpoint> verified) {
        Optional<Checkpoint> own = Optional.of(Checkpoint.of(next.head()));
        if (readings.isEmpty() && verified.equals(own)) {
            return true;
        }
        return database.write(sql -> {
            Optional<Checkpoint> newest = StoredCheckpoints.newest(sql);
            if (StoredCheckpoints.epoch(sql) != next.watch().epoch()
                    || !(newest.equals(verified) || newest.equals(own))) {
                return false;
            }
            stored.addAndGet(readings.size());
            for (Reading reading : readings) {
                reading.store(sql, next.head().number());
            }
            if (!next.lagging()) {
                StoredCheckpoints.add(sql, next.head());
            }
            return true;
        });
    }
}
