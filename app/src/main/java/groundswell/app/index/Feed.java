package groundswell.app.index;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Node;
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
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Keeps the index at the chain's head on a thread of its own, and tells a listener what it holds. */
public final class Feed implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Feed.class.getName());

    /**
     * All that the window shows without asking.
     *
     * @param balances the viewer's, in ETH and in each contract's asset
     */
    public record Snapshot(List<Fund> funds, Address viewer, Board board, List<Amount> balances) {}

    /** Called on the feed's thread, but for {@link #cached}. Snapshots are always the present viewer's. */
    public interface Listener {
        void current(Snapshot snapshot, Instant chainTime);

        void stale(Failure cause);

        /**
         * What the viewer saw last, if anything, before the node is asked: at the start, and from within {@link #viewAs}.
         *
         * @param asOf the chain's time at that reading
         */
        default void cached(Snapshot snapshot, Instant asOf) {}
    }

    private final Node node;
    private final HeadPoller poller;
    private final Index index;
    private final Supplier<List<Fund>> funds;
    private final Listener listener;
    private final ScheduledExecutorService thread = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread daemon = new Thread(task, "feed");
        daemon.setDaemon(true);
        return daemon;
    });
    private final AtomicBoolean prompted = new AtomicBoolean();
    private final Object telling = new Object();
    private volatile Address viewer = Address.ZERO;
    private Optional<Address> offeredTo = Optional.empty();
    private @Nullable Future<?> timer;

    public Feed(Chain chain, Index index, Supplier<List<Fund>> funds, Listener listener) {
        this.node = chain.node();
        this.poller = new HeadPoller(chain, index);
        this.index = index;
        this.funds = funds;
        this.listener = listener;
    }

    /** Polls once in each interval. On a WebSocket, a new block brings the next poll forward. */
    public void start(Duration interval) {
        HeadPollSchedule schedule = new HeadPollSchedule(interval, System.nanoTime());
        later(() -> {
            pollInTurn(schedule);
            node.onNewBlock(() -> prompt(schedule));
        });
    }

    /** Also polls after every block that this node announces. For a chain on this computer, where calls cost nothing. */
    public void pollAfterBlocksOf(Node announcer) {
        announcer.onNewBlock(this::tick);
    }

    /** Whose pledges and balances to read from now on; the zero address for nobody's. Reads the index's file. */
    public void viewAs(Address account) {
        synchronized (telling) {
            viewer = account;
            offerCached();
        }
    }

    /** Polls out of turn, and returns once the listener has been told or the feed is closed. Not for the listener. */
    public void refresh() {
        await(() -> poll(true));
    }

    /** One of the polls that {@link #start} makes by itself. */
    void tick() {
        await(() -> poll(false));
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

    private void await(Runnable work) {
        try {
            thread.submit(work).get();
        } catch (RejectedExecutionException | CancellationException closed) {
            // Nobody is listening any more.
        } catch (ExecutionException e) {
            throw new CompletionException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private void later(Runnable work) {
        try {
            thread.execute(work);
        } catch (RejectedExecutionException closed) {
            // Nobody is listening any more.
        }
    }

    private void prompt(HeadPollSchedule schedule) {
        if (!prompted.getAndSet(true)) {
            later(() -> {
                prompted.set(false);
                if (schedule.mayPollEarly(System.nanoTime())) {
                    pollInTurn(schedule);
                }
            });
        }
    }

    private void pollInTurn(HeadPollSchedule schedule) {
        if (timer != null) {
            timer.cancel(false);
        }
        // Counted from the poll's start, so that a slow node does not also mean rarer polls.
        schedule.polled(System.nanoTime());
        poll(false);
        timer = thread.schedule(() -> pollInTurn(schedule), schedule.untilDue(System.nanoTime()), TimeUnit.NANOSECONDS);
    }

    private void offerCached() {
        synchronized (telling) {
            if (offeredTo.equals(Optional.of(viewer))) {
                return;
            }
            offeredTo = Optional.of(viewer);
            try {
                index.kept(viewer).ifPresent(kept -> {
                    index.goOffline();
                    listener.cached(kept.snapshot(), kept.asOf());
                });
            } catch (Failure unreadable) {
                // The poll that follows meets the same failure, and reports it.
            }
        }
    }

    private void poll(boolean thorough) {
        try {
            offerCached();
            Address account = viewer;
            HeadPoller.Result result = poller.poll(funds.get(), account, thorough);
            synchronized (telling) {
                if (account.equals(viewer)) {
                    listener.current(result.snapshot(), result.chainTime());
                }
            }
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
        index.goOffline();
        try {
            listener.stale(cause);
        } catch (RuntimeException e) {
            // Closing interrupts a listener that is at work, which is no fault of its own.
            LOG.log(thread.isShutdown() ? Level.FINE : Level.WARNING, "The feed's listener failed", e);
        }
    }
}
