package groundswell.app.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class HeadPollScheduleTest {
    private static final long SECOND = 1_000_000_000;

    private final HeadPollSchedule schedule = new HeadPollSchedule(Duration.ofSeconds(1), 0);

    @Test
    void fiveBlocksASecondMakeOnePollASecond() {
        int polls = 0;
        for (long now = 0; now < 60 * SECOND; now += SECOND / 5) {
            if (schedule.mayPollEarly(now)) {
                schedule.polled(now);
                polls++;
            }
        }

        assertThat(polls).isEqualTo(61);
    }

    @Test
    void aBlockRightAfterAPollIsReadAtOnceAndTheNextPollWaitsLonger() {
        schedule.polled(0);

        assertThat(schedule.mayPollEarly(1)).isTrue();
        schedule.polled(1);
        assertThat(schedule.untilDue(1)).isEqualTo(2 * SECOND - 1);
    }
}
