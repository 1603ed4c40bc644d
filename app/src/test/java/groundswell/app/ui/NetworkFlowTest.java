package groundswell.app.ui;

import static groundswell.app.testing.PublicEndpoint.USDC;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.funding.Chain;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.session.Network;
import groundswell.app.session.Networks;
import groundswell.app.testing.PublicEndpoint;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NetworkFlowTest extends WindowTest {
    private static final String PASSWORD = "tide pools";

    private final PublicEndpoint sepolia = new PublicEndpoint();

    @AfterEach
    void stop() throws Exception {
        closeWindow();
        sepolia.close();
    }

    @Test
    void aNewUserAddsANetworkAndIsLedFromNoAccountToAFirstPledge() throws Exception {
        chain.launch(fund(), CREATOR, "100");
        Fund common = launchOnTheCommonContract("A lighthouse");
        open();
        person.sees("A mural");

        person.click("#go-settings");
        person.click("#networks-add");
        person.type("#newNetwork-name", "My node");
        person.type("#newNetwork-url", sepolia.url());
        person.click("#newNetwork-test");
        person.sees("The node answers: chain 84532");
        person.click("#newNetwork-save");
        person.click("#networks-use-my-node");

        person.sees("A lighthouse");
        assertThat(person.canSee("A mural")).isFalse();
        assertThat(person.canSee("#money-warning")).isFalse();
        person.click("#firstSteps-wallet");
        WalletSteps.create(person, PASSWORD);
        Address mine = session.accounts().keystores().accounts().get(0);
        person.click("#common-explorer");
        await().until(() -> browsed.contains(URI.create("https://sepolia.basescan.org/address/" + mine)));

        person.click("#go-campaigns");
        person.sees("#first-steps", "get some ETH");
        person.click("Coinbase (ETH and USDC)");
        await().until(() -> browsed.contains(URI.create("https://portal.cdp.coinbase.com/products/faucet")));
        sepolia.give(mine, Asset.ETH.of("0.1"));
        sepolia.give(mine, USDC.of("10"));
        person.sees("#first-steps", "back your first campaign");

        person.click("A lighthouse");
        person.type("#page-amount", "4");
        person.click("#page-pledge");
        person.type("#review-password", PASSWORD);
        person.sign();
        person.sees("#stake", "4 USDC");
        assertThat(sepolia.direct().tokens().balance(USDC, common.address())).isEqualTo(USDC.of("4"));
        person.click("#go-campaigns");
        person.noLongerSees("#first-steps");
    }

    @Test
    void offlineTheWindowOpensOnWhatItHasAndRecoversByItself() throws Exception {
        launchOnTheCommonContract("A lighthouse");
        Network network = add(sepolia.url());
        open(network, false);
        person.sees("A lighthouse");
        closeWindow();

        sepolia.base().goDown();
        open(network, false);
        person.sees("A lighthouse");
        person.sees("#liveness", "Stale");
        person.sees("What you see is as of");

        sepolia.base().heal();
        person.sees("#liveness", "Live");
    }

    @Test
    void aChainThatMayCarryRealMoneyIsWarnedOfAndAnotherChainIsRefused() throws Exception {
        try (FaultyNode mainnet = chain.proxy()) {
            mainnet.on("eth_chainId", request -> request.result("0x1"));
            Network network = add(mainnet.url());
            mainnet.heal();

            open(network, false);

            person.sees("#money-warning", "unaudited");
            person.sees("is on chain 31337, but this network is chain 1");
            closeWindow();
        }
    }

    @Test
    void aHistoryThatTheNodeLacksSaysSoAndIsFetchedLater() throws Exception {
        chain.backer(chain.launch(Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH), CREATOR, "5"), "2");
        try (FaultyNode pruned = chain.proxy()) {
            pruned.on("eth_getLogs", request -> request.result(List.of()));
            open(add(pruned.url()), false);
            person.click("A mural");
            person.sees("#raised", "2 ETH");
            person.sees("#activity", "does not have all of this history");

            pruned.heal();
            chain.devnet().skip(Duration.ofMinutes(2));

            person.sees("#activity", "pledged 2 ETH");
            closeWindow();
        }
    }

    private Network add(String url) {
        return new Networks(data()).add("Mine", List.of(Endpoint.parse(url)), Optional.empty());
    }

    private Fund launchOnTheCommonContract(String title) {
        Chain direct = sepolia.direct();
        Signer creator = sepolia.account();
        Fund common = Funds.common(Fund.Kind.CAMPAIGNS, USDC);
        sepolia.sign(creator, direct.funds().deployCommon(Fund.Kind.CAMPAIGNS, creator.address(), USDC));
        Draft draft = Draft.plain(title, USDC.of("100"), direct.node().now().plus(Duration.ofDays(7)));
        sepolia.sign(creator, direct.campaigns().launch(common, creator.address(), draft));
        return common;
    }
}
