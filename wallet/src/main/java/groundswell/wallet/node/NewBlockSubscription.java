package groundswell.wallet.node;

import groundswell.wallet.Failure;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Keeps a newHeads subscription alive. Listeners run on its own thread, so they are free to ask the node. */
final class NewBlockSubscription implements AutoCloseable {
    private static final long QUIET_SECONDS = 20;
    private static final long FIRST_PAUSE_MILLIS = 100;
    private static final long LONGEST_PAUSE_MILLIS = 5_000;

    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final Semaphore news = new Semaphore(0);
    private @Nullable Thread thread;
    private volatile boolean closed;

    void hear() {
        if (news.availablePermits() == 0) {
            news.release();
        }
    }

    synchronized void add(Runnable listener, EndpointClient connection, WebSocketTransport socket) {
        listeners.add(listener);
        if (thread == null && !closed) {
            thread = new Thread(() -> keepUp(connection, socket), "new-blocks");
            thread.setDaemon(true);
            thread.start();
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (thread != null) {
            thread.interrupt();
        }
    }

    private void keepUp(EndpointClient connection, WebSocketTransport socket) {
        long pause = FIRST_PAUSE_MILLIS;
        try {
            while (!closed) {
                try {
                    WebSocketSession line = socket.line();
                    connection.request(false, FailoverService.untyped("eth_subscribe", "newHeads"));
                    pause = FIRST_PAUSE_MILLIS;
                    follow(connection, line);
                } catch (Failure away) {
                    pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
                }
                Thread.sleep(pause);
            }
        } catch (InterruptedException | CancellationException closing) {
            Thread.currentThread().interrupt();
        }
    }

    private void follow(EndpointClient connection, WebSocketSession line) throws InterruptedException {
        // Blocks may have come while there was no subscription.
        tell();
        while (!line.ended()) {
            if (!news.tryAcquire(QUIET_SECONDS, TimeUnit.SECONDS)) {
                // Only a request tells a quiet chain from a dead connection.
                connection.request(true, EndpointClient.CHAIN_ID);
            } else if (!line.ended()) {
                tell();
            }
        }
    }

    private void tell() {
        for (Runnable listener : listeners) {
            try {
                listener.run();
            } catch (RuntimeException e) {
                // One listener's fault must not end the subscription for the others.
                if (!closed) {
                    Thread self = Thread.currentThread();
                    self.getUncaughtExceptionHandler().uncaughtException(self, e);
                }
            }
        }
    }
}
