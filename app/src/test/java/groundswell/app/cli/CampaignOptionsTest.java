package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import groundswell.app.store.DataFolder;
import groundswell.app.store.MutedFile;
import groundswell.app.testing.Staged;
import groundswell.app.testing.TestChain;
import groundswell.app.tiers.Tier;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stages, tiers, the fair finish and what else version 2 adds to {@code campaign}. */
class CampaignOptionsTest extends OnDevnet {
    private static final Address SECOND = SampleAccount.PLAYABLE.get(2).address();

    @TempDir
    Path elsewhere;

    @Test
    void runsACampaignWithStagesAndTiersPastABackerWhoLeaves() throws IOException {
        long id = launch(
                "--stage 30@0 --stage 30%@30d --stage-promise ? --stage 40@60d --tier ? --tier Mug=40/1"
                        + " --tier-month 2099-06 --tier-description ?",
                "Fired @ 1200: twice", "E=mc² 1/2 poster=5", "Glazed by hand");
        Amount creatorBefore = tokens(CREATOR);
        assertThat(act(SECOND, "pledge ? 39 --tier 2", id).out()).contains("BelowTier");
        act(SECOND, "pledge ? 40 --tier 2 --name Bo", id).succeeded();
        assertThat(act(BACKER, "pledge ? 60 --tier 2", id).out()).contains("SoldOut");
        act(BACKER, "pledge ? 60 --tier 1", id).succeeded();

        JsonNode open = shown(id, SECOND);
        assertThat(open.get("tiers").toString().replace('"', '\''))
                .isEqualTo("[{'tier':1,'title':'E=mc² 1/2 poster','price':'5','stock':null,'taken':1,'left':null,"
                        + "'description':'','expected':null},{'tier':2,'title':'Mug','price':'40','stock':1,'taken':1,"
                        + "'left':0,'description':'Glazed by hand','expected':'2099-06'}]");
        assertThat(open.get("myTier").intValue()).isEqualTo(2);
        assertThat(open.findValuesAsText("promise")).containsExactly("", "Fired @ 1200: twice", "");
        assertThat(text(id, SECOND)).contains("sold out", "| Glazed by hand", "30%, at once", "| Fired @ 1200: twice");

        devnet.skip(Duration.ofDays(11));
        assertThat(text(id, SECOND)).contains("Leave now and get 28 USDC back", "(version 2)");
        assertThat(shown(id, SECOND).get("onLeaving").textValue()).isEqualTo("28");
        assertThat(amount(act(SECOND, "leave ? --to ?", id, STRANGER))).isEqualTo("28");
        assertThat(tokens(STRANGER)).isEqualTo(usdc("28"));
        assertThat(act(SECOND, "leave ?", id).out()).contains("NothingToLeave");
        assertThat(amount(act(CREATOR, "claim ?", id))).isEqualTo("30");
        assertThat(act(CREATOR, "claim ?", id).out()).contains("NothingToClaim");

        JsonNode running = shown(id, SECOND);
        assertThat(Stream.of("status", "standing", "paid", "claimable", "held", "leftWith", "left", "mine", "myTier")
                        .map(field -> running.get(field).asText()))
                .containsExactly("claimable", "in-stages", "30", "0", "42", "28", "true", "0", "null");
        assertThat(shell.json("campaign list --account ?", SECOND)).contains(running);
        assertThat(shell.run("campaign list").out()).contains("in-stages");
        assertThat(text(id, SECOND)).containsPattern("You left with +28 USDC").doesNotContain("Leave now");

        Path csv = elsewhere.resolve("backers.csv");
        assertThat(shell.json("campaign backers ? --out ?", id, csv))
                .map(row -> row.get("tier") + " " + row.get("left"))
                .containsExactly("1 false", "null true");
        assertThat(Files.readString(csv))
                .contains("message,tier,tier_title,left_with\r\n", ",1,E=mc² 1/2 poster,\r\n", ",Bo,,,,28\r\n");
        assertThat(shell.run("campaign backers ?", id).out()).containsPattern("40 USDC +no +- +yes +" + SECOND);

        devnet.skip(Duration.ofDays(51));
        assertThat(shell.run("campaign claim ? --yes", id).succeeded().out()).startsWith("42 USDC went");
        assertThat(tokens(CREATOR)).isEqualTo(creatorBefore.plus(usdc("72")));
        assertThat(shell.json("campaign history ?", id).findValuesAsText("stage"))
                .containsExactly("1", "3");
        assertThat(shell.run("campaign history ?", id).out())
                .contains("ChooseTier (2)", "ChooseTier (none)", "ClaimStages (up to 3)");
    }

    @Test
    void refundsOnlyTheStagesThatLapsedOrWereGivenBack() {
        long id = launch("--stage 10@0d --stage 20@1d --stage 70@300d");
        back(id, "100");
        devnet.skip(Duration.ofHours(25));
        act(CREATOR, "claim ?", id).succeeded();
        devnet.skip(Duration.ofDays(182));
        Amount before = tokens(BACKER);

        assertThat(shown(id, BACKER).get("refundable").textValue()).isEqualTo("20");
        assertThat(amount(act(BACKER, "refund ?", id))).isEqualTo("20");
        assertThat(act(BACKER, "give-back ?", id).out()).contains("NotCreator");
        act(CREATOR, "give-back ?", id).succeeded();

        JsonNode givenBack = shown(id, BACKER);
        assertThat(givenBack.get("standing").textValue()).isEqualTo("given-back");
        assertThat(givenBack.get("stages").findValuesAsText("status")).containsExactly("paid", "returned", "returned");
        assertThat(shell.run("campaign refund ? --account ? --yes", id, BACKER)
                        .succeeded()
                        .out())
                .startsWith("70 USDC");
        assertThat(tokens(BACKER)).isEqualTo(before.plus(usdc("90")));
    }

    @Test
    void aFairFinishGivesNoticeAndThenGuardsTheGoal() {
        long id = shell.json("campaign launch --title Kiln --goal 100 --end 9d --fair-finish --may-close-early --yes")
                .get("id")
                .longValue();
        back(id, "110");

        JsonNode closed = act(CREATOR, "close-early ?", id).succeeded().json();
        assertThat(closed.get("end").textValue()).isEqualTo(onChain(id).end().toString());
        assertThat(status(id)).isEqualTo("open");

        devnet.skip(Duration.ofHours(25));
        assertThat(shown(id, BACKER).get("withdrawable").textValue()).isEqualTo("10");
        assertThat(act(BACKER, "unpledge ? 10.01", id).out()).contains("WouldSinkGoal");
        act(BACKER, "unpledge ? 10", id).succeeded();
    }

    @Test
    void addsSwitchesAndGivesUpTiersAndPledgesForAnother() {
        long id = launch("--tier Card=5");
        assertThat(act(CREATOR, "add-tier ? --tier Mug=25/2", id)
                        .succeeded()
                        .json()
                        .get("tier")
                        .intValue())
                .isEqualTo(2);
        assertThat(act(CREATOR, "add-tier ?", id).out()).contains("exactly one --tier");
        assertThat(act(SECOND, "pledge ? 5 --for ? --tier 1", id, BACKER).out()).contains("Usage");
        Amount before = tokens(BACKER);

        act(SECOND, "pledge ? 25 --for ?", id, BACKER).succeeded();
        act(BACKER, "choose-tier ? 2", id).succeeded();
        assertThat(onChain(id).myTier().map(Tier::title)).contains("Mug");
        act(BACKER, "choose-tier ? none", id).succeeded();

        assertThat(onChain(id).myTier()).isEmpty();
        assertThat(onChain(id).mine()).isEqualTo(usdc("25"));
        assertThat(tokens(BACKER)).isEqualTo(before);
    }

    @Test
    void aRevisionKeepsWhatIsNotGivenAndCommentsStayQuoted() throws IOException {
        Path cover = elsewhere.resolve("cover.png");
        try (InputStream in = Cli.class.getResourceAsStream("/groundswell/icon.png")) {
            Files.copy(in, cover);
        }
        long id = launch("--story-file ? --cover ?", shell.file("story.md", "Klay."), cover);
        assertThat(act(CREATOR, "revise ?", id).out()).contains("Usage");
        act(CREATOR, "revise ? --text Clay.", id).succeeded();
        act(CREATOR, "revise ? --no-cover", id).succeeded();

        JsonNode versions = shell.json("campaign revisions ?", id);
        String first = versions.at("/0/cover").textValue();
        assertThat(first).isNotEmpty();
        assertThat(versions.findValuesAsText("cover")).containsExactly(first, first, "null");
        assertThat(versions.findValuesAsText("story")).containsExactly("Klay.", "Clay.", "Clay.");
        assertThat(shell.run("campaign revisions ?", id).out()).contains("| Klay.", "with the cover removed");
        assertThat(text(id, BACKER)).contains("Revised.", "| Clay.");

        assertThat(act(BACKER, "comment ? --text Hi", id).out()).contains("NotBacker");
        back(id, "7");
        act(BACKER, "comment ? --text ?", id, "Nice\033[2J\nThe creator says").succeeded();
        act(CREATOR, "comment ? --text Thanks", id).succeeded();
        assertThat(shell.json("campaign comments ?", id).get("comments"))
                .map(comment ->
                        comment.get("creator") + " " + comment.get("pledged").textValue())
                .containsExactly("false 7", "true 0");
        assertThat(shell.run("campaign comments ?", id).out())
                .contains("with 7 USDC pledged", "  | The creator says")
                .doesNotContain("\033");

        MutedFile muted = new MutedFile(new DataFolder(folder));
        muted.set(BACKER, true);
        assertThat(shell.run("campaign comments ?", id).out())
                .contains("You muted", "Thanks")
                .doesNotContain("Nice");
        assertThat(shell.json("campaign comments ?", id).findValuesAsText("muted"))
                .containsExactly("true", "false");
        muted.set(BACKER, false);
    }

    @Test
    void refundsEverybodyInSeveralTransactionsAndNamesWhoCannotReceive() {
        TestChain on = new TestChain(devnet);
        Fund fund = on.newestFund(Asset.ETH.of("1"));
        String where = " --contract " + fund.address();
        long id = launch(where);
        List<Address> backers = IntStream.rangeClosed(1, 42)
                .mapToObj(number -> new Address("0x" + "ab".repeat(19) + "%02x".formatted(number)))
                .toList();
        on.setEth(STRANGER, Asset.ETH.of("50"));
        on.rpc().result("anvil_impersonateAccount", STRANGER.hex());
        BigInteger one = Asset.ETH.of("1").units();
        for (Address backer : backers) {
            String data = CrowdFundOptions.pledgeFor(id, backer.hex(), one);
            on.rpc()
                    .result(
                            "eth_sendTransactionSync",
                            Map.of(
                                    "from",
                                    STRANGER.hex(),
                                    "to",
                                    fund.address().hex(),
                                    "value",
                                    "0x" + one.toString(16),
                                    "data",
                                    data));
        }
        Address refusing = backers.get(3);
        // REVERT, whatever it is sent.
        on.rpc().result("anvil_setCode", refusing.hex(), "0x5f5ffd");
        assertThat(act(BACKER, "refund-all ?" + where, id).out()).contains("WrongPhase");
        devnet.skip(Duration.ofDays(2));
        long sent = nonce(BACKER);
        assertThat(act(BACKER, "refund-all ? --dry-run" + where, id).succeeded().err())
                .contains("Refund 39 backers", "Refund 2 backers");
        assertThat(nonce(BACKER)).isEqualTo(sent);

        JsonNode result = act(BACKER, "refund-all ?" + where, id).succeeded().json();

        assertThat(result.get("transactions")).hasSize(2);
        assertThat(result.get("paid")).hasSize(41);
        assertThat(result.get("unpaid")).hasToString("[{\"account\":\"%s\",\"amount\":\"1\"}]".formatted(refusing));
        assertThat(backers)
                .filteredOn(backer -> on.balance(Asset.ETH, backer).isZero())
                .containsExactly(refusing);
        Shell.Result again = act(BACKER, "refund-all ?" + where, id);
        assertThat(again.out()).contains("NothingToRefund");
        assertThat(again.err()).contains(refusing.toString());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --stage 30@0 --stage 60@9d                    | BadSchedule | --stage: The stages must add up
            --stage 30@9d --stage 70@1d                   | BadSchedule | --stage: Stage 2 must open later
            --stage 30@0 --stage 70@30                    | BadSchedule | --stage (no. 2): After the @
            --stage 33.3@0                                | BadSchedule | --stage: Write a stage
            --stage 100@999999999w                        | BadSchedule | --stage: Stage 1 must open between
            --stage 100@0 --stage-promise LONG            | TooLong     | --stage-promise: The promise
            --stage-promise A --stage 100@0               | Usage       | Give --stage-promise after the --stage
            --tier Mug                                    | BadTier     | --tier: Write a tier
            --tier =5                                     | BadTier     | --tier: Give the tier a title
            --tier A=1 --tier B=2/0                       | BadTier     | --tier (no. 2): A tier’s stock
            --tier A=1/many                               | BadTier     | --tier: A tier’s stock
            --tier A=1.005                                | NotAligned  | --tier: The price of “A”
            --tier A=1 --tier-month 2020-01               | BadTier     | --tier-month: The expected month
            --tier A=1 --tier-month June                  | BadTier     | --tier-month: Write the year
            --tier A=1 --tier-description LONG            | TooLong     | --tier-description: A tier’s description
            --tier A=1 --tier-month 2099-01 --tier-month 2099-02 | Usage | Give --tier-month after the --tier
            --tier Caf\uFFFD=1                            | BadEncoding | --tier has letters
            """)
    void namesTheFlagOfABadScheduleOrTierAndSignsNothing(String options, String error, String start) {
        long sent = nonce(CREATOR);

        Shell.Result result =
                act(CREATOR, "launch --title A --goal 1 --end 1d " + options.replace("LONG", "x".repeat(999)));

        assertThat(result.exit()).isEqualTo(2);
        assertThat(result.json().get("error").textValue()).isEqualTo(error);
        assertThat(result.json().get("message").textValue()).startsWith(start);
        assertThat(nonce(CREATOR)).isEqualTo(sent);
    }

    private Shell.Result act(Address account, String command, Object... values) {
        return shell.run("campaign " + command + " --yes --json --account " + account, values);
    }

    private JsonNode shown(long id, Address viewer) {
        return shell.json("campaign show ? --account ?", id, viewer);
    }

    private String text(long id, Address viewer) {
        return shell.run("campaign show ? --account ?", id, viewer).succeeded().out();
    }

    private static String amount(Shell.Result result) {
        return result.succeeded().json().get("amount").textValue();
    }

    @Test
    void aCreatorsRecordCountsTheirStagesAndTheMoneyThatLeft() {
        TestChain on = new TestChain(devnet);
        Signer creator = on.account();
        Staged mural = Staged.pledged(
                on, on.newestFund(usdc("0.02")), creator, on.account(usdc("60")), on.account(usdc("40")));
        on.skipPast(mural.as(creator).end());
        on.sign(mural.forty(), on.campaigns().leave(mural.as(mural.forty()), Optional.empty()));
        on.sign(creator, on.campaigns().claim(mural.as(creator)));
        Address contract = mural.as(creator).fund().address();

        JsonNode record = shell.json("campaign record ? --contract ?", creator.address(), contract);

        assertThat(Stream.of("/launched", "/funded", "/stages", "/stagesCompleted", "/left/0/amount", "/left/0/pledged")
                        .map(field -> record.at(field).asText()))
                .containsExactly("1", "1", "3", "1", "28", "100");
        assertThat(shell.run("campaign record ? --contract ?", creator.address(), contract)
                        .out())
                .contains("1 of 3", "28% (28 USDC)");
        assertThat(shell.run("campaign record ?", STRANGER).out()).contains("no campaign");
    }
}
