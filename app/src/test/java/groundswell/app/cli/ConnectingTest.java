package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.testing.Classic;
import groundswell.app.testing.OddToken;
import groundswell.app.testing.TestChain;
import groundswell.wallet.money.Asset;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class ConnectingTest extends OnDevnet {
    @Test
    void aClassicContractGetsTheWholeFlowThroughItsLink() {
        TestChain on = new TestChain(devnet);
        String at = " --yes --contract https://explorer.test/address/"
                + Classic.FIXTURE.deploy(on, on.token()).address();
        Shell.Result first = shell.run("campaign launch --title Kiln --goal 10 --end 1d" + at);
        long missed = launch(at.replace(" --yes ", ""));
        long cancelled = launch(at.replace(" --yes ", ""));
        shell.json("campaign cancel ?" + at, cancelled);
        devnet.skip(Duration.ofMinutes(3));
        shell.json("campaign pledge 1 12.000001 --account ?" + at, BACKER);
        shell.json("campaign unpledge 1 2 --account ?" + at, BACKER);
        shell.json("campaign pledge ? 3 --account ?" + at, missed, BACKER);
        assertThat(shell.refusal("campaign call-off 1" + at)).isEqualTo("NotOnClassic");
        devnet.skip(Duration.ofDays(2));
        shell.json("campaign claim 1" + at);
        shell.json("campaign refund ? --account ?" + at, missed, BACKER);

        assertThat(first.err()).contains("Not stored", "code is unknown to Groundswell");
        JsonNode list = shell.json("campaign list" + at);
        assertThat(list.findValuesAsText("status")).containsExactly("claimed", "failed", "cancelled");
        assertThat(list.get(0).get("pledged").textValue()).isEqualTo("10.000001");
        JsonNode history = shell.json("campaign history 1" + at);
        assertThat(history.get("complete").booleanValue()).isTrue();
        assertThat(history.findValuesAsText("type")).containsExactly("Launch", "Pledge", "Unpledge", "Claim");
        assertThat(shell.run("campaign show ?" + at, cancelled).out())
                .contains("deleted")
                .doesNotContain("1970");
        assertThat(shell.refusal("campaign list --contract https://explorer.test/"))
                .isEqualTo("BadAddress");
    }

    @Test
    void deploysACommonContractOnceAndOnlyAtItsUsualStep() {
        Asset token = OddToken.NO_PERMIT.deploy(new TestChain(devnet));
        String deploy = "deploy quadratic --common --yes --token " + token.token();

        assertThat(shell.refusal(deploy + " --step 1")).isEqualTo("CommonStep");
        assertThat(shell.json(deploy).get("address").textValue())
                .isEqualTo(Funds.common(Fund.Kind.ROUNDS, token, 2).address().toString());
        assertThat(shell.refusal(deploy)).isEqualTo("AlreadyDeployed");
    }
}
