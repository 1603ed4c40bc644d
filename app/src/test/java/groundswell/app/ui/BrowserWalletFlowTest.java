package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.testing.Chromium;
import groundswell.app.testing.Tab;
import java.time.Duration;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class BrowserWalletFlowTest extends WindowTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    @Test
    void aCreatorLaunchesAndClaimsThroughTheirBrowserWallet() throws Exception {
        Chromium.Wallet wallet = Chromium.Wallet.on(chain);
        Tab tab = connect(wallet).hold(Tab.SEND);

        LaunchSteps.begin(person, "A kiln", "100");
        person.click("#launch-review");
        person.sees("Your wallet sets it");
        person.click("Continue in wallet");
        person.sees("Confirm it in your browser wallet");
        assertThat(tab.sees("#relay", "A kiln").audit()).isEmpty();
        tab.approve();
        person.sees("#title", "A kiln");

        chain.backer(chain.campaigns().find(newestFund(), 1, wallet.address()), "120");
        person.click("Skip to the deadline");
        person.click("Claim 120 USDC");
        person.click("#review-confirm");
        tab.approve();
        person.sees("#status", "Paid out");
        person.click("#go-wallet");
        person.sees("#wallet-balances", "120 USDC");

        assertThat(balance(wallet.signer())).isEqualTo(usdc("120"));
        assertThat(session.accounts().keystores().accounts()).isEmpty();
    }

    @Test
    void whatTheWalletNeverSentStaysInSightUntilItIsGivenUp() throws Exception {
        Tab tab = connect(Chromium.Wallet.on(chain)).hold(Tab.SEND);
        LaunchSteps.begin(person, "A kiln", "100");
        person.click("#launch-review");
        person.click("#review-confirm");
        tab.heldPrompt();

        tab.close();
        person.sees("Your wallet may still send it");
        person.press(KeyCode.ESCAPE);
        person.click("#go-wallet");
        person.sees("#transactions", "Pending");
        assertThat(person.canSee("#transactions-speedUp")).isFalse();
        person.click("#transactions-stopWaiting");
        person.click("#stopWaiting-confirm");

        person.sees("#transactions", "You stopped waiting");
    }

    private Tab connect(Chromium.Wallet wallet) throws Exception {
        open();
        person.click("#go-wallet");
        person.click("#wallet-connect");
        person.click("#browserWallet-confirm");
        await().atMost(Duration.ofSeconds(40)).until(() -> !browsed.isEmpty());
        Tab tab = browser.open(browsed.get(0), wallet).click("Headless");
        person.sees("#lock-state", "Browser wallet");
        return tab;
    }
}
