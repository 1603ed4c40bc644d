package groundswell.app.index;

import groundswell.app.words.Words;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Fetches histories and descriptions by their trails, from whichever endpoint has them. */
final class HistoryFetcher {
    private final StoreDatabase database;
    private final HeadFollower follower;
    private final LogReader logs;

    HistoryFetcher(StoreDatabase database, HeadFollower follower, LogReader logs) {
        this.database = database;
        this.follower = follower;
        this.logs = logs;
    }

    /** With the node down it gives what the index holds, unless that is nothing. */
    History follow(HistoryLocation trail, UnaryOperator<Activity> complete, boolean offline) {
        // In one transaction, or a rollback could come between the events and the proof that they are all there.
        StoreDatabase.Work<History> read = sql -> new History(
                StoredEvents.activity(sql, trail).stream().map(complete).toList(),
                HistoryLinkWalker.isWhole(sql, trail));
        return fetchAndRead(trail, Progress.UNWATCHED, offline, read, History::complete);
    }

    boolean sync(HistoryLocation trail, Progress progress, boolean offline) {
        return fetchAndRead(trail, progress, offline, sql -> HistoryLinkWalker.isWhole(sql, trail), whole -> whole);
    }

    private <T> T fetchAndRead(
            HistoryLocation trail,
            Progress progress,
            boolean offline,
            StoreDatabase.Work<T> read,
            Predicate<T> isWhole) {
        for (boolean again = false; ; again = true) {
            long epoch = database.read(StoredCheckpoints::epoch);
            Optional<NodeFailure> failure = Optional.empty();
            boolean wanted = true;
            try {
                if (!offline || gap(trail, trail.lastBlock()) != HistoryLinkWalker.END) {
                    follower.reach(trail.lastBlock());
                }
                wanted = fillGaps(trail, progress);
            } catch (NodeFailure down) {
                failure = Optional.of(down);
            }
            T result = database.read(read);
            if (failure.isPresent()
                    && database.read(sql -> StoredEvents.newest(sql, trail, 1)).isEmpty()) {
                throw failure.get();
            }
            // A rollback or a rebuilt file may have taken away what had been fetched.
            if (again || !wanted || isWhole.test(result) || database.read(StoredCheckpoints::epoch) == epoch) {
                return result;
            }
        }
    }

    Description describe(HistoryLocation trail, boolean offline) {
        if (!offline || held(trail).isEmpty()) {
            try {
                follower.reach(trail.firstBlock());
            } catch (NodeFailure down) {
                return held(trail).orElseThrow(() -> down);
            }
        }
        return held(trail)
                .or(() -> {
                    try (HistoryLogFetcher fetcher = new HistoryLogFetcher(database, trail)) {
                        long block = trail.firstBlock();
                        fetch(
                                sources(),
                                source -> store(source, trail, fetcher.around(source, block, block)),
                                () -> held(trail).isPresent());
                    }
                    return held(trail);
                })
                .orElseThrow(() -> Words.failure("HistoryMissing"));
    }

    /** False if it was called off. */
    private boolean fillGaps(HistoryLocation trail, Progress progress) {
        long epoch = database.read(StoredCheckpoints::epoch);
        long proven = database.read(sql -> HistoryLinkWalker.proven(sql, trail));
        List<LogReader> sources = sources();
        try (HistoryLogFetcher fetcher = new HistoryLogFetcher(database, trail)) {
            for (long next = gap(trail, trail.lastBlock()); next != HistoryLinkWalker.END; next = gap(trail, next)) {
                if (!progress.goOn(trail.percentAfter(next))) {
                    return false;
                }
                long block = next;
                // A trail that was read before a reorganisation can lead to before its own first block.
                long floor = Math.min(Math.max(trail.firstBlock(), proven + 1), block);
                if (!fetch(
                        sources,
                        source -> store(source, trail, fetcher.around(source, floor, block)),
                        () -> database.read(sql -> HistoryLinkWalker.step(sql, trail, block)) != block)) {
                    return true;
                }
            }
        }
        if (proven < trail.lastBlock()) {
            database.write(sql -> {
                // The walk took many transactions, and links go only with a new epoch.
                boolean stands = StoredCheckpoints.epoch(sql) == epoch;
                if (stands) {
                    HistoryLinkWalker.prove(sql, trail);
                }
                return stands;
            });
        }
        return true;
    }

    /** Asks the sources in turn. The one that had the block is moved to the front, as it is likely to have the next. */
    private static boolean fetch(List<LogReader> sources, Consumer<LogReader> ask, BooleanSupplier found) {
        for (int i = 0; i < sources.size(); i++) {
            try {
                ask.accept(sources.get(i));
            } catch (NodeRejection lacking) {
                continue;
            }
            if (found.getAsBoolean()) {
                Collections.swap(sources, 0, i);
                return true;
            }
        }
        return false;
    }

    private void store(LogReader source, HistoryLocation trail, HistoryLogFetcher.Fetched fetched) {
        List<LogEntry> entries = source.decode(trail.fund(), fetched.window().logs());
        database.write(sql -> {
            boolean vouchedFor = StoredCheckpoints.vouchFor(sql, fetched.epoch(), fetched.lastBlock());
            if (vouchedFor) {
                StoredEvents.store(sql, entries);
            }
            return vouchedFor;
        });
    }

    private List<LogReader> sources() {
        List<LogReader> sources = new ArrayList<>(List.of(logs));
        logs.elsewhere().ifPresent(sources::add);
        return sources;
    }

    /** The newest block of the trail, from this one back, that the index lacks; or else {@link HistoryLinkWalker#END}. */
    private long gap(HistoryLocation trail, long from) {
        long block = from;
        while (true) {
            long here = block;
            block = database.read(sql -> HistoryLinkWalker.step(sql, trail, here));
            if (block == here || block == HistoryLinkWalker.END) {
                return block;
            }
        }
    }

    private Optional<Description> held(HistoryLocation trail) {
        return database.read(sql -> StoredEvents.description(sql, trail));
    }
}
