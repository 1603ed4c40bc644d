package groundswell.app.cli.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.wallet.Refusal;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimeArgumentTest {
    private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");
    private static final Instant NOW = Instant.ofEpochSecond(1_000);

    @ParameterizedTest
    @CsvSource({
        "2027-01-15T18:00, America/New_York",
        "2027-01-15 18:00, America/New_York",
        "2027-01-15T18:00:00.250, America/New_York",
        "2027-01-15T18:00-05:00, Asia/Tokyo",
        "2027-01-15T18:00[America/New_York], Asia/Tokyo",
        "2027-01-15T18:00-05:00[America/New_York], Asia/Tokyo",
        "2027-01-15T23:00:00Z, Asia/Tokyo"
    })
    void readsSixInTheEveningInNewYork(String typed, ZoneId home) {
        assertThat(TimeArgument.parse(typed, home).from(NOW)).isEqualTo(Instant.ofEpochSecond(1_800_054_000));
    }

    @Test
    void takesADateAloneForTheStartOfThatDay() {
        assertThat(TimeArgument.parse("2027-01-15", NEW_YORK).from(NOW)).isEqualTo("2027-01-15T05:00:00Z");
    }

    @ParameterizedTest
    @CsvSource({"now, 0", "90s, 90", "15m, 900", "12h, 43200", "30d, 2592000", "2w, 1209600", "1d12h, 129600"})
    void countsASpanFromTheGivenNow(String typed, long seconds) {
        assertThat(TimeArgument.parse(typed, NEW_YORK).from(NOW)).isEqualTo(NOW.plusSeconds(seconds));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "30",
                "-1d",
                "1.5d",
                "1M",
                "1d1d",
                "99999999999999999999d",
                "tomorrow",
                "2027-02-30",
                "2027-01-15T25:00",
                "2027-01-15T18:00[Mars/Olympus]",
                "2027-01-15T18:00+01:00[America/New_York]",
                "2027-03-14T02:30",
                "2027-11-07T01:30"
            })
    void refusesWhatNamesNoSingleMoment(String typed) {
        assertThatThrownBy(() -> TimeArgument.parse(typed, NEW_YORK))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.name()).isEqualTo("BadTime"));
    }
}
