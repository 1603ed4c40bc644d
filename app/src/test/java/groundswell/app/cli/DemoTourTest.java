package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.Terminal;
import groundswell.app.cli.tour.RoundTour;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import groundswell.wallet.Failure;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Receipt;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class DemoTourTest extends OnDevnet {
    @Test
    void playsAgainAndAgainFromRealReceipts() {
        Shell.Result first = shell.run("demo").succeeded();
        assertThat(first.err()).contains("100%");
        assertThat(first.out())
                .containsSubsequence(
                        "refused, nothing sent",
                        "takes 50 USDC back",
                        "claims 525.50 USDC",
                        "+525.50",
                        "gets 80 USDC back",
                        "claims 150 USDC",
                        "Sample backer 2 leaves with 140 USDC",
                        "claims 90 USDC",
                        "claims 120 USDC",
                        "+360.00",
                        "first matched donor",
                        "collects 144 USDC",
                        "collects 64 USDC",
                        "gets the unspent 42 USDC");

        shell.display = Optional.of(start -> {
            throw new AssertionError("The window must stay closed");
        });
        Amount before = tokens(CREATOR);
        JsonNode second = shell.json("demo --headless");

        assertThat(second.findValuesAsText("status")).containsExactly("claimed", "failed", "claimed", "finalized");
        assertThat(second.findValuesAsText("match")).containsExactly("94", "14");
        assertThat(second.findParents("tx")).hasSize(30).allSatisfy(told -> {
            Receipt receipt =
                    session.chain().node().receipt(told.get("tx").textValue()).orElseThrow();
            assertThat(told.get("block").longValue()).isEqualTo(receipt.block());
            assertThat(told.get("gas").longValue()).isEqualTo(receipt.gasUsed());
        });
        assertThat(second.at("/campaigns/0/balances/0/before").textValue()).isEqualTo(before.plain());
        assertThat(second.at("/rounds/0/balances/0/after").textValue())
                .isEqualTo(tokens(CREATOR).plain());
        assertThat(shell.json("campaign list").findValuesAsText("status")).contains("open", "upcoming");
    }

    @Test
    void failsWhenAProjectEndsWithOtherThanItsGiftsAndTheTwinsMatch() {
        ByteArrayOutputStream ignored = new ByteArrayOutputStream();
        Output output = new Output(
                new GlobalOptions(), new Terminal(ignored, ignored, StandardCharsets.UTF_8, Optional.empty()));
        List<SampleAccount> cast = SampleAccount.PLAYABLE;
        RoundTour round = new RoundTour(devnet, devnet.fund(Fund.Kind.ROUNDS), output, cast);
        round.create("Our street", "10");
        long project = round.apply(cast.get(1), "Bees");
        round.admitAll();
        round.give(cast.get(2), Map.of(project, "4"));

        devnet.giveTestMoney(BACKER);

        assertThatThrownBy(() -> round.settle(cast.get(3), ""))
                .isExactlyInstanceOf(Failure.class)
                .hasMessageContainingAll("Sample backer 1", "a change of 4");
    }
}
