package groundswell.app.index;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Reverted;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;

/** Keeps the index at the chain's head on a thread of its own, and tells a listener what it holds. */
public final class Feed implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Feed.class.getName());

    /**
     * All that the window shows without asking.
     *
     * @param balances the viewer's, in ETH and in each contract's asset
     */
    public record Snapshot(List<Fund> funds, Address viewer, Board board, List<Amount> balances) {}

    /** Called on the feed's thread. */
    public interface Listener {
        void current(Snapshot snapshot, Instant chainTime);

        void stale(Failure cause);
    }

    private final Chain chain;
    private final Index index;
    private final Supplier<List<Fund>> funds;
    private final Listener listener;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread daemon = new Thread(task, "feed");
        daemon.setDaemon(true);
        return daemon;
    });
    private volatile Address viewer = Address.ZERO;
    private Optional<Snapshot> last = Optional.empty();

    public Feed(Chain chain, Index index, Supplier<List<Fund>> funds, Listener listener) {
        this.chain = chain;
        this.index = index;
        this.funds = funds;
        this.listener = listener;
    }

    // A poll handles its own failures, so its future holds nothing.
    @SuppressWarnings("FutureReturnValueIgnored")
    public void start(Duration interval) {
        thread.scheduleWithFixedDelay(this::poll, 0, interval.toMillis(), TimeUnit.MILLISECONDS);
    }

    /** Whose pledges and balances to read from now on; the zero address for nobody's. */
    public void viewAs(Address account) {
        viewer = account;
    }

    /** Polls out of turn, and returns once the listener has been told or the feed is closed. Not for the listener. */
    public void refresh() {
        try {
            thread.submit(this::poll).get();
        } catch (RejectedExecutionException | CancellationException closed) {
            // Nobody is listening any more.
        } catch (ExecutionException e) {
            throw new CompletionException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    @Override
    public void close() {
        for (Runnable waiting : thread.shutdownNow()) {
            ((Future<?>) waiting).cancel(false);
        }
        try {
            thread.awaitTermination(5, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void poll() {
        try {
            Snapshot snapshot = read();
            last = Optional.of(snapshot);
            listener.current(snapshot, chain.node().now());
        } catch (CancellationException closing) {
            // Nobody is listening any more.
        } catch (Failure failure) {
            reportStale(failure);
        } catch (RuntimeException e) {
            LOG.log(Level.SEVERE, "The feed failed", e);
            reportStale(Words.failure("Unexpected"));
        }
    }

    // An exception that left a poll would silently end all later ones.
    private void reportStale(Failure cause) {
        try {
            listener.stale(cause);
        } catch (RuntimeException e) {
            LOG.log(Level.WARNING, "The feed's listener failed", e);
        }
    }

    private Snapshot read() {
        List<Fund> watched = funds.get();
        Address account = viewer;
        Board board = index.board(watched, account);
        return last.filter(known -> known.equals(new Snapshot(watched, account, board, known.balances())))
                .orElseGet(() -> new Snapshot(watched, account, board, balances(watched, account)));
    }

    private List<Amount> balances(List<Fund> watched, Address account) {
        if (account.equals(Address.ZERO)) {
            return List.of();
        }
        return Stream.concat(watched.stream().map(Fund::asset), Stream.of(Asset.ETH))
                .distinct()
                .flatMap(asset -> balance(asset, account).stream())
                .toList();
    }

    /** One token that will not say must not stop the rest. */
    private Optional<Amount> balance(Asset asset, Address account) {
        try {
            return Optional.of(chain.tokens().balance(asset, account));
        } catch (Reverted refused) {
            return Optional.empty();
        }
    }
}
