package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class PaceTest {
    private static final long SECOND = 1_000_000_000;

    private final Pace pace = new Pace(Duration.ofSeconds(1), 0);

    @Test
    void fiveBlocksASecondMakeOnePollASecond() {
        int polls = 0;
        for (long now = 0; now < 60 * SECOND; now += SECOND / 5) {
            if (pace.mayPollEarly(now)) {
                pace.polled(now);
                polls++;
            }
        }

        assertThat(polls).isEqualTo(61);
    }

    @Test
    void aBlockRightAfterAPollIsReadAtOnceAndTheNextPollWaitsLonger() {
        pace.polled(0);

        assertThat(pace.mayPollEarly(1)).isTrue();
        pace.polled(1);
        assertThat(pace.untilDue(1)).isEqualTo(2 * SECOND - 1);
    }
}
