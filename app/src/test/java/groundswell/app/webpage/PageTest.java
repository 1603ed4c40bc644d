package groundswell.app.webpage;

import groundswell.app.funding.Campaign;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.Chromium;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Exports pages that read from a node which is open to web pages, as a public one is. */
abstract class PageTest {
    @RegisterExtension
    final Chromium browser = new Chromium();

    final TestChain chain = TestChain.shared();

    @TempDir
    Path folder;

    FaultyNode node;
    Session session;

    @BeforeEach
    void connect() {
        node = chain.proxy();
        session = Session.open(
                new DataFolder(folder),
                new Target.Url(Endpoint.parse(chain.devnet().url())));
    }

    @AfterEach
    void disconnect() {
        session.close();
        node.close();
    }

    Path export(Campaign campaign) {
        Path file = folder.resolve("index.html");
        CampaignPage.read(session, campaign).save(file, PublicNodes.named(session, List.of(URI.create(node.url()))));
        return file;
    }

    URI publish(Campaign campaign) {
        return browser.host(export(campaign));
    }

    /** Of version 1, with a goal of 10 ETH. */
    Campaign inEth() {
        return chain.launch(chain.fund(Asset.ETH), chain.account(), "10");
    }

    Amount pledgeOf(Chromium.Wallet wallet, Campaign campaign) {
        return chain.seenBy(wallet.signer(), campaign).mine();
    }
}
