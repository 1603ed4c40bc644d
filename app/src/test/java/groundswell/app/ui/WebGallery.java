package groundswell.app.ui;

import groundswell.app.funding.Campaign;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.Chromium;
import groundswell.app.testing.Tab;
import groundswell.app.testing.TestChain;
import groundswell.app.webpage.CampaignPage;
import groundswell.app.webpage.PublicNodes;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Draws the web page of two sample campaigns at both widths, in both themes. {@code tools/gallery} runs it. */
class WebGallery {
    @TempDir
    Path folder;

    private Session session;

    @AfterEach
    void close() {
        session.close();
    }

    @RegisterExtension
    final Chromium browser = new Chromium();

    private final Path out = Path.of(System.getProperty("gallery.folder", "target/gallery"));

    @Test
    void drawsTheWebPage() throws IOException {
        Files.createDirectories(out);
        session = Session.open(new DataFolder(folder), new Target.Embedded());
        TestChain chain = new TestChain(session.devnet().orElseThrow());
        chain.devnet().fill(progress -> {});
        Chromium.Wallet wallet = Chromium.Wallet.on(chain);
        chain.devnet().giveTestMoney(wallet.address());
        try (FaultyNode node = chain.proxy()) {
            Tab tab = browser.open(publish(Tour.RIVER, node), wallet).isLive();
            draw("web", tab);
            draw("web-review", tab.fill("Amount to pledge", "40"));
            draw("web-pledged", tab.click("Back this campaign").sees("#news .success", ""));
            draw(
                    "web-no-wallet",
                    browser.open(publish(Tour.RIVER, node)).pledge("40").sees("#news", "wallet"));
            draw(
                    "web-stages",
                    browser.open(publish("One Oven, a Whole Street of Bakers", node))
                            .isLive());
        }
    }

    private URI publish(String title, FaultyNode node) {
        Campaign campaign = session.index().board(session.contracts().all(), Address.ZERO).campaigns().stream()
                .filter(found -> found.title().equals(title))
                .findFirst()
                .orElseThrow();
        Path file = folder.resolve("index.html");
        CampaignPage.read(session, campaign).save(file, new PublicNodes(List.of(URI.create(node.url()))));
        return browser.host(file);
    }

    private void draw(String name, Tab tab) {
        for (int width : List.of(375, 1440)) {
            for (String theme : List.of("light", "dark")) {
                tab.look(width, theme.equals("dark"))
                        .screenshot(out.resolve(name + "-" + width + "-" + theme + ".png"), true);
            }
        }
    }
}
