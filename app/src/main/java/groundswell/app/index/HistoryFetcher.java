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
import java.util.function.Supplier;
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
    History follow(HistoryLocation location, UnaryOperator<Activity> complete, boolean offline) {
        // In one transaction, or a rollback could come between the events and the proof that they are all there.
        StoreDatabase.Work<History> read = sql -> new History(
                StoredEvents.activity(sql, location).stream().map(complete).toList(),
                HistoryLinkWalker.isWhole(sql, location));
        return fetchAndRead(location, Progress.UNWATCHED, offline, read, History::complete);
    }

    boolean sync(HistoryLocation location, Progress progress, boolean offline) {
        return fetchAndRead(
                location, progress, offline, sql -> HistoryLinkWalker.isWhole(sql, location), whole -> whole);
    }

    /** Whether the index holds so many events since the newest gap. */
    boolean holdsNewest(HistoryLocation location, int events) {
        List<Activity> newest = database.read(sql -> StoredEvents.newest(sql, location, events));
        return newest.size() == events && newest.get(events - 1).block() > gap(location, location.lastBlock());
    }

    private <T> T fetchAndRead(
            HistoryLocation location,
            Progress progress,
            boolean offline,
            StoreDatabase.Work<T> read,
            Predicate<T> isWhole) {
        for (boolean again = false; ; again = true) {
            long epoch = database.read(StoredCheckpoints::epoch);
            Optional<NodeFailure> failure = Optional.empty();
            boolean wanted = true;
            try {
                if (!offline || gap(location, location.lastBlock()) != HistoryLinkWalker.END) {
                    follower.reach(location.lastBlock());
                }
                wanted = fillGaps(location, progress);
            } catch (NodeFailure down) {
                failure = Optional.of(down);
            }
            T result = database.read(read);
            if (failure.isPresent()
                    && database.read(sql -> StoredEvents.newest(sql, location, 1))
                            .isEmpty()) {
                throw failure.get();
            }
            // A rollback or a rebuilt file may have taken away what had been fetched.
            if (again || !wanted || isWhole.test(result) || database.read(StoredCheckpoints::epoch) == epoch) {
                return result;
            }
        }
    }

    /** As it was at the start. */
    Description describe(HistoryLocation location, boolean offline) {
        return describe(
                location,
                location.firstBlock(),
                offline,
                () -> database.read(sql -> StoredEvents.description(sql, location)));
    }

    /** As the last revision in that block left it. */
    Description revision(HistoryLocation location, long block, boolean offline) {
        return describe(
                location,
                block,
                offline,
                () -> database.read(sql -> StoredEvents.revisions(sql, location, block, block)).stream()
                        .map(StoryVersion::description)
                        .reduce((earlier, later) -> later));
    }

    private Description describe(
            HistoryLocation location, long block, boolean offline, Supplier<Optional<Description>> held) {
        if (!offline || held.get().isEmpty()) {
            try {
                follower.reach(block);
            } catch (NodeFailure down) {
                return held.get().orElseThrow(() -> down);
            }
        }
        return held.get()
                .or(() -> {
                    try (HistoryLogFetcher fetcher = new HistoryLogFetcher(database, location)) {
                        fetch(
                                sources(),
                                source -> store(fetcher.around(source, block, block)),
                                () -> held.get().isPresent());
                    }
                    return held.get();
                })
                .orElseThrow(() -> Words.failure("HistoryMissing"));
    }

    /** False if it was called off. */
    private boolean fillGaps(HistoryLocation location, Progress progress) {
        long epoch = database.read(StoredCheckpoints::epoch);
        long proven = database.read(sql -> HistoryLinkWalker.proven(sql, location));
        List<LogReader> sources = sources();
        try (HistoryLogFetcher fetcher = new HistoryLogFetcher(database, location)) {
            for (long next = gap(location, location.lastBlock());
                    next != HistoryLinkWalker.END;
                    next = gap(location, next)) {
                if (!progress.goOn(location.percentAfter(next))) {
                    return false;
                }
                long block = next;
                // A trail that was read before a reorganisation can lead to before its own first block.
                long floor = Math.min(Math.max(location.firstBlock(), proven + 1), block);
                if (!fetch(
                        sources,
                        source -> store(fetcher.around(source, floor, block)),
                        () -> database.read(sql -> HistoryLinkWalker.step(sql, location, block)) != block)) {
                    return true;
                }
            }
        }
        if (proven < location.lastBlock()) {
            database.write(sql -> {
                // The walk took many transactions, and links go only with a new epoch.
                boolean stands = StoredCheckpoints.epoch(sql) == epoch;
                if (stands) {
                    HistoryLinkWalker.prove(sql, location);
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

    private void store(HistoryLogFetcher.Fetched fetched) {
        database.write(sql -> {
            boolean vouchedFor = StoredCheckpoints.vouchFor(sql, fetched.epoch(), fetched.lastBlock());
            if (vouchedFor) {
                StoredEvents.store(sql, fetched.entries());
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
    private long gap(HistoryLocation location, long from) {
        long block = from;
        while (true) {
            long here = block;
            block = database.read(sql -> HistoryLinkWalker.step(sql, location, here));
            if (block == here || block == HistoryLinkWalker.END) {
                return block;
            }
        }
    }
}
