package groundswell.app.index;

import groundswell.wallet.node.Log;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;

/**
 * Fetches the windows of one walk down a trail. Where logs are dense it keeps the windows small, so that memory and
 * each write stay bounded, and fetches the next while the caller stores the last. Where they are not, it does neither.
 */
final class HistoryLogFetcher implements AutoCloseable {
    private static final long LOGS_A_WINDOW = 4_000;
    private static final long BUSY = LOGS_A_WINDOW / 4;
    // An account has two logs at least, and may have many more.
    private static final long ACCOUNTS_IN_FIRST_WINDOW = 100;
    private static final long GROWTH = 4;

    /** {@code epoch} was read before the node was asked. */
    record Fetched(long epoch, long lastBlock, LogReader.RawWindow window) {}

    private record Ahead(LogReader source, long firstBlock, long lastBlock, FutureTask<Fetched> task) {}

    private final StoreDatabase database;
    private final HistoryLocation location;
    private long span;
    private @Nullable Ahead ahead;

    HistoryLogFetcher(StoreDatabase database, HistoryLocation location) {
        this.database = database;
        this.location = location;
        long blocks = location.lastBlock() - location.firstBlock() + 1;
        this.span = location.accounts() < BUSY
                ? Integer.MAX_VALUE
                : Math.max(1, blocks * ACCOUNTS_IN_FIRST_WINDOW / location.accounts());
    }

    /** A window with this block in it, which reaches back no further than {@code floor}. */
    Fetched around(LogReader source, long floor, long block) {
        Fetched fetched = takeAhead(source, block);
        if (fetched == null) {
            fetched = fetch(source, database.read(StoredCheckpoints::epoch), Math.max(floor, block - span + 1), block);
        }
        List<Log> logs = fetched.window().logs();
        long first = fetched.window().firstBlock();
        if (logs.size() < BUSY) {
            span = Math.min(Integer.MAX_VALUE, span * GROWTH);
        } else {
            span = Math.max(1, (fetched.lastBlock() - first + 1) * LOGS_A_WINDOW / logs.size());
            if (first > floor) {
                readAhead(source, floor, first - 1);
            }
        }
        return fetched;
    }

    @Override
    public void close() {
        if (ahead != null) {
            ahead.task().cancel(true);
            ahead = null;
        }
    }

    private Fetched fetch(LogReader source, long epoch, long first, long last) {
        return new Fetched(epoch, last, source.endingAt(List.of(location.fund().address()), first, last));
    }

    private void readAhead(LogReader source, long floor, long last) {
        long first = Math.max(floor, last - span + 1);
        long epoch = database.read(StoredCheckpoints::epoch);
        FutureTask<Fetched> task = new FutureTask<>(() -> fetch(source, epoch, first, last));
        ahead = new Ahead(source, first, last, task);
        Thread thread = new Thread(task, "logs ahead");
        thread.setDaemon(true);
        thread.start();
    }

    /** Null if what was fetched ahead is of no use. */
    private @Nullable Fetched takeAhead(LogReader source, long block) {
        try {
            if (ahead == null || ahead.source() != source || block < ahead.firstBlock() || block > ahead.lastBlock()) {
                return null;
            }
            Fetched fetched = ahead.task().get();
            return fetched.window().firstBlock() <= block ? fetched : null;
        } catch (ExecutionException failed) {
            // Asking again for the very block shows whether it matters.
            return null;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            close();
        }
    }
}
