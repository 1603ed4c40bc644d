package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import org.junit.jupiter.api.Test;

class EveryScreenTest extends WindowTest {
    /** With the stop at which each was first seen. */
    private final Map<String, String> faults = new LinkedHashMap<>();

    private final Map<WeakReference<Node>, String> visited = new LinkedHashMap<>();

    @Test
    void isLegibleWorksByKeyboardAndIsForgottenOnceLeft() throws Exception {
        new Tour(this, this::inspect).walk();
        person.click("#go-calculator");

        assertThat(faults).isEmpty();
        person.sees("60 gifts to 3 projects");
        assertThat(visited).hasSizeGreaterThan(30);
        assertOnlyTheseAreKept("calculator-empty", "calculator-sample", "calculator");
    }

    @Test
    void soAreThoseOfStagesTiersSlipsAndComments() throws Exception {
        new Tour(this, this::inspect).walkOptions();
        person.click("#go-calculator");

        assertThat(faults).isEmpty();
        assertThat(visited).hasSizeGreaterThan(15);
        assertOnlyTheseAreKept();
    }

    private void assertOnlyTheseAreKept(String... stops) {
        await().atMost(Duration.ofSeconds(20)).untilAsserted(() -> {
            System.gc();
            assertThat(visited.entrySet().stream()
                            .filter(entry -> entry.getKey().get() != null)
                            .map(Map.Entry::getValue))
                    .containsOnly(stops);
        });
    }

    private void inspect(String stop) {
        Stream.of(Inspection.unnamed(), Inspection.cut()).forEach(found -> note(stop, found));
        inBothThemes(theme -> note(stop + ", " + theme, Inspection.faint()));
        note(stop, Inspection.beyondTheKeyboard(person));
        // Whatever holds any node of a screen holds its parents too.
        visited.put(
                Person.onFx(() -> new WeakReference<>(Stream.of(".modal-sheet", ".page", ".list-head")
                        .flatMap(kind -> Person.scene().getRoot().lookupAll(kind).stream())
                        .findFirst()
                        .orElseThrow())),
                stop);
    }

    private void note(String stop, List<String> found) {
        found.forEach(fault -> faults.putIfAbsent(fault, stop));
    }
}
