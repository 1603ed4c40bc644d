package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.bridge.WalletBridge;
import groundswell.app.session.Networks;
import groundswell.app.testing.NameRegistry;
import groundswell.app.testing.PublicEndpoint;
import groundswell.app.testing.Scene;
import groundswell.wallet.Address;
import groundswell.wallet.node.Endpoint;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NamesFlowTest extends WindowTest {
    private final PublicEndpoint sepolia = new PublicEndpoint();

    @AfterEach
    void stop() throws Exception {
        closeWindow();
        sepolia.close();
    }

    @Test
    void aNameIsShownAndTakenWithItsAddressOnTheReview() throws Exception {
        sepolia.base().liftRateLimit();
        Scene scene = Scene.deploy(sepolia);
        scene.launch("A lighthouse");
        Address backer = sepolia.account().address();
        scene.pledge(backer, 1, "1");
        NameRegistry registry = new NameRegistry(sepolia);
        registry.register("keeper.basetest.eth", scene.creator());
        registry.register("gull.basetest.eth", backer);
        Address mine = sepolia.account(PublicEndpoint.USDC.of("5")).address();
        session.accounts().wallet().connect(new WalletBridge.Connection(mine, "Mine"), Optional.empty());
        open(new Networks(data()).add("Near", List.of(Endpoint.parse(sepolia.url())), Optional.empty()), false);

        person.sees("keeper.basetest.eth");
        person.click("A lighthouse");
        person.sees("#byline", "by keeper.basetest.eth");
        person.sees("gull.basetest.eth pledged 1 ETH");

        person.click("#go-wallet");
        person.click("#send-open");
        person.paste("#send-to", "nobody.basetest.eth");
        person.sees("No address has the name");
        person.paste("#send-to", "gull.basetest.eth");
        person.sees("The name stands for " + backer);
        person.paste("#send-amount", "1");
        person.click("#common-review");
        person.sees("gull.basetest.eth, which is not one of yours");

        assertThat(person.canSee(backer.toString())).isTrue();
    }
}
