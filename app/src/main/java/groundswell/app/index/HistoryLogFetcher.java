package groundswell.app.index;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Fetches the windows of one walk down a trail. Where logs are dense it keeps the windows small, so that memory and
 * each write stay bounded, and fetches the next few while the caller stores the last. Where they are not, it does neither.
 * Every call waits for the endpoint's rate limit.
 */
final class HistoryLogFetcher implements AutoCloseable {
    private static final long LOGS_A_WINDOW = 4_000;
    private static final long BUSY = LOGS_A_WINDOW / 4;
    private static final int WINDOWS_AHEAD = 2;
    // An account has two logs at least, and may have a thousand.
    private static final long ACCOUNTS_IN_FIRST_WINDOW = 100;
    private static final long LEAST_WINDOWS = 64;
    private static final long GROWTH = 4;

    /** {@code epoch} was read before the node was asked. */
    record Fetched(long epoch, long firstBlock, long lastBlock, List<LogEntry> entries) {}

    private record Ahead(LogReader source, long firstBlock, long lastBlock, FutureTask<Fetched> task) {}

    private final StoreDatabase database;
    private final HistoryLocation location;
    // The newest first.
    private final Deque<Ahead> ahead = new ArrayDeque<>();
    private long span;

    HistoryLogFetcher(StoreDatabase database, HistoryLocation location) {
        this.database = database;
        this.location = location;
        long blocks = location.lastBlock() - location.firstBlock() + 1;
        this.span = location.accounts() <= ACCOUNTS_IN_FIRST_WINDOW
                ? Integer.MAX_VALUE
                : Math.max(1, blocks / Math.max(LEAST_WINDOWS, location.accounts() / ACCOUNTS_IN_FIRST_WINDOW));
    }

    /** A window with this block in it, which reaches back no further than {@code floor}. */
    Fetched around(LogReader source, long floor, long block) {
        Fetched fetched = takeAhead(source, block);
        if (fetched == null) {
            long first = Math.max(ahead.isEmpty() ? floor : ahead.getFirst().lastBlock() + 1, block - span + 1);
            fetched = fetch(source, database.read(StoredCheckpoints::epoch), first, block);
        }
        int logs = fetched.entries().size();
        if (logs < BUSY) {
            span = Math.min(Integer.MAX_VALUE, span * GROWTH);
        } else {
            span = Math.max(1, (fetched.lastBlock() - fetched.firstBlock() + 1) * LOGS_A_WINDOW / logs);
            if (goesOnNearby(fetched)) {
                readAhead(source, floor, fetched.firstBlock() - 1);
            }
        }
        return fetched;
    }

    @Override
    public void close() {
        while (!ahead.isEmpty()) {
            ahead.removeFirst().task().cancel(true);
        }
    }

    /** The logs may be those of a busy neighbour, while this trail's next block is far back. */
    private boolean goesOnNearby(Fetched fetched) {
        return fetched.entries().stream()
                .anyMatch(entry -> entry.id() == location.id()
                        && entry.content() instanceof LogEntry.Link link
                        && link.project() == location.project()
                        && link.previousBlock() < fetched.firstBlock()
                        && link.previousBlock() >= fetched.firstBlock() - span);
    }

    private Fetched fetch(LogReader source, long epoch, long first, long last) {
        LogReader.Window window = source.endingAt(location.fund(), first, last);
        return new Fetched(epoch, window.firstBlock(), last, window.entries());
    }

    private void readAhead(LogReader source, long floor, long from) {
        long epoch = database.read(StoredCheckpoints::epoch);
        while (ahead.size() < WINDOWS_AHEAD) {
            long last = ahead.isEmpty() ? from : ahead.getLast().firstBlock() - 1;
            if (last < floor) {
                return;
            }
            long first = Math.max(floor, last - Math.min(span, source.width()) + 1);
            FutureTask<Fetched> task = new FutureTask<>(() -> fetch(source, epoch, first, last));
            ahead.addLast(new Ahead(source, first, last, task));
            Thread thread = new Thread(task, "logs ahead");
            thread.setDaemon(true);
            thread.start();
        }
    }

    /** Null if nothing that was fetched ahead has the block. What is left ahead lies before it. */
    private @Nullable Fetched takeAhead(LogReader source, long block) {
        while (!ahead.isEmpty()
                && (ahead.getFirst().source() != source || ahead.getFirst().firstBlock() > block)) {
            ahead.removeFirst().task().cancel(true);
        }
        if (ahead.isEmpty() || ahead.getFirst().lastBlock() < block) {
            return null;
        }
        try {
            Fetched fetched = ahead.getFirst().task().get();
            ahead.removeFirst();
            return fetched.firstBlock() <= block ? fetched : null;
        } catch (ExecutionException failed) {
            // Asking again for the very block shows whether it matters.
            close();
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
