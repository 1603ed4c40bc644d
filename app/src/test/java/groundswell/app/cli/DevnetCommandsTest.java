package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.cli.support.Terminal;
import groundswell.app.devnet.Devnet;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Block;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.FutureTask;
import java.util.logging.LogManager;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DevnetCommandsTest extends OnDevnet {
    @Test
    void describesTheChainAndItsAccounts() {
        JsonNode info = shell.json("devnet info");

        assertThat(info.get("rpc").textValue()).isEqualTo(devnet.url());
        assertThat(info.get("chainId").longValue()).isEqualTo(31_337);
        assertThat(info.get("token").textValue())
                .isEqualTo(devnet.token().token().toString());
        assertThat(info.get("contracts"))
                .map(contract -> Address.parse(contract.textValue()))
                .containsExactlyInAnyOrderElementsOf(devnet.contracts())
                .startsWith(devnet.contracts().subList(0, 4).toArray(Address[]::new));
        assertThat(shell.json("devnet accounts").findValuesAsText("address"))
                .startsWith(CREATOR.toString(), BACKER.toString());
        assertThat(shell.run("devnet accounts").out())
                .contains("Sample backer 1", Words.amounts().brief(tokens(BACKER)));
    }

    @Test
    void skipsTimeForwardOnly() {
        Instant due = session.chain().node().head().time().plus(Duration.ofDays(14));

        assertThat(Instant.parse(shell.json("devnet skip 2w").get("time").textValue()))
                .isAfterOrEqualTo(due);
        assertThat(shell.refusal("devnet skip 0s")).isEqualTo("BadTime");
    }

    @Test
    void fundsAnAddressOrTheActingAccount() {
        Amount before = tokens(CREATOR);

        shell.json("devnet fund");
        shell.json("devnet fund ?", STRANGER);

        assertThat(tokens(CREATOR)).isEqualTo(before.plus(usdc("10000")));
        assertThat(tokens(STRANGER)).isEqualTo(usdc("10000"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "devnet skip 1d",
                "devnet fund",
                "devnet reset --yes",
                "demo",
                "deploy crowdfund --token eth --yes"
            })
    void changesNothingInADryRun(String command) {
        Block head = session.chain().node().head();

        assertThat(shell.json(command + " --dry-run").get("dryRun").booleanValue())
                .isTrue();
        assertThat(session.chain().node().head()).isEqualTo(head);
    }

    @Test
    void resetsOnlyWithConsent() {
        launch("");
        assertThat(shell.refusal("devnet reset")).isEqualTo("NotConfirmed");
        assertThat(shell.json("campaign list")).isNotEmpty();

        shell.typing("y").json("devnet reset");
        assertThat(shell.json("campaign list")).isEmpty();
    }

    @Test
    void makesADeployedContractTheUsualOne() {
        JsonNode deployed = shell.json("deploy crowdfund --token eth --step 0.001 --yes");
        assertThat(deployed.fieldNames()).toIterable().containsExactly("address", "version", "usual", "tx");

        back(launch(""), "0.5");

        Address contract = Address.parse(deployed.get("address").textValue());
        assertThat(session.chain().node().balance(contract)).isEqualTo(Asset.ETH.of("0.5"));
        assertThat(shell.refusal("campaign pledge 1 0.0015 --yes")).isEqualTo("NotAligned");
        assertThat(shell.json("campaign list --contract ?", devnet.contracts().get(1)))
                .isEmpty();
        assertThat(shell.refusal("deploy crowdfund --token ? --yes", STRANGER)).isEqualTo("NotAToken");
    }

    @Test
    void keepsTheDevnetUpUntilItIsStopped() throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Terminal terminal = new Terminal(out, err, StandardCharsets.UTF_8, Optional.empty());
        String[] args = {
            "devnet", "run", "--json", "--data-dir", folder.resolve("own").toString()
        };
        FutureTask<Integer> exit = new FutureTask<>(() -> Cli.run(args, shell, terminal, Map.of()));
        Thread command = new Thread(exit);
        command.start();
        Node node;
        try {
            await().atMost(Duration.ofMinutes(2)).until(() -> err.size() > 0 || exit.isDone());
            node = new Node(Endpoint.parse(
                    new ObjectMapper().readTree(out.toByteArray()).get("rpc").textValue()));
            assertThat(node.chainId()).isEqualTo(Devnet.CHAIN_ID);
        } finally {
            command.interrupt();
            command.join();
            LogManager.getLogManager().reset();
        }

        assertThat(exit.get()).isZero();
        assertThatThrownBy(node::chainId).isInstanceOf(NodeFailure.class);
    }
}
