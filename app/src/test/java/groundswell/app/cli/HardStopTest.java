package groundswell.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import groundswell.app.cli.support.Terminal;
import groundswell.app.devnet.Anvils;
import groundswell.app.devnet.Devnet;
import groundswell.app.store.DataFolder;
import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.logging.LogManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What was reported as done outlives an anvil that is killed with no warning, as every stop on Windows does. */
@Timeout(240)
class HardStopTest {
    private static final Address STRANGER = OnDevnet.STRANGER;

    @TempDir
    Path root;

    private Path folder;
    private Shell shell;
    private Devnet devnet;

    @BeforeEach
    void start() {
        folder = new DataFolder(root).devnet();
        shell = new Shell(root);
        devnet = Devnet.open(folder, false);
    }

    @AfterEach
    void stop() {
        devnet.close();
    }

    @Test
    void aCommandsPledgeStaysInItsBlock() throws IOException {
        shell.json("campaign launch --title Kiln --goal 100 --end 1d --yes");
        String tx = shell.json("campaign pledge 1 25 --account ? --yes", OnDevnet.BACKER)
                .get("tx")
                .textValue();
        Receipt receipt = devnet.chain().node().receipt(tx).orElseThrow();

        killAndOpenAgain();

        assertThat(devnet.chain().node().receipt(tx)).contains(receipt);
        assertThat(shell.run("campaign show 1").succeeded().out()).contains("25 USDC");
    }

    @Test
    void aKillAtTheMomentOfTheReportLosesNothing() throws IOException {
        ProcessHandle anvil = Anvils.of(folder);
        OutputStream killing = new OutputStream() {
            @Override
            public void write(int first) {
                if (anvil.isAlive()) {
                    Anvils.kill(anvil);
                }
            }
        };
        String[] send = {"--data-dir=" + root, "wallet", "send", STRANGER.toString(), "2", "--token=eth", "--yes"};
        Terminal terminal = new Terminal(killing, OutputStream.nullOutputStream(), UTF_8, Optional.empty());

        assertThat(Cli.run(send, shell, terminal, Map.of())).isZero();
        LogManager.getLogManager().reset();
        openAgain();

        assertThat(devnet.chain().node().balance(STRANGER)).isEqualTo(Asset.ETH.of("2"));
    }

    @Test
    void testMoneyAndSkippedTimeStay() throws IOException {
        devnet.giveTestMoney(STRANGER);
        devnet.skip(Duration.ofDays(20));

        killAndOpenAgain();

        assertThat(devnet.chain().node().now())
                .isCloseTo(Instant.now().plus(Duration.ofDays(20)), within(Duration.ofHours(1)));
        assertThat(devnet.chain().node().balance(STRANGER)).isEqualTo(Asset.ETH.of("10"));
    }

    @Test
    void aResetStaysTheSameNewChain() throws IOException {
        devnet.giveTestMoney(STRANGER);
        devnet.reset();
        String head = head();

        killAndOpenAgain();

        assertThat(head()).isEqualTo(head);
    }

    @Test
    void aFileThatAnvilWasKilledInTheMiddleOfCostsNothing() throws IOException {
        devnet.giveTestMoney(STRANGER);
        String head = head();
        ProcessHandle anvil = Anvils.of(folder);
        Path written = Anvils.fileWrittenBy(anvil);

        Anvils.kill(anvil);
        Files.writeString(written, "{\"block\":{\"number\":\"0x");
        openAgain();

        assertThat(head()).isEqualTo(head);
    }

    @Test
    void anotherProgramsBlockIsSavedUnasked() throws IOException {
        new RawRpc(devnet.url()).result("evm_mine");
        String head = head();
        String best = "\"best_block_number\":" + devnet.chain().node().head().number();
        Path state = folder.resolve("chain.json");
        await().atMost(Duration.ofMinutes(1))
                .until(() -> Files.exists(state) && Files.readString(state).contains(best));

        killAndOpenAgain();

        assertThat(head()).isEqualTo(head);
    }

    @Test
    void whatAnotherProgramChangedWithoutABlockStaysAfterCtrlC() throws IOException {
        ProcessHandle anvil = Anvils.of(folder);
        assumeTrue(anvil.supportsNormalTermination());
        new RawRpc(devnet.url()).result("anvil_setBalance", STRANGER.hex(), "0x7");

        anvil.destroy();
        await().atMost(Duration.ofMinutes(1)).until(() -> !anvil.isAlive());
        openAgain();

        assertThat(devnet.chain().node().balance(STRANGER).units()).isEqualTo(7);
    }

    private String head() {
        return devnet.chain().node().head().hash();
    }

    private void killAndOpenAgain() throws IOException {
        Anvils.kill(Anvils.of(folder));
        openAgain();
    }

    private void openAgain() {
        devnet.close();
        devnet = Devnet.open(folder, false);
    }
}
