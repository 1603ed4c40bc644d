package groundswell.wallet.node;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/** Time as the client feels it, so that tests can pass it without waiting. */
interface Ticker {
    Ticker SYSTEM = new Ticker() {
        private final long start = System.nanoTime();

        @Override
        public long millis() {
            return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
        }

        @Override
        public void sleep(long millis) {
            try {
                Thread.sleep(millis);
            } catch (InterruptedException e) {
                throw cancelled();
            }
        }
    };

    /** Never negative, and never going back. */
    long millis();

    void sleep(long millis);

    /** What an interrupted wait ends in. */
    static CancellationException cancelled() {
        Thread.currentThread().interrupt();
        return new CancellationException();
    }
}
