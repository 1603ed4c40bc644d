package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

class CalendarCommandTest extends OnDevnet {
    @Test
    void theFileHasEachDateAheadAndALaterOneMovesTheSameEntries() throws IOException {
        long id = launch("--stage 40@0 --stage 60@30d");
        Instant end = onChain(id).end();

        List<VEvent> first = saved(id);
        assertThat(first)
                .map(event -> event.getSummary().getValue())
                .containsExactly("Kiln: deadline", "Kiln: stage 2 opens");
        assertThat(first)
                .map(event -> event.getDateStart().getValue().toInstant())
                .containsExactly(end, end.plus(Duration.ofDays(30)));
        assertThat(first.get(1).getAlarms().get(0).getTrigger().getDuration().toMillis())
                .isEqualTo(-Duration.ofDays(7).toMillis());

        back(id, "100");
        devnet.skip(Duration.ofDays(2));
        assertThat(saved(id)).singleElement().satisfies(stage -> {
            assertThat(stage.getUid()).isEqualTo(first.get(1).getUid());
            assertThat(stage.getSequence().getValue())
                    .isGreaterThan(first.get(1).getSequence().getValue());
        });

        devnet.skip(Duration.ofDays(30));
        assertThat(shell.refusal("campaign calendar ? --out ?", id, folder.resolve("none.ics")))
                .isEqualTo("NoDates");
    }

    private List<VEvent> saved(long id) throws IOException {
        Path file = folder.resolve("dates.ics");
        shell.json("campaign calendar ? --out ?", id, file);
        return Biweekly.parse(Files.readString(file)).first().getEvents();
    }
}
