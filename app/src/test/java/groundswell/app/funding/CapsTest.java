package groundswell.app.funding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import groundswell.wallet.Refusal;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CapsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"25|250000", "2.5|25000", "2,5|25000", "25 %|250000", "100|1000000", ".0001|1", "2.50000%|25000"})
    void readsAPercentageAsMillionthsAndShowsItAgain(String typed, int cap) {
        assertThat(Caps.parse(typed)).isEqualTo(cap);
        assertThat(Caps.parse(Caps.show(cap))).isEqualTo(cap);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "%", "0", "-5", "100.0001", "2.00005", "1e1", "1.2.3", "half"})
    void refusesWhatIsOutOfRangeOrCannotBeHeldExactly(String typed) {
        assertThatThrownBy(() -> Caps.parse(typed))
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.name()).isEqualTo("BadCap"));
    }
}
