package groundswell.app.index;

import java.time.Duration;

/**
 * When the feed may poll. Word of a new block brings the next poll forward, but never adds one: on a chain with five
 * blocks a second, a subscription must not mean five polls. Times are in nanoseconds.
 */
final class HeadPollSchedule {
    private final long interval;
    private long due;

    HeadPollSchedule(Duration interval, long now) {
        this.interval = interval.toNanos();
        this.due = now;
    }

    long untilDue(long now) {
        return Math.max(0, due - now);
    }

    boolean mayPollEarly(long now) {
        return untilDue(now) <= interval;
    }

    void polled(long now) {
        due = now + untilDue(now) + interval;
    }
}
