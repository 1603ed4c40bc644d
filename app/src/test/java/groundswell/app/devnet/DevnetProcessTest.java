package groundswell.app.devnet;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** However its users end, no anvil is left running. */
@Timeout(240)
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "A process cannot be asked to end there")
class DevnetProcessTest {
    private final List<ProcessHandle> started = new ArrayList<>();

    @TempDir
    Path folder;

    @AfterEach
    void endWhatAFailedTestLeft() {
        started.forEach(Anvils::kill);
    }

    @Test
    void twoUsersShareOneAnvilAndTheLastStopsIt() throws IOException {
        Devnet first = Devnet.open(folder, false);
        ProcessHandle anvil = anvil();
        try (Devnet second = Devnet.open(folder, false)) {
            assertThat(second.url()).isEqualTo(first.url());
            first.close();
            first.close();

            assertThat(second.chain().node().chainId()).isEqualTo(Devnet.CHAIN_ID);
        }
        assertThat(Anvils.runs(anvil)).isFalse();
    }

    @Test
    void aCancelledTaskStillStopsItsAnvil() throws IOException {
        Devnet devnet = Devnet.open(folder, false);
        ProcessHandle anvil = anvil();

        Thread.currentThread().interrupt();
        try {
            devnet.close();
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }

        assertThat(Anvils.runs(anvil)).isFalse();
    }

    @Test
    void aClosedDevnetStartsNothing() {
        Devnet devnet = Devnet.open(folder, false);
        devnet.close();

        devnet.revive();
        devnet.reset();

        assertFails("NodeUnreachable", () -> devnet.chain().node().chainId());
    }

    @Test
    void anotherProgramsAnvilIsJoinedAndStopsWhenThatIsTerminated() throws Exception {
        Process program = startProgram();
        String head = firstLine(program);
        ProcessHandle anvil = anvil();
        try (Devnet visitor = Devnet.open(folder, false)) {
            assertThat(visitor.chain().node().head().hash()).isEqualTo(head);
        }
        assertThat(Anvils.runs(anvil)).isTrue();

        terminate(program);

        assertThat(Anvils.runs(anvil)).isFalse();
    }

    @Test
    void aProgramTerminatedWhileTheDevnetStartsStopsItToo() throws Exception {
        Process program = startProgram();
        await().atMost(Anvils.PATIENCE)
                .pollInterval(Duration.ofMillis(10))
                .until(() -> Files.exists(folder.resolve("running.json")));
        ProcessHandle anvil = anvil();

        terminate(program);

        assertThat(Anvils.runs(anvil)).isFalse();
    }

    @Test
    void anAnvilLeftByAKilledProgramIsStoppedAtTheNextStartWithNothingLost() throws Exception {
        Process program = startProgram();
        String head = firstLine(program);
        ProcessHandle orphan = anvil();
        Anvils.kill(program.toHandle());
        assertThat(Anvils.runs(orphan)).isTrue();

        try (Devnet devnet = Devnet.open(folder, false)) {
            assertThat(Anvils.runs(orphan)).isFalse();
            assertThat(devnet.chain().node().head().hash()).isEqualTo(head);
            assertThat(devnet.chain().node().now()).isAfter(Instant.now().plus(Duration.ofDays(9)));
        }
    }

    private ProcessHandle anvil() throws IOException {
        ProcessHandle anvil = Anvils.of(folder);
        started.add(anvil);
        return anvil;
    }

    private Process startProgram() throws IOException {
        Process program = DevnetUser.start(folder);
        started.add(program.toHandle());
        return program;
    }

    private static String firstLine(Process program) throws IOException {
        String line = program.inputReader(StandardCharsets.UTF_8).readLine();
        assertThat(line).startsWith("0x");
        return line;
    }

    // Process.destroy would also close the program's input, and so let it end by itself.
    private static void terminate(Process program) throws InterruptedException {
        program.toHandle().destroy();
        program.waitFor();
    }
}
