package groundswell.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class CallEventsTest {
    private static final String ORGANISER = "0x" + "1".repeat(40);

    @Test
    void anAdmissionIsConfirmedOnlyByOneOfItsOwnProjects() {
        BiPredicate<List<String>, String> confirms = CallEvents.of(ORGANISER, QuadraticFund.admit(1, List.of(3L, 5L)))
                .orElseThrow();

        assertThat(confirms.test(admitted(1, 5), "0x")).isTrue();
        assertThat(confirms.test(admitted(1, 4), "0x")).isFalse();
        assertThat(confirms.test(admitted(2, 3), "0x")).isFalse();
    }

    private static List<String> admitted(long round, long project) {
        return List.of(
                AbiValues.topic("Admit(uint256,uint256)"), "0x%064x".formatted(round), "0x%064x".formatted(project));
    }
}
