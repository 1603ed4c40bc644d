package groundswell.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class FileLocksTest {
    private static final Path ALL_LOCKS = Path.of("/proc/locks");

    /** Holds the second lock, and waits for the first. */
    static final class OtherProcess {
        private OtherProcess() {}

        public static void main(String[] files) throws IOException {
            try (FileChannel first = FileChannel.open(Path.of(files[0]), CREATE, WRITE);
                    FileChannel second = FileChannel.open(Path.of(files[1]), CREATE, WRITE)) {
                second.lock();
                first.lock();
            }
        }
    }

    @Test
    void aThreadWaitsForAProcessThatWaitsForAnotherThread(@TempDir Path folder) throws Exception {
        assumeTrue(Files.isReadable(ALL_LOCKS), "Only Linux lists who waits for a lock");
        Path first = folder.resolve("first");
        Path second = folder.resolve("second");
        FutureTask<String> task = new FutureTask<>(() -> FileLocks.holding(second, () -> "got it"));
        Thread thread = new Thread(task);

        Process other = FileLocks.holding(first, () -> {
            Process started = new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-cp",
                            System.getProperty("java.class.path"),
                            OtherProcess.class.getName(),
                            first.toString(),
                            second.toString())
                    .start();
            while (started.isAlive() && !isWaiting(started)) {
                Thread.onSpinWait();
            }
            thread.start();
            while (thread.isAlive() && thread.getState() != Thread.State.TIMED_WAITING) {
                Thread.onSpinWait();
            }
            return started;
        });

        assertThat(task.get()).isEqualTo("got it");
        assertThat(other.waitFor()).isZero();
    }

    private static boolean isWaiting(Process process) throws IOException {
        return Files.readAllLines(ALL_LOCKS, UTF_8).stream()
                .anyMatch(line -> line.contains("->") && line.contains(" " + process.pid() + " "));
    }
}
