package groundswell.app.released;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedCommandsTest {
    @Test
    void everyReleasedCommandTakesItsFlagsAndOperandsAndNeedsNoMore(@TempDir Path folder) throws IOException {
        Listing now = new Listing();
        CommandHelp.all(folder).forEach((command, help) -> now.add(command, help.lines()));

        Releases.hold("commands.txt", released -> breaks(released, now), () -> now);
    }

    private static List<String> breaks(Listing released, Listing now) {
        List<String> breaks = new ArrayList<>(released.missingFrom(now));
        // A flag may stop being needed, and none may start.
        breaks.removeIf(lost -> lost.contains(CommandHelp.NEEDS));
        for (String command : released.headings()) {
            now.under(command).stream()
                    .filter(line -> line.startsWith(CommandHelp.NEEDS)
                            && !released.under(command).contains(line))
                    .forEach(line -> breaks.add(command + ": now " + line));
        }
        return breaks;
    }
}
