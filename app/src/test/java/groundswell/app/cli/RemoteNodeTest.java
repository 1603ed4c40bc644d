package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.store.DataFolder;
import groundswell.wallet.Address;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The devnet's URL stands in for somebody else's node, seen from a data folder of its own. */
class RemoteNodeTest extends OnDevnet {
    @TempDir
    Path elsewhere;

    @Test
    void readsWithNoAccount() {
        long id = launch("");
        Shell remote = new Shell(elsewhere);
        remote.environment.put("GROUNDSWELL_RPC", devnet.url());
        Address contract = devnet.contracts().get(0);

        assertThat(remote.run("campaign list").out())
                .contains(devnet.contracts().get(1).toString());
        assertThat(remote.json("campaign show ? --contract ?", id, contract))
                .isEqualTo(shell.json("campaign show ?", id));
        assertThat(remote.refusal("campaign pledge ? 1 --contract ? --yes", id, contract))
                .isEqualTo("NoAccount");
        assertThat(remote.refusal("campaign pledge ? 1 --contract ? --account ? --yes", id, contract, BACKER))
                .isEqualTo("UnknownAccount");
        assertThat(remote.refusal("campaign list --network base-sepolia --rpc ?", devnet.url()))
                .isEqualTo("WrongChain");
        assertThat(new DataFolder(elsewhere).devnet()).doesNotExist();
    }

    @Test
    void signsWithAnImportedAccountAndItsPassword() {
        Shell remote = new Shell(elsewhere);
        Path password = remote.file("password", "secret\n");
        Address me = Address.parse(remote.json(
                        "wallet import --key-file ? --password-file ?", remote.file("key", "42".repeat(32)), password)
                .get("address")
                .textValue());
        String deploy = "deploy crowdfund --token eth --rpc " + devnet.url();
        assertThat(remote.refusal(deploy + " --yes")).isEqualTo("NoEthForFee");
        devnet.giveTestMoney(me);

        remote.json(deploy + " --dry-run");
        assertThat(remote.refusal(deploy + " --yes")).isEqualTo("NoPassword");
        assertThat(remote.typing("y", "wrong").refusal(deploy)).isEqualTo("WrongPassword");
        assertThat(nonce(me)).isZero();

        remote.json(deploy + " --yes --password-file ?", password);
        JsonNode launched = remote.typing("y", "secret")
                .json("campaign launch --title Far --goal 1 --end 1d --rpc ?", devnet.url());
        assertThat(launched.get("id").longValue()).isEqualTo(1);
        assertThat(nonce(me)).isEqualTo(2);
    }
}
