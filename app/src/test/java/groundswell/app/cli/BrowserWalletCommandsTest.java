package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.testing.Chromium;
import groundswell.app.testing.ScriptedTab;
import groundswell.app.testing.Tab;
import groundswell.app.testing.TestChain;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BrowserWalletCommandsTest extends OnDevnet {

    @RegisterExtension
    final Chromium browser = new Chromium();

    @Test
    void anAccountIsConnectedPledgesAndIsRemoved() throws Exception {
        Chromium.Wallet wallet = Chromium.Wallet.on(new TestChain(devnet));
        devnet.giveTestMoney(wallet.address());
        long id = launch("");

        Shell.Result connected = inBrowser(wallet, tab -> tab.click("Headless"), "wallet connect --name Ledger --json");
        assertThat(connected.json().get("address").asText())
                .isEqualTo(wallet.address().toString());
        assertThat(shell.json("wallet list").get(0).get("kind").asText()).isEqualTo("browser");
        assertThat(shell.refusal("wallet export --out ? --account ?", folder.resolve("key.json"), wallet.address()))
                .isEqualTo("InBrowserWallet");

        inBrowser(wallet, tab -> {}, "campaign pledge ? 25 --account ? --yes", id, wallet.address())
                .succeeded();
        assertThat(onChain(id).pledged()).isEqualTo(usdc("25"));

        assertThat(shell.run("wallet remove --account ? --yes", wallet.address())
                        .succeeded()
                        .err())
                .contains("stay in your");
        assertThat(shell.json("wallet list")).isEmpty();
    }

    private Shell.Result inBrowser(Chromium.Wallet wallet, Consumer<Tab> act, String line, Object... values)
            throws Exception {
        shell.lastErr.reset();
        CompletableFuture<Shell.Result> result =
                CompletableFuture.supplyAsync(() -> shell.run(line, values), task -> new Thread(task).start());
        Matcher address = await().atMost(Duration.ofSeconds(40))
                .until(
                        () -> ScriptedTab.INVITATION.matcher(shell.lastErr.toString(StandardCharsets.UTF_8)),
                        Matcher::find);
        act.accept(browser.open(URI.create(address.group()), wallet));
        return result.get();
    }
}
