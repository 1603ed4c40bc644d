package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Fund;
import groundswell.app.index.Activity;
import groundswell.app.session.ShareLink;
import groundswell.app.session.Start;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class BackerCommandsTest extends OnDevnet {
    @Test
    void signsAPledgeAndLaterCollectsAllThatIsDue() {
        long first = launch("");
        back(launch(""), "5");
        Shell.Result signed = shell.run(
                        "campaign pledge ? 20 --name Zoë --message ? --account ? --yes", first, "Go on", BACKER)
                .succeeded();
        assertThat(signed.err()).contains("Zoë", "Go on", "Anyone can read this");
        assertThat(session.index().history(onChain(first)).events())
                .extracting(Activity::name)
                .contains("Zoë");
        assertThat(shell.json("money --account ?", BACKER)
                        .at("/totals/held/0/amount")
                        .textValue())
                .isEqualTo("25");
        assertThat(shell.refusal("money collect --account ? --yes", BACKER)).isEqualTo("NothingDue");

        devnet.skipTo(onChain(first).end().plus(Duration.ofHours(1)));
        session.settings().addContract("devnet", STRANGER);
        Shell.Result listed = shell.run("money --account ?", BACKER).succeeded();
        assertThat(listed.out()).contains("Ready to take  25 USDC", "Refund");
        assertThat(listed.err()).contains(STRANGER + " cannot be read");
        Amount before = tokens(BACKER);
        shell.run("money collect --account ? --yes --dry-run", BACKER).succeeded();
        assertThat(tokens(BACKER)).isEqualTo(before);
        JsonNode collected = shell.json("money collect --account ? --yes", BACKER);

        assertThat(collected.get("taken").findValuesAsText("amount")).containsExactly("20", "5");
        assertThat(collected.get("complete").booleanValue()).isFalse();
        assertThat(tokens(BACKER)).isEqualTo(before.plus(usdc("25")));
    }

    @Test
    void passesALinkToTheWindowWithoutChangingItsNetworkOrContract() {
        List<Start> opened = new ArrayList<>();
        shell.display = Optional.of(opened::add);
        ShareLink link = new ShareLink(777, Fund.Kind.CAMPAIGNS, STRANGER, 3);

        shell.run("?", link).succeeded();

        assertThat(shell.refusal("groundswell://campaign/777")).isEqualTo("BadLink");
        assertThat(shell.run("campain").err()).contains("Choose a command");
        assertThat(opened)
                .containsExactly(new Start(
                        new DataFolder(folder),
                        new Target.Embedded(),
                        Optional.empty(),
                        Optional.empty(),
                        false,
                        Optional.of(link)));
    }
}
