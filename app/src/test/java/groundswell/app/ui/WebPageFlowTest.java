package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.testing.Chromium;
import groundswell.app.testing.Tab;
import groundswell.testing.FaultyNode;
import groundswell.wallet.money.Amount;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import javafx.scene.input.Clipboard;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class WebPageFlowTest extends WindowTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    @Test
    void aStrangerPledgesFromThePageAndTakesTheRefundThere() throws Exception {
        Chromium.Wallet stranger = Chromium.Wallet.on(chain);
        chain.devnet().giveTestMoney(stranger.address());
        Amount before = balance(stranger.signer());
        open();
        LaunchSteps.begin(person, "A kiln", "100");
        LaunchSteps.launch(person, "A kiln");

        try (FaultyNode publicNode = chain.proxy()) {
            person.click("#publish-open");
            person.paste("#publish-rpc", publicNode.url());
            picked = folder.resolve("index.html");
            person.click("#publish-save");
            person.sees("#publish-saved", "Saved index.html");
            URI hosted = browser.host(picked);
            person.paste("#publish-address", hosted.toString());
            person.click("#publish-finish");
            person.sees("#share-link", hosted.toString());
            person.click("#share-copy");
            assertThat(Person.onFx(() -> Clipboard.getSystemClipboard().getString()))
                    .isEqualTo(hosted.toString());

            Tab tab = browser.open(hosted, stranger)
                    .sees("h1", "A kiln")
                    .pledge("40")
                    .sees("#stake", "40 USDC");
            person.sees(stranger.address().brief() + " pledged 40 USDC");
            assertThat(balance(stranger.signer())).isEqualTo(before.minusOrZero(usdc("40")));

            person.click("Skip to the deadline");
            person.sees("#status", "Missed its goal");
            tab.click("Get your 40 USDC back").sees("#news .success", "40 USDC");
        }
        assertThat(balance(stranger.signer())).isEqualTo(before);
    }

    @Test
    void aPledgeInThePreviewArrivesInTheWindowWithAnvilStillClosedToPages() throws Exception {
        chain.launch(fund(), CREATOR, "100");
        open();
        person.click("A mural");
        person.click("#publish-open");
        person.click("#publish-preview");
        await().atMost(Duration.ofSeconds(40)).until(() -> !browsed.isEmpty());
        person.noLongerSees("#publish-preview");

        Tab tab = browser.open(browsed.get(0)).isLive();
        tab.evaluate("location.hash = 'tiers'");
        tab.reload().pledge("25").sees("#news .success", "25 USDC");

        person.sees(SampleAccount.PLAYABLE.get(3).name() + " pledged 25 USDC");
        assertThat(tab.requests())
                .allMatch(request -> request.contains(browsed.get(0).getAuthority()));
        String stealing =
                "fetch('/sample', {method: 'POST', headers: {'X-Groundswell': sessionStorage['groundswell.token']}, body: JSON.stringify({method: 'eth_sendTransaction', params: [{to: '%s', value: '0x1', data: '0x'}]})}).then(reply => reply.json())";
        assertThat(tab.evaluate(stealing.formatted(CREATOR.address()))
                        .at("/error/code")
                        .asInt())
                .isEqualTo(4100);
        Tab other = browser.open(browser.host(Files.writeString(folder.resolve("other.html"), "Another site")));
        assertThat(other.evaluate(
                                "fetch('%s', {method: 'POST', headers: {'Content-Type': 'application/json'}, body: '{}'}).then(() => 'open', () => 'closed')"
                                        .formatted(chain.devnet().url()))
                        .asText())
                .isEqualTo("closed");
    }
}
