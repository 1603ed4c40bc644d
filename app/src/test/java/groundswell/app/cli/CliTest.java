package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.session.Start;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens before any chain is reached. */
class CliTest {
    private static final String SECRET = "s3cretKey0123456789";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
    }

    @Test
    void opensTheWindowOnWhatTheOptionsName() {
        List<Start> opened = new ArrayList<>();
        shell.display = Optional.of(opened::add);

        shell.run("--account ?", OnDevnet.BACKER).succeeded();
        shell.run("demo --contract ?", OnDevnet.STRANGER).succeeded();

        DataFolder data = new DataFolder(folder);
        assertThat(opened)
                .containsExactly(
                        new Start(data, new Target.Embedded(), Optional.of(OnDevnet.BACKER), Optional.empty(), false),
                        new Start(data, new Target.Embedded(), Optional.empty(), Optional.of(OnDevnet.STRANGER), true));
    }

    @Test
    void pointsToTheTourWhenThereIsNoDisplay() {
        Shell.Result result = shell.run("");

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.err()).hasLineCount(1).contains("demo --headless", "--help");
    }

    @Test
    void saysItsVersionWhateverElseIsMissing() {
        assertThat(shell.run("--version").succeeded().out().strip()).matches("Groundswell \\d+\\.\\d+\\.\\d+\\S*");
        assertThat(shell.json("campaign pledge --version").get("version").textValue())
                .matches("\\d+\\.\\d+\\.\\d+\\S*");
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "demo",
                "wallet",
                "wallet import",
                "deploy crowdfund",
                "campaign launch",
                "campaign pledge",
                "deploy quadratic",
                "round create",
                "round give",
                "devnet skip"
            })
    void helpsAtEveryLevel(String command) {
        assertThat(shell.run(command + " --help").succeeded().out())
                .startsWith(("Usage: groundswell " + command).strip())
                .contains("--password-file FILE", "Examples:", ("  groundswell " + command).stripTrailing());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "campaign | Choose a command",
                "campain list | Choose a command",
                "--network a campain | campaign, reward, round",
                "campaign list --jsno | no option --jsno",
                "campaign pledge 1 | needs AMOUNT",
                "campaign launch --title A | needs --goal AMOUNT and --end TIME",
                "campaign show one | value for ID",
                "campaign extend 1 --end 1d --end 2d | --end TIME only once",
                "wallet import | exactly one",
                "wallet import --key-file a --keystore b | exactly one"
            })
    void explainsAUsageErrorInTextOrJson(String command, String explanation) {
        Shell.Result result = shell.run(command);

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).hasLineCount(1).contains(explanation);
        assertThat(shell.refusal(command)).isEqualTo("Usage");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "%s",
                "wallet import %s",
                "wallet list --password=%s",
                "wallet list --password %s",
                "wallet list -p%s",
                "wallet list --yes=%s",
                "wallet import --key-file %s",
                "campaign show %s",
                "campaign list --account %s",
                "campaign list --network %s",
                "campaign list --rpc %s",
                "campaign list --rcp http://127.0.0.1:1/%s",
                "campaign list --account --rpc=http://127.0.0.1:1/%s",
                "campaign extend 1 --end %s",
                "deploy crowdfund --token %s"
            })
    void neverRepeatsAMisplacedSecret(String command) {
        Shell.Result result = shell.run(command.replace("%s", SECRET));

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.all()).isNotBlank().doesNotContain(SECRET);
    }

    @Test
    void doesNotReadArgumentsFromAFile() {
        assertThat(shell.refusal("wallet ?", "@" + shell.file("arguments", "list")))
                .isEqualTo("Usage");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--json --dry-run wallet new",
                "wallet --json --dry-run new",
                "--network=devnet --json wallet --dry-run new",
                "--json --dry-run wallet new --json --dry-run"
            })
    void takesOptionsBeforeBetweenAndAfterCommands(String command) {
        assertThat(shell.run(command).succeeded().out().strip()).isEqualTo("{\"dryRun\":true}");
    }

    @Test
    void keepsTheSecretOfAnRpcUrlOutOfTheOutputAndTheLog() throws IOException {
        String url = "http://me:" + SECRET + "@127.0.0.1:" + closedPort() + "/v2/" + SECRET + "?key=" + SECRET;

        Shell.Result byOption = shell.run("campaign list --rpc ?", url);
        shell.environment.put("GROUNDSWELL_RPC", url);
        Shell.Result byVariable = shell.run("campaign list --json");

        assertThat(List.of(byOption.exit(), byVariable.exit())).containsOnly(1);
        assertThat(byVariable.json().get("error").textValue()).isEqualTo("NodeUnreachable");
        assertThat(List.of(byOption.all(), byVariable.all(), shell.log()))
                .allSatisfy(text -> assertThat(text).contains("127.0.0.1").doesNotContain(SECRET));
    }

    @ParameterizedTest
    @ValueSource(strings = {"demo --headless", "devnet reset --yes", "devnet skip 1d", "devnet info"})
    void keepsDevnetCommandsOffOtherNetworks(String command) throws IOException {
        assertThat(shell.refusal(command + " --rpc ?", "http://127.0.0.1:" + closedPort()))
                .isEqualTo("NotDevnet");
    }

    @Test
    void logsAnUnexpectedExceptionAndSaysOneLine() throws IOException {
        shell.display = Optional.of(start -> {
            throw new IllegalStateException("a bug");
        });

        Shell.Result result = shell.run("demo");

        assertThat(result.exit()).isEqualTo(1);
        assertThat(result.all()).hasLineCount(1).doesNotContain("a bug");
        assertThat(shell.log()).contains("IllegalStateException: a bug");
        assertThat(shell.run("--json").json().get("error").textValue()).isEqualTo("Unexpected");
    }

    private static int closedPort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }
}
