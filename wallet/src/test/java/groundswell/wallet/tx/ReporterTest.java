package groundswell.wallet.tx;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ReporterTest {
    @Test
    void aProcessIsKnownAfterTheClockWasCorrectedButNotByItsIdAlone() {
        assertThat(startedLaterBy(2).isMissing()).isFalse();
        assertThat(startedLaterBy(-3_600).isMissing()).isTrue();
    }

    private static Reporter startedLaterBy(long seconds) {
        ProcessHandle me = ProcessHandle.current();
        return new Reporter(
                me.pid() + "@" + (me.info().startInstant().orElseThrow().getEpochSecond() + seconds));
    }
}
