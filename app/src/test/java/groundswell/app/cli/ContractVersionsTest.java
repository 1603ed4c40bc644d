package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.testing.Classic;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Version 1 beside version 2, on a node that is somebody else's and knows common contracts for ETH alone. */
class ContractVersionsTest extends OnDevnet {
    private static final String LAUNCH = "campaign launch --goal 1 --end 1d --title ";

    private final TestChain on = new TestChain(devnet);
    private final Fund old = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH, 1);
    private final Fund newest = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH, 2);

    @TempDir
    Path elsewhere;

    @Test
    void eachNewFlagAndCommandIsRefusedByItsNameOnOlderContracts() {
        JsonNode deployed = shell.json("deploy crowdfund --token USDC --contract-version 1 --yes");
        assertThat(deployed.get("version").intValue()).isEqualTo(1);
        assertThat(shell.refusal("deploy crowdfund --token USDC --contract-version 3 --yes"))
                .isEqualTo("NoSuchVersion");
        launch("");
        assertThat(shell.run("campaign list").out())
                .contains(deployed.get("address").textValue() + " (version 1)");

        for (String flag : List.of("--fair-finish", "--stage 100@0", "--tier A=1")) {
            assertNeedsVersion2(LAUNCH + "A " + flag, flag.split(" ", -1)[0], "version 1");
        }
        assertNeedsVersion2("campaign pledge 1 1 --tier 1", "--tier", "version 1");
        assertNeedsVersion2("campaign pledge 1 1 --for " + BACKER, "--for", "version 1");
        assertNeedsVersion2("campaign choose-tier 1 1", "campaign choose-tier", "version 1");
        for (String verb :
                List.of("leave", "give-back", "refund-all", "add-tier", "revise", "revisions", "comment", "comments")) {
            assertNeedsVersion2("campaign " + verb + " 1", "campaign " + verb, "version 1");
        }
        String classic =
                " --contract " + Classic.FIXTURE.deploy(on, devnet.token()).address();
        assertNeedsVersion2(LAUNCH + "A --stage 100@0" + classic, "--stage", "classic");
        assertNeedsVersion2("campaign leave 1" + classic, "campaign leave", "classic");
    }

    @Test
    void theAdviceReachesVersion2AndABareNumberKeepsItsMeaningWhoeverDeploysIt() {
        // Back to a chain on which nobody has deployed it.
        on.rpc().result("anvil_setCode", newest.address().hex(), "0x");
        on.rpc().result("anvil_setNonce", newest.address().hex(), "0x0");
        Signer earlier = on.account();
        on.launch(old, earlier, "1");
        Shell mine = remote("mine");
        Shell bystander = remote("bystander");
        Path password = mine.file("password", "secret");
        devnet.giveTestMoney(Address.parse(
                mine.json("wallet import --key-file ? --password-file ?", mine.file("key", "42".repeat(32)), password)
                        .get("address")
                        .textValue()));
        String signing = " --yes --password-file ?";
        assertThat(title(bystander)).isEqualTo("A mural");

        String advice =
                mine.run(LAUNCH + "New --stage 100@9d" + signing, password).err();
        String contract = find("--contract 0x\\p{XDigit}+", advice);
        Shell.Result deployed = mine.run(find("deploy crowdfund .*", advice) + signing, password)
                .succeeded();
        JsonNode launched = mine.json(LAUNCH + "New --stage 100@9d " + contract + signing, password);

        assertThat(deployed.out().replaceAll("\\s+", " "))
                .contains("stays " + old.address() + " (version 1)", contract);
        assertThat(launched.get("id").longValue()).isEqualTo(1);
        assertThat(mine.json("campaign show 1 " + contract).get("title").textValue())
                .isEqualTo("New");
        assertThat(title(mine)).isEqualTo("A mural");
        assertThat(title(bystander)).isEqualTo("A mural");
        assertThat(title(remote("newcomer"))).isEqualTo("A mural");

        JsonNode own = mine.json("deploy crowdfund --token eth" + signing, password);
        assertThat(own.get("version").intValue()).isEqualTo(2);
        assertThat(own.get("usual").booleanValue())
                .as("a contract of one’s own is a choice")
                .isTrue();
        assertThat(mine.json("campaign list")).isEmpty();
    }

    @Test
    void theDevnetMarksTheContractThatCommandsUse() {
        assertThat(shell.run("devnet info").out())
                .contains(devnet.fund(Fund.Kind.CAMPAIGNS).address() + " (USDC, version 2, usual)")
                .contains("(USDC, version 1)");
    }

    private void assertNeedsVersion2(String command, String asked, String found) {
        JsonNode refusal = shell.run(command + " --yes --json").json();
        assertThat(refusal.path("error").textValue()).as(command).isEqualTo("NeedsVersion2");
        assertThat(refusal.get("message").textValue())
                .startsWith(asked + " needs version 2")
                .contains(found);
    }

    private Shell remote(String name) {
        Shell remote = new Shell(elsewhere.resolve(name));
        remote.environment.put("GROUNDSWELL_RPC", devnet.url());
        return remote;
    }

    private static String title(Shell of) {
        return of.json("campaign show 1").get("title").textValue();
    }

    private static String find(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group();
    }
}
