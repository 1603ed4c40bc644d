package groundswell.wallet.node;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class RateLimiterTest {
    private final FakeTicker ticker = new FakeTicker();
    private final RateLimiter throttle = new RateLimiter(ticker);

    @Test
    void aStatedLimitIsKeptAndEachItemOfABatchCounts() {
        throttle.admit(500, false);
        assertThat(ticker.millis()).isZero();
        throttle.refused(OptionalLong.of(25));

        for (int i = 0; i < 20; i++) {
            throttle.admit(10, false);
        }

        assertThat(ticker.millis()).isEqualTo(10 * 1_100);
    }

    @Test
    void aGuessedLimitGrowsBackWhileNothingIsRefused() {
        throttle.admit(20, false);
        throttle.refused(OptionalLong.empty());
        throttle.refused(OptionalLong.empty());
        assertThat(throttle.capacity(false)).isEqualTo(15);

        ticker.sleep(5_000);
        throttle.admit(1, false);

        assertThat(throttle.capacity(false)).isGreaterThan(15);
    }

    @Test
    void theForegroundDoesNotWaitForABusyBackground() {
        throttle.refused(OptionalLong.of(25));
        throttle.admit(20, true);

        throttle.admit(5, false);
        assertThat(ticker.millis()).isZero();
        throttle.admit(1, true);
        assertThat(ticker.millis()).isPositive();
    }
}
