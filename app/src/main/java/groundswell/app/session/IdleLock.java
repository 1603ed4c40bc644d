package groundswell.app.session;

import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;

/** Locks once nobody has used the window for a while. It follows the wall clock, so time asleep counts. */
public final class IdleLock {
    private final InstantSource clock;
    private final Runnable lock;
    private Duration patience = Duration.ZERO;
    private Instant lastInput;
    private boolean fired;

    public IdleLock(InstantSource clock, Runnable lock) {
        this.clock = clock;
        this.lock = lock;
        this.lastInput = clock.instant();
    }

    /** Zero for never. */
    public void lockAfter(Duration idle) {
        patience = idle;
    }

    public void noteInput() {
        // The key that wakes a computer can come before the next check.
        check();
        lastInput = clock.instant();
        fired = false;
    }

    public void check() {
        Instant now = clock.instant();
        if (now.isBefore(lastInput)) {
            lastInput = now;
        }
        if (!fired && !patience.isZero() && !now.isBefore(lastInput.plus(patience))) {
            fired = true;
            lock.run();
        }
    }
}
