package groundswell.app.index;

import groundswell.app.words.Words;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;

/** Fetches histories and descriptions by their trails, from whichever endpoint has them. */
final class Trails {
    private final Database database;
    private final Follower follower;
    private final LogReader logs;

    Trails(Database database, Follower follower, LogReader logs) {
        this.database = database;
        this.follower = follower;
        this.logs = logs;
    }

    /** With the node down it gives what the index holds, unless that is nothing. */
    History follow(Trail trail, UnaryOperator<Activity> complete, boolean offline) {
        long epoch = database.read(Checkpoints::epoch);
        History history = attempt(trail, complete, offline);
        // A rollback or a rebuilt file may have taken away what had been fetched.
        boolean undone = !history.complete() && database.read(Checkpoints::epoch) != epoch;
        return undone ? attempt(trail, complete, offline) : history;
    }

    private History attempt(Trail trail, UnaryOperator<Activity> complete, boolean offline) {
        Optional<NodeFailure> failure = Optional.empty();
        try {
            if (!offline || gap(trail).isPresent()) {
                follower.reach(trail.lastBlock());
                fillGaps(trail);
            }
        } catch (NodeFailure down) {
            failure = Optional.of(down);
        }
        // In one transaction, or a rollback could come between the events and the proof that they are all there.
        History history = database.read(sql -> new History(
                EventRows.activity(sql, trail).stream().map(complete).toList(),
                EventRows.newestGap(sql, trail).isEmpty()));
        if (failure.isPresent() && history.events().isEmpty()) {
            throw failure.get();
        }
        return history;
    }

    Description describe(Trail trail, boolean offline) {
        if (!offline || held(trail).isEmpty()) {
            try {
                follower.reach(trail.firstBlock());
            } catch (NodeFailure down) {
                return held(trail).orElseThrow(() -> down);
            }
        }
        return held(trail)
                .or(() -> {
                    fetch(
                            sources(),
                            trail,
                            trail.firstBlock(),
                            () -> held(trail).isPresent());
                    return held(trail);
                })
                .orElseThrow(() -> Words.failure("HistoryMissing"));
    }

    private void fillGaps(Trail trail) {
        List<LogReader> sources = sources();
        for (OptionalLong next = gap(trail); next.isPresent(); next = gap(trail)) {
            OptionalLong wanted = next;
            if (!fetch(sources, trail, wanted.getAsLong(), () -> !gap(trail).equals(wanted))) {
                return;
            }
        }
    }

    /** Asks the sources in turn. The one that had the block is moved to the front, as it is likely to have the next. */
    private boolean fetch(List<LogReader> sources, Trail trail, long block, BooleanSupplier found) {
        for (int i = 0; i < sources.size(); i++) {
            try {
                fetch(sources.get(i), trail, block);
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

    private void fetch(LogReader source, Trail trail, long lastBlock) {
        long epoch = database.read(Checkpoints::epoch);
        // A trail that was read before a reorganisation can lead to before its own first block.
        long firstBlock = Math.min(trail.firstBlock(), lastBlock);
        List<Entry> entries =
                source.endingAt(trail.fund(), firstBlock, lastBlock).entries();
        database.write(sql -> {
            boolean vouchedFor = Checkpoints.vouchFor(sql, epoch, lastBlock);
            if (vouchedFor) {
                EventRows.store(sql, entries);
            }
            return vouchedFor;
        });
    }

    private List<LogReader> sources() {
        List<LogReader> sources = new ArrayList<>(List.of(logs));
        logs.elsewhere().ifPresent(sources::add);
        return sources;
    }

    private OptionalLong gap(Trail trail) {
        return database.read(sql -> EventRows.newestGap(sql, trail));
    }

    private Optional<Description> held(Trail trail) {
        return database.read(sql -> EventRows.description(sql, trail));
    }
}
