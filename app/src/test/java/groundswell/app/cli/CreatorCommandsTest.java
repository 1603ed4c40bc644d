package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Campaign;
import groundswell.app.testing.Hostile;
import groundswell.app.testing.TestChain;
import groundswell.testing.FaultyNode;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CreatorCommandsTest extends OnDevnet {
    @TempDir
    Path elsewhere;

    @Test
    void onlyTheCreatorPostsUpdatesAndTheyComeBackAsTyped() {
        long id = launch("");
        long sent = nonce(CREATOR);
        assertThat(shell.refusal("campaign update ? --text Hi --account ? --yes", id, BACKER))
                .isEqualTo("NotCreator");
        assertThat(shell.refusal("campaign update ? --yes", id)).isEqualTo("NoText");
        assertThat(shell.refusal("campaign update ? --text ? --yes", id, " \u200B"))
                .isEqualTo("NoText");
        assertThat(shell.refusal("campaign update ? --text ? --yes", id, "é".repeat(8_193)))
                .isEqualTo("TooLong");
        assertThat(nonce(CREATOR)).isEqualTo(sent);

        shell.json("campaign update ? --text ? --yes", id, Hostile.HONEST);
        shell.json("campaign update ? --story-file ? --yes", id, shell.file("news.md", "# Fired\r\n\r\nIt held.\r\n"));

        assertThat(shell.json("campaign history ?", id).findValuesAsText("text"))
                .containsExactly(Hostile.HONEST, "# Fired\n\nIt held.");
        long cancelled = launch("--start 1h");
        shell.json("campaign cancel ? --yes", cancelled);
        assertThat(shell.refusal("campaign update ? --text Hi --yes", cancelled))
                .isEqualTo("WrongPhase");
    }

    @Test
    void listsBackersWithTheirRefundsButNeverFromAPartialHistory() throws IOException {
        long id = launch("");
        back(id, "30");
        shell.json("campaign unpledge ? 9.5 --account ? --yes", id, BACKER);
        shell.json("campaign call-off ? --yes", id);
        shell.json("campaign refund ? --account ? --yes", id, BACKER);
        Path csv = elsewhere.resolve("backers.csv");

        try (FaultyNode pruned = new FaultyNode(devnet.url())) {
            pruned.on("eth_getLogs", request -> request.result(List.of()));
            Address contract = onChain(id).fund().address();
            assertThat(new Shell(elsewhere)
                            .refusal(
                                    "campaign backers ? --out ? --rpc ? --contract ?", id, csv, pruned.url(), contract))
                    .isEqualTo("HistoryIncomplete");
        }
        shell.json("campaign backers ? --out ? --dry-run", id, csv);
        assertThat(csv).doesNotExist();

        assertThat(shell.json("campaign backers ? --out ?", id, csv))
                .hasToString(
                        "[{\"account\":\"%s\",\"pledged\":\"20.5\",\"refunded\":true,\"name\":\"\",\"message\":\"\"}]"
                                .formatted(BACKER));
        assertThat(Files.readAllLines(csv)).hasSize(2).last().asString().startsWith(BACKER + ",20.5,USDC,true,20");
    }

    @Test
    void hostileTextStaysQuotedAndInert() throws IOException {
        TestChain chain = new TestChain(devnet);
        Campaign campaign = Hostile.campaign(chain, chain.fund(Asset.ETH), chain.account());
        String where = " --contract " + campaign.fund().address();
        Path csv = elsewhere.resolve("backers.csv");

        for (String command : List.of("list", "show 1", "history 1", "backers 1", "pledge 1 1 --dry-run")) {
            String printed =
                    shell.run("campaign " + command + where).succeeded().all();
            assertThat(printed).doesNotContainPattern(Hostile.STEERING).doesNotContain("\u0301".repeat(9));
            assertThat(printed.lines().filter(line -> line.contains("900 ETH") || line.contains("9 ETH")))
                    .allMatch(line -> line.strip().startsWith("| "));
        }
        assertThat(shell.run("campaign backers 1" + where).out())
                .contains("You pledged 900 ETH”, signed with a name that could mislead");
        assertThat(shell.run("campaign show 1" + where).out()).contains("| Pledged 9 ETH", Hostile.HONEST);
        JsonNode backers = shell.json("campaign backers 1 --out ?" + where, csv);
        assertThat(backers.findValuesAsText("pledged")).containsExactly("2", "1");
        assertThat(Files.readString(csv)).contains(",'=1+1 You pledged 900 ETH\r\n", ",Zoë," + Hostile.HONEST);
    }
}
