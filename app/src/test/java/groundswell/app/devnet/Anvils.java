package groundswell.app.devnet;

import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the anvil process that a test's devnet runs. */
public final class Anvils {
    static final Duration PATIENCE = Duration.ofSeconds(90);

    private Anvils() {}

    public static ProcessHandle of(Path folder) throws IOException {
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

    /** Where anvil itself saves the chain. It writes in place. */
    public static Path fileWrittenBy(ProcessHandle anvil) {
        Optional<String[]> arguments = anvil.info().arguments();
        assumeTrue(arguments.isPresent(), "Windows does not tell a process's arguments");
        return Stream.of(arguments.get())
                .filter(argument -> argument.matches("--(dump-)?state=.*"))
                .map(argument -> Path.of(argument.substring(argument.indexOf('=') + 1)))
                .findFirst()
                .orElseThrow();
    }

    public static void kill(ProcessHandle process) {
        process.destroyForcibly();
        await().atMost(PATIENCE).until(() -> !runs(process));
    }
}
