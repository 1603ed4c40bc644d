package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class RewardCommandsTest extends OnDevnet {
    @Test
    void deploysLocksShowsCollectsAndTakesBack() {
        long funded = launch("");
        long failing = launch("");
        assertThat(show(funded).toString()).isEqualTo("{\"status\":\"none\"}");

        long sent = nonce(CREATOR);
        assertThat(shell.refusal("reward lock ? 900 --name Reef --yes", funded)).isEqualTo("Usage");
        assertThat(shell.refusal("reward lock ? 900 --name Coin --symbol USDC --yes", funded))
                .isEqualTo("BadSymbol");
        assertThat(shell.run("reward lock ? 900 --name Reef --symbol REEF --dry-run", funded)
                        .err())
                .contains("deploy the reward contract");
        assertThat(nonce(CREATOR)).isEqualTo(sent);

        JsonNode locked = shell.json("reward lock ? 900 --name Reef --symbol REEF --yes", funded);
        Asset reef = session.chain()
                .tokens()
                .describe(Address.parse(locked.get("token").textValue()));
        shell.json("reward lock ? 40 --token ? --yes", failing, devnet.token().token());
        assertThat(show(failing).get("symbol").textValue()).isEqualTo("USDC");
        back(funded, "100");
        shell.json("campaign pledge ? 50 --yes", funded);
        assertThat(shell.run("reward show ? --account ?", funded, BACKER).out())
                .contains("900 REEF", "600 REEF", reef.token().toString());
        assertThat(shell.refusal("reward take-back ? --yes", failing)).isEqualTo("NotReturnable");

        devnet.skip(Duration.ofDays(2));
        assertThat(show(funded).get("status").textValue()).isEqualTo("awaiting-claim");
        shell.json("campaign claim ? --yes", funded);
        assertThat(shell.json("money").get("due").findValuesAsText("kind"))
                .containsExactlyInAnyOrder("reward", "reward-back");
        shell.json("reward collect ? --account ? --to ? --yes", funded, BACKER, STRANGER);
        assertThat(session.chain().tokens().balance(reef, STRANGER)).isEqualTo(reef.of("600"));
        assertThat(show(funded).get("collected").booleanValue()).isTrue();

        shell.json("reward take-back ? --to ? --yes", failing, STRANGER);
        assertThat(tokens(STRANGER)).isEqualTo(usdc("40"));
        assertThat(show(failing).get("status").textValue()).isEqualTo("taken-back");
    }

    private JsonNode show(long id) {
        return shell.json("reward show ? --account ?", id, BACKER);
    }
}
