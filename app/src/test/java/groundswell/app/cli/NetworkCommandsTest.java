package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.Devnet;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class NetworkCommandsTest extends OnDevnet {
    private static final String SECRET = "v2/not-for-print";

    @Test
    void aNetworkIsAddedListedUsedAndRemovedWithoutItsSecretBeingPrinted() throws IOException {
        try (FaultyNode node = new TestChain(devnet).proxy()) {
            String url = node.url() + "/" + SECRET;
            assertThat(shell.refusal("network add Mine")).isEqualTo("Usage");
            assertThat(shell.run("network add ? --rpc ?", url, url).all())
                    .contains("not its URL")
                    .doesNotContain("not-for-print");
            shell.json("network add ? --rpc ? --dry-run", "My node", url);
            assertThat(shell.json("network list").findValuesAsText("name")).containsExactly("devnet", "base-sepolia");

            String added = shell.run("network add ? --rpc ?", "My node", url)
                    .succeeded()
                    .all();
            assertThat(shell.refusal("network add ? --rpc ?", "my NODE", url)).isEqualTo("BadNetworkName");
            assertThat(shell.json("network list").get(2).get("chainId").asLong())
                    .isEqualTo(Devnet.CHAIN_ID);
            assertThat(added + shell.run("network list").succeeded().all() + shell.json("network list") + shell.log())
                    .contains("--network my-node", "127.0.0.1")
                    .doesNotContain(SECRET);
            assertThat(shell.json(
                                    "contract connect ? --network my-node",
                                    devnet.contracts().get(0))
                            .get("holds")
                            .asText())
                    .isEqualTo("campaigns");
        }

        assertThat(shell.refusal("network remove base-sepolia")).isEqualTo("PresetNetwork");
        shell.json("network remove my-node");
        assertThat(shell.refusal("network remove my-node")).isEqualTo("UnknownNetwork");
    }

    @Test
    void connectingListsAContractAndOnlyChoosingItChangesWhatANumberMeans() {
        long id = launch("");
        TestChain chain = new TestChain(devnet);
        Address other =
                chain.launch(chain.fund(Asset.ETH), chain.account(), "5").fund().address();

        assertThat(shell.json("contract connect ?", other).get("usual").asBoolean())
                .isFalse();
        assertThat(shell.run("contract list").succeeded().out()).contains(other.toString(), "the usual one");
        assertThat(shell.json("campaign show ?", id).get("title").asText()).isEqualTo("Kiln");

        assertThat(shell.json("contract use ?", other).get("usual").asBoolean()).isTrue();
        assertThat(shell.json("campaign show 1").get("title").asText()).isEqualTo("A mural");

        shell.json("contract disconnect ?", other);
        assertThat(shell.json("contract list").findValuesAsText("address")).doesNotContain(other.toString());
        assertThat(shell.refusal("contract disconnect ?", other)).isEqualTo("NotConnected");
        assertThat(shell.refusal("contract use ?", STRANGER)).isEqualTo("NoContract");
    }
}
