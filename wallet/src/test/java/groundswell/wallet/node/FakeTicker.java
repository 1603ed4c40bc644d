package groundswell.wallet.node;

import java.util.concurrent.atomic.AtomicLong;

/** Time that passes only by sleeping, and at once. */
class FakeTicker implements Ticker {
    private final AtomicLong now = new AtomicLong();

    @Override
    public long millis() {
        return now.get();
    }

    @Override
    public void sleep(long millis) {
        now.addAndGet(millis);
    }
}
