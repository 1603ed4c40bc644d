package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.cover.CoverPictures;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Reverts;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Progress;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CampaignCommandsTest extends OnDevnet {
    @Test
    void runsAFundedCampaignToItsClaim() {
        long id = launch("");
        Amount before = tokens(CREATOR);
        JsonNode pledge = shell.json("campaign pledge ? 130.50 --account ? --yes", id, BACKER);
        shell.json("campaign unpledge ? 10 --account ? --yes", id, BACKER);

        JsonNode shown = shell.json("campaign show ? --account ?", id, BACKER);
        assertThat(shown)
                .hasToString(
                        "{\"id\":" + id
                                + ",\"title\":\"Kiln\",\"status\":\"open\",\"goal\":\"100\",\"pledged\":\"120.5\",\"mine\":\"120.5\"}");
        assertThat(shell.json("campaign list --account ?", BACKER)).contains(shown);
        assertThat(shell.json("campaign show ? --account ?", id, STRANGER)
                        .get("mine")
                        .textValue())
                .isEqualTo("0");
        assertThat(shell.refusal("campaign claim ? --yes", id)).isEqualTo("WrongPhase");

        shell.json("devnet skip 1d1s");
        assertThat(status(id)).isEqualTo("claimable");
        shell.json("campaign claim ? --yes", id);
        assertThat(status(id)).isEqualTo("claimed");
        assertThat(tokens(CREATOR)).isEqualTo(before.plus(usdc("120.5")));

        JsonNode history = shell.json("campaign history ?", id);
        assertThat(history.get("complete").booleanValue()).isTrue();
        assertThat(history.findValuesAsText("type"))
                .containsExactly("Launch", "Pledge", "GoalReached", "Unpledge", "Claim");
        Receipt receipt =
                session.chain().node().receipt(pledge.get("tx").textValue()).orElseThrow();
        assertThat(history.at("/events/1"))
                .hasToString("{\"type\":\"Pledge\",\"account\":\"%s\",\"amount\":\"130.5\",\"block\":%s,\"tx\":\"%s\"}"
                        .formatted(BACKER, receipt.block(), receipt.tx()));
    }

    @Test
    void refundsAFailedCampaign() {
        long id = launch("");
        Amount before = tokens(BACKER);
        back(id, "40");
        shell.json("devnet skip 2d");

        assertThat(status(id)).isEqualTo("failed");
        shell.json("campaign refund ? --account ? --yes", id, BACKER);
        assertThat(tokens(BACKER)).isEqualTo(before);
        assertThat(shell.refusal("campaign refund ? --account ? --yes", id, BACKER))
                .isEqualTo("NothingToRefund");
    }

    @Test
    void refundsACalledOffCampaignToAnotherAddress() {
        long id = launch("");
        back(id, "40");

        assertThat(shell.refusal("campaign call-off ? --account ? --yes", id, BACKER))
                .isEqualTo("NotCreator");
        shell.json("campaign call-off ? --yes", id);
        assertThat(status(id)).isEqualTo("called-off");
        shell.json("campaign refund ? --to ? --account ? --yes", id, STRANGER, BACKER);
        assertThat(tokens(STRANGER)).isEqualTo(usdc("40"));
    }

    @Test
    void cancelsAnUpcomingCampaign() {
        long id = launch("--start 1h");
        assertThat(status(id)).isEqualTo("upcoming");

        shell.json("campaign cancel ? --yes", id);
        assertThat(status(id)).isEqualTo("cancelled");
    }

    @Test
    void extendsThenClosesEarlyAndIsLeftUnclaimed() {
        long id = launch("--may-close-early --start now");
        Instant later = onChain(id).end().plusSeconds(3_600);
        shell.json("campaign extend ? --end ? --yes", id, later);
        assertThat(onChain(id).end()).isEqualTo(later);

        back(id, "100");
        shell.json("campaign close-early ? --yes", id);
        assertThat(status(id)).isEqualTo("claimable");
        shell.json("devnet skip 181d");
        assertThat(status(id)).isEqualTo("unclaimed");
    }

    @Test
    void launchesWithAStoryACoverAndTerms() throws IOException {
        Path cover = folder.resolve("cover.png");
        try (InputStream in = Cli.class.getResourceAsStream("/groundswell/icon.png")) {
            Files.copy(in, cover);
        }
        Path story = shell.file("story.txt", "Clay.\r\n\r\nFire.\r\n");

        long id = launch("--story-file ? --cover ? --beneficiary ? --keep-what-you-raise", story, cover, STRANGER);

        assertThat(shell.run("campaign show ?", id).out())
                .contains("| Clay.", "| Fire.", STRANGER.toString(), "Keeps what it raises");
        assertThat(CoverPictures.pixels(session.index()
                        .description(session.index()
                                .board(List.of(session.contracts().usual(Fund.Kind.CAMPAIGNS)), BACKER)
                                .campaigns()
                                .get((int) id - 1))
                        .cover()))
                .isPresent();
    }

    @ParameterizedTest
    @CsvSource({
        "campaign show 9999, NoSuchCampaign",
        "campaign pledge 9999 1, NoSuchCampaign",
        "campaign launch --title A --goal 1 --end 91d, EndTooLate",
        "campaign launch --title A --goal 1 --end soon, BadTime",
        "campaign launch --title A --goal -5 --end 1d, BadAmount",
        "'campaign pledge 1 -5,50', BadAmount",
        "campaign launch --title Caf\uFFFD --goal 1 --end 1d, BadEncoding",
        "campaign launch --title A --goal 1 --end 1d --story-file absent.txt, MissingFile",
        "campaign launch --title A --goal 1 --end 1d --cover absent.png, BadPicture",
        "campaign list --contract 0x1212121212121212121212121212121212121212, NoContract"
    })
    void refusesWithAStableName(String command, String name) {
        assertThat(shell.refusal(command + " --yes")).isEqualTo(name);
    }

    @Test
    void reviewsOnStandardErrorAndSendsOnlyWithConsent() {
        long id = launch("");
        long nonce = nonce(CREATOR);

        Shell.Result dry = shell.run("campaign pledge ? 25 --dry-run --yes", id).succeeded();
        assertThat(dry.err())
                .contains(
                        "Pledge 25 USDC to “Kiln”",
                        onChain(id).fund().address().toString(),
                        CREATOR.toString(),
                        "permit",
                        "Local devnet",
                        "at most",
                        "Your pledge will be 25 USDC");
        assertThat(shell.refusal("campaign pledge ? 25", id)).isEqualTo("NotConfirmed");
        assertThat(shell.typing("").refusal("campaign pledge ? 25", id)).isEqualTo("NotConfirmed");
        assertThat(shell.typing("n").refusal("campaign pledge ? 25", id)).isEqualTo("NotConfirmed");
        assertThat(nonce(CREATOR)).isEqualTo(nonce);

        assertThat(shell.typing("y").run("campaign pledge ? 25", id).succeeded().out())
                .startsWith("You backed");
        assertThat(onChain(id).pledged()).isEqualTo(usdc("25"));
    }

    @Test
    void keepsControlCharactersFromTheChainOffTheTerminal() {
        String hostile = "Evil\033[2J\007\r\b" + Character.toString(0x9B) + Character.toString(0x202E) + "text";
        long id = shell.json(
                        "campaign launch --title ? --goal 1 --end 1d --story-file ? --yes",
                        hostile,
                        shell.file("hostile.txt", hostile))
                .get("id")
                .longValue();
        Chain chain = session.chain();
        Call update = Call.of(onChain(id).fund().address(), CrowdFund.postUpdate(id, hostile));
        chain.sender()
                .send(
                        chain.planner().plan(CREATOR, Intent.of(update, new Reverts(Asset.ETH))),
                        SampleAccount.PLAYABLE.get(0),
                        Progress.UNWATCHED);
        assertThat(onChain(id).state().title()).isEqualTo(hostile);

        for (String command : List.of("list", "show ?", "show ? --json", "history ?", "pledge ? 1 --yes")) {
            assertThat(shell.run("campaign " + command, id).succeeded().all().lines())
                    .anyMatch(line -> line.contains("Evil"))
                    .allSatisfy(line -> assertThat(line).doesNotContainPattern("[\\p{Cc}\\p{Cf}]"));
        }
    }

    @Test
    void staysReadableWhereOnlyAsciiCanBeShown() {
        long id = shell.json("campaign launch --title Café --goal 1 --end 1d --yes")
                .get("id")
                .longValue();
        shell.charset = StandardCharsets.US_ASCII;

        assertThat(shell.run("campaign pledge ? 1 --dry-run", id).all())
                .contains("USDC to \"Cafe\"")
                .doesNotContain("?");
        assertThat(shell.json("campaign show ?", id).get("title").textValue()).isEqualTo("Café");
    }

    @TestFactory
    Stream<DynamicTest> readsAmountsAsPeopleTypeThem() throws IOException {
        Path cases = Path.of(System.getProperty("shared.dir"), "cases", "amounts.tsv");
        assumeTrue(Files.exists(cases) || Boolean.getBoolean("shared.required"));
        return Files.readAllLines(cases).stream()
                .skip(1)
                .map(line -> line.split("\t", -1))
                .filter(row -> !row[0].startsWith("window"))
                .map(row -> dynamicTest(row[0] + ": " + row[1], () -> pledgeAsTyped(row[0], row[1], row[2])));
    }

    private void pledgeAsTyped(String where, String typed, String expected) {
        String step = where.startsWith("pledge, step ") ? where.substring("pledge, step ".length()) : "0.000001";
        shell.json("deploy crowdfund --token ? --step ? --yes", devnet.token().token(), step);
        long id = shell.json("campaign launch --title Amounts --goal 128 --end 1d --yes")
                .get("id")
                .longValue();
        if (Character.isDigit(expected.charAt(0))) {
            while (usdc(expected).exceeds(tokens(BACKER))) {
                devnet.giveTestMoney(BACKER);
            }
            back(id, typed);
            assertThat(onChain(id).mine()).isEqualTo(usdc(expected));
            return;
        }
        long nonce = nonce(BACKER);
        assertThat(shell.refusal("campaign pledge ? ? --account ? --yes", id, typed, BACKER))
                .matches(expected.equals("refused") ? "\\w+Amount|WrongAsset|TooManyDecimals" : expected);
        assertThat(nonce(BACKER)).isEqualTo(nonce);
    }
}
