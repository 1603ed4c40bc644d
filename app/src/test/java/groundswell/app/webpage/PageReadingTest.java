package groundswell.app.webpage;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Updates;
import groundswell.app.stages.PlannedStage;
import groundswell.app.testing.Chromium;
import groundswell.app.testing.Hostile;
import groundswell.app.testing.Staged;
import groundswell.app.testing.Tab;
import groundswell.app.tiers.TierDraft;
import groundswell.contracts.Cover;
import groundswell.testing.FaultyNode.Request;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PageReadingTest extends PageTest {
    private static final String MARKUP = "</script><img src=x onerror=alert(1)>\"'&amp;{}<!--";

    @Test
    void itReadsWithNoScript() {
        Campaign campaign = rich();

        Tab tab = browser.openWithoutScript(publish(campaign));

        assertThat(tab.text("h1")).isEqualTo("A kiln for the pottery");
        assertThat(tab.text("main"))
                .contains(
                        "3 ETH",
                        "We fire on Fridays",
                        "A mug",
                        "Order the paint",
                        "The bricks came",
                        "These figures are from");
        assertThat(tab.text(".prose td.right")).isEqualTo("900");
        FinePrint.of(campaign).forEach(line -> assertThat(tab.text(".facts")).contains(line.value()));
    }

    @Test
    void oneRequestMakesItLiveAndNothingElseIsLoaded() {
        Campaign campaign = inEth();
        URI address = publish(campaign);
        chain.backer(campaign, "4");
        // Only the first reading is answered.
        node.on("eth_chainId", Request::hangUp);
        node.once("eth_chainId", Request::forward);

        Tab tab = browser.open(address).sees("#raised", "4 ETH");

        assertThat(tab.requests())
                .startsWith("GET " + address)
                .allMatch(request -> request.equals("GET " + address) || request.startsWith("POST " + node.url()));
    }

    @Test
    void withTheNodeDownItSaysHowOldItsFiguresAreAndGoesOnTrying() {
        Campaign campaign = inEth();
        chain.backer(campaign, "3");
        URI address = publish(campaign);
        chain.backer(campaign, "4");
        node.on("eth_call", Request::garbage);

        Tab tab = browser.open(address)
                .sees("#panel", "not answering")
                .sees("#panel", "These figures are from")
                .sees("#raised", "3 ETH");
        node.heal();

        assertThat(tab.sees("#raised", "7 ETH").text("#panel")).doesNotContain("not answering");
    }

    @Test
    void theHeadlineIsShortenedAsInTheWindow() {
        Campaign campaign = inEth();
        URI address = publish(campaign);
        chain.backer(campaign, "0.012345678");
        Tab tab = browser.open(address).sees("#raised", "0.01234 ETH");
        chain.backer(campaign, "12.3");
        tab.sees("#raised", "12.31 ETH");
    }

    @Test
    void aNodeOnAnotherChainCountsAsDown() {
        URI address = publish(inEth());
        node.on("eth_chainId", request -> request.result("0x1"));

        assertThat(browser.open(address)
                        .sees("#panel", "These figures are from")
                        .text("#panel"))
                .contains("not answering");
    }

    @Test
    void axeFindsNothingAndNothingOverflowsAtEitherWidthInEitherTheme() {
        Tab tab = browser.open(publish(rich()), Chromium.Wallet.on(chain));
        tab.click("A mug")
                .click("Back this campaign")
                .sees("#news .success", "")
                .fill("Amount to pledge", "1")
                .sees("#review", "1 ETH");

        for (int width : List.of(375, 1440)) {
            for (boolean isDark : List.of(false, true)) {
                assertThat(tab.look(width, isDark).audit()).isEmpty();
                assertThat(tab.evaluate("document.documentElement.scrollWidth").asInt())
                        .isEqualTo(width);
            }
        }
    }

    @Test
    void whatACreatorWritesStaysText() {
        Signer creator = chain.account();
        Draft draft = new Draft(
                        MARKUP,
                        MARKUP + "\n\n[x](javascript:alert(1)) ![y](https://example.org/y.png)\n\n" + Hostile.STORY,
                        new Cover("<svg onload=alert(1)>".getBytes(StandardCharsets.UTF_8)),
                        Asset.ETH.of("5"),
                        Optional.empty(),
                        chain.inDays(7),
                        Optional.empty(),
                        false,
                        false)
                .with(new DraftOptions(
                        false,
                        List.of(new PlannedStage(100, Duration.ofDays(1), MARKUP)),
                        List.of(new TierDraft(
                                "<b>x</b>\u202E", Asset.ETH.of("1"), OptionalLong.empty(), MARKUP, Optional.empty()))));
        Campaign campaign = chain.launch(chain.newestFund(Asset.ETH.of("0.01")), creator, draft);
        chain.sign(creator, new Updates(chain.chain()).post(campaign, MARKUP));

        Tab tab = browser.open(publish(campaign)).isLive().look(375, false);

        assertThat(tab.text("h1")).isEqualTo(MARKUP);
        assertThat(tab.evaluate("document.title").asText()).isEqualTo(MARKUP);
        Stream.of("#tiers", "#stages", ".update")
                .forEach(part -> assertThat(tab.text(part)).contains(MARKUP));
        assertThat(tab.evaluate(
                                "document.querySelectorAll('main img, main b, main script, [href^=javascript], [onerror]').length")
                        .asInt())
                .isZero();
        assertThat(tab.text("main").replace('\t', ' ')).doesNotContainPattern(Hostile.STEERING);
        assertThat(tab.evaluate("document.documentElement.scrollWidth").asInt()).isEqualTo(375);
    }

    @Test
    void itsPolicyStopsAnyOtherScriptAndAnyOtherConnection() throws IOException {
        Path file = export(inEth());
        URI elsewhere = browser.host(file);
        Files.writeString(
                file, Files.readString(file).replace("</footer>", "</footer><script>window.ran = true</script>"));

        Tab tab = browser.open(browser.host(file)).isLive();

        assertThat(tab.evaluate("window.ran").isNull()).isTrue();
        assertThat(tab.evaluate("fetch('" + elsewhere + "', {mode: 'no-cors'}).then(() => 'sent', () => 'stopped')")
                        .asText())
                .isEqualTo("stopped");
        assertThat(tab.takeFaults()).isNotEmpty().allMatch(fault -> fault.contains("Content Security Policy"));
    }

    @Test
    void itSaysWhenTheCreatorHasRevisedTheStorySince() {
        Signer creator = chain.account();
        Campaign campaign = chain.launch(chain.newestFund(Asset.ETH.of("0.01")), creator, "5");
        URI address = publish(campaign);
        chain.sign(creator, new Updates(chain.chain()).revise(campaign, "Another plan", Cover.NONE));

        assertThat(browser.open(address).isLive().text("#outdated")).contains("has revised the story since");
    }

    private Campaign rich() {
        Signer creator = chain.account();
        Draft draft = new Draft(
                        "A kiln for the pottery",
                        "# Why\n\nWe fire on **Fridays**.\n\n## Parts\n\n- Bricks\n- A door\n  1. Hinges\n\n| Part | Cost |\n|---|--:|\n| Bricks 🧱 | 900 |\n\n> Hot\n\nSee https://example.org/kiln",
                        Cover.NONE,
                        Asset.ETH.of("10"),
                        Optional.empty(),
                        chain.inDays(7),
                        Optional.empty(),
                        false,
                        true)
                .with(new DraftOptions(
                        true,
                        Staged.THREE,
                        List.of(new TierDraft(
                                "A mug", Asset.ETH.of("2"), OptionalLong.of(5), "Blue", Optional.empty()))));
        Campaign campaign = chain.launch(chain.newestFund(Asset.ETH.of("0.01")), creator, draft);
        chain.backer(campaign, "3");
        chain.sign(creator, new Updates(chain.chain()).post(campaign, "The bricks came"));
        return campaign;
    }
}
