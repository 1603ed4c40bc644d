package groundswell.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class ReleasedJsonTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void everyReleasedFieldIsPrintedWithItsType() throws IOException {
        JsonShapes shapes;
        // Held open, so that the commands share one anvil.
        try (Session session = Session.open(new DataFolder(folder), new Target.Embedded())) {
            shapes = new JsonScript(folder, session.devnet().orElseThrow()).play();
        }

        Releases.hold("json.txt", shapes::breaks, () -> whole(shapes.listing()));
    }

    private Listing whole(Listing played) {
        List<String> commands = CommandHelp.all(folder).entrySet().stream()
                .filter(command -> command.getValue().subcommands().isEmpty())
                .map(Map.Entry::getKey)
                .toList();
        assertThat(played.headings())
                .as("A release needs a step in JsonScript for each command")
                .containsAll(commands);
        return played;
    }
}
