package groundswell.wallet.node;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalLong;

/** Keeps one endpoint's calls under its rate limit. There is no limit until the endpoint has shown that it has one. */
final class RateLimiter {
    // Longer than the node's second, because requests arrive closer together than they left.
    private static final long WINDOW_MILLIS = 1_100;
    private static final long CALM_MILLIS = 5_000;
    private static final long YIELD_MILLIS = 10;
    private static final int UNLIMITED = 100_000;
    private static final int LOWEST_FIRST_GUESS = 8;

    private final Ticker ticker;
    private final Deque<Long> sent = new ArrayDeque<>();
    private int limit = UNLIMITED;
    private int ceiling = UNLIMITED;
    private long changed = -WINDOW_MILLIS;
    private int foregroundWaiting;

    RateLimiter(Ticker ticker) {
        this.ticker = ticker;
    }

    /** Blocks until this many calls may leave. */
    void admit(int calls, boolean background) {
        int waiter = background ? 0 : 1;
        synchronized (this) {
            foregroundWaiting += waiter;
        }
        try {
            for (long wait = take(calls, background); wait > 0; wait = take(calls, background)) {
                ticker.sleep(wait);
            }
        } finally {
            synchronized (this) {
                foregroundWaiting -= waiter;
            }
        }
    }

    /** The background leaves a fifth unused, so that what a person asks for need not wait at all. */
    synchronized int capacity(boolean background) {
        return background ? limit - limit / 5 : limit;
    }

    synchronized void refused(OptionalLong statedPerSecond) {
        long now = ticker.millis();
        statedPerSecond.ifPresent(stated -> ceiling = (int) Math.min(stated, UNLIMITED));
        if (limit > ceiling) {
            limit = ceiling;
            changed = now;
        } else if (now - changed >= WINDOW_MILLIS) {
            // Calls that left together are refused together, and count as one lesson. A stated limit can be too high,
            // when another program shares it.
            limit = Math.max(1, Math.min(limit, Math.max(sent.size(), LOWEST_FIRST_GUESS)) * 3 / 4);
            changed = now;
        }
    }

    /** Zero if the calls were counted and may leave, or else how long to wait before asking again. */
    private synchronized long take(int calls, boolean background) {
        long now = ticker.millis();
        while (!sent.isEmpty() && now - sent.getFirst() >= WINDOW_MILLIS) {
            sent.removeFirst();
        }
        if (limit < ceiling && now - changed >= CALM_MILLIS) {
            limit = Math.min(ceiling, limit + 1 + limit / 10);
            changed = now;
        }
        if (!sent.isEmpty() && sent.size() + calls > capacity(background)) {
            return sent.getFirst() + WINDOW_MILLIS - now;
        }
        if (background && foregroundWaiting > 0) {
            return YIELD_MILLIS;
        }
        for (int i = 0; i < calls; i++) {
            sent.addLast(now);
        }
        return 0;
    }
}
