package groundswell.app.devnet;

import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;

/** Finds the anvil process that a test's devnet runs. */
final class Anvils {
    static final Duration PATIENCE = Duration.ofSeconds(90);

    private Anvils() {}

    static ProcessHandle of(Path folder) throws IOException {
        long pid = new ObjectMapper()
                .readTree(folder.resolve("running.json").toFile())
                .at("/anvil/process/pid")
                .asLong();
        return ProcessHandle.of(pid).orElseThrow();
    }

    /** An orphan that has ended counts as alive until somebody reaps it, but it has no command. */
    static boolean runs(ProcessHandle process) {
        return process.isAlive() && process.info().command().isPresent();
    }

    static void kill(ProcessHandle process) {
        process.destroyForcibly();
        await().atMost(PATIENCE).until(() -> !runs(process));
    }
}
