package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.store.DataFolder;
import groundswell.app.testing.NameRegistry;
import groundswell.app.testing.PublicEndpoint;
import groundswell.app.testing.Scene;
import groundswell.app.testing.TestChain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pages and names on the command line, against an imitation of Base Sepolia. */
class ReachCommandsTest {
    private static final String SECRET = "k3y-0f-my-own";

    private static PublicEndpoint sepolia;
    private static Scene scene;

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeAll
    static void start() {
        sepolia = new PublicEndpoint();
        sepolia.base().liftRateLimit();
        scene = Scene.deploy(sepolia);
        scene.launch("A lighthouse");
        new NameRegistry(sepolia).register("keeper.basetest.eth", scene.creator());
    }

    @AfterAll
    static void stop() {
        sepolia.close();
    }

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
        shell.environment.put("GROUNDSWELL_RPC", sepolia.url() + "/" + SECRET);
    }

    @Test
    void aPageHasThePresetsUrlsAndNeverTheUsersOwn() throws IOException {
        Path file = folder.resolve("index.html");

        Shell.Result result = page("--out ?", file).succeeded();

        assertThat(result.all()).contains("Netlify").doesNotContain(SECRET);
        assertThat(Files.readString(file))
                .contains(
                        "connect-src https://sepolia.base.org https://base-sepolia-rpc.publicnode.com;", "A lighthouse")
                .doesNotContain(SECRET, "127.0.0.1");
        assertThat(Files.getPosixFilePermissions(file)).contains(PosixFilePermission.OTHERS_READ);
    }

    @Test
    void aUrlThatIsNamedForItIsTheOnlyOneAndMustBeOnThatChain() throws IOException {
        Path file = folder.resolve("index.html");
        assertThat(page(
                                "--out ? --public-rpc ? --json",
                                file,
                                TestChain.shared().devnet().url())
                        .json()
                        .get("error")
                        .asText())
                .isEqualTo("WrongChain");
        assertThat(page("--out ? --dry-run", file).succeeded().out()).contains("would");
        assertThat(file).doesNotExist();

        page("--out ? --public-rpc ?", file, sepolia.second().url()).succeeded();

        assertThat(Files.readString(file))
                .contains("connect-src " + sepolia.second().url() + ";")
                .doesNotContain("https://sepolia.base.org");
    }

    @Test
    void theAddressOfAPageBecomesItsLink() {
        assertThat(page("--json").json().get("error").asText()).isEqualTo("Usage");
        assertThat(page("--address kiln.example --json").json().get("link").asText())
                .isEqualTo("https://kiln.example");
        assertThat(page("--address none --json").json().get("link").asText())
                .startsWith("groundswell://campaign/84532/");
    }

    @Test
    void aNameIsTakenForAnAddressAndShownBesideIt() {
        assertThat(shell.run("campaign show 1 --contract ?", scene.fund().address())
                        .out())
                .contains(scene.creator() + " (keeper.basetest.eth)");
        assertThat(shell.json("wallet watch keeper.basetest.eth").get("address").asText())
                .isEqualTo(scene.creator().toString());
        assertThat(shell.refusal("wallet watch nobody.basetest.eth")).isEqualTo("BadAddress");
    }

    @Test
    void theReviewOfAPaymentToANameHasItsAddress() {
        Shell.Result review = shell.run(
                "wallet send keeper.basetest.eth 1 --token eth --account ? --dry-run",
                sepolia.account().address());

        assertThat(review.succeeded().err()).containsPattern("To +" + scene.creator() + " \\(keeper.basetest.eth\\)");
    }

    @Test
    void theDevnetIsNotStartedToRefuseAName() {
        shell.environment.clear();

        assertThat(shell.run("wallet watch keeper.basetest.eth").err()).contains("no names");
        assertThat(new DataFolder(folder).devnet()).doesNotExist();
    }

    private Shell.Result page(String options, Object... values) {
        return shell.run("campaign page 1 --contract " + scene.fund().address() + " " + options, values);
    }
}
