package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.cover.CoverPictures;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Round;
import groundswell.contracts.Formula;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RoundCommandsTest extends OnDevnet {
    private static final Address OTHER = SampleAccount.PLAYABLE.get(2).address();

    @Test
    void runsARoundFromCreationToCollection() {
        long id = create("--formula proportional");
        shell.json("round fund ? 100 --yes", id);
        assertThat(shell.json("round apply ? --title Bees --payout ? --yes", id, STRANGER)
                        .get("project")
                        .longValue())
                .isOne();
        shell.json("round apply ? --title Bench --account ? --yes", id, OTHER);
        assertThat(shell.json("round applications ?", id).toString())
                .isEqualTo("[{'project':2,'title':'Bench','applicant':'%s','payout':'%<s'}]"
                        .replace('\'', '"')
                        .formatted(OTHER));
        shell.json("round admit ? 2 --yes", id);
        Shell.Result given = shell.run("round give ? 1=100 2=60 2=40 --account ? --yes", id, BACKER)
                .succeeded();
        assertThat(given.err()).contains("Give 200 USDC to 2 projects", "100 USDC to “Bees”", "100 USDC to “Bench”");
        shell.json("round give ? 2=100 --yes", id);

        String shown = shell.json("round show ?", id).toString();
        assertThat(shown.replace('"', '\''))
                .isEqualTo("{'pool':'100','projects':["
                        + "{'project':1,'title':'Bees','donors':1,'donated':'100','match':'20'},"
                        + "{'project':2,'title':'Bench','donors':2,'donated':'200','match':'80'}]}");
        assertThat(shell.refusal("round finalize ? --yes", id)).isEqualTo("WrongRoundPhase");
        shell.json("devnet skip 2d");
        assertThat(listed(id, OTHER).get("status").textValue()).isEqualTo("ended");
        shell.json("round finalize ? --account ? --yes", id, BACKER);
        assertThat(shell.json("round show ?", id).toString()).isEqualTo(shown);
        assertThat(listed(id, OTHER).get("due").textValue()).isEqualTo("280");
        assertThat(shell.run("round list --account ?", OTHER).out()).containsSubsequence("finalized", "280", "Street");

        Amount before = tokens(OTHER);
        shell.json("round collect ? --account ? --yes", id, OTHER);
        shell.json("round pay-out ? 1 --yes", id);
        assertThat(tokens(OTHER)).isEqualTo(before.plus(usdc("280")));
        assertThat(tokens(STRANGER)).isEqualTo(usdc("120"));
        assertThat(shell.refusal("round collect ? --account ? --yes", id, OTHER))
                .isEqualTo("NothingToCollect");
    }

    @Test
    void createsWithEveryOptionAndAllBatchesOfDonors() throws IOException {
        Path cover = folder.resolve("cover.jpg");
        try (InputStream in = Shell.class.getResourceAsStream("/groundswell/demo/seed-bank.jpg")) {
            Files.copy(in, cover);
        }
        long sent = nonce(CREATOR);

        long id = create(
                "--start 1h --formula full-pool --cap 12.5 --min-gift 2 --donors ? --story-file ? --cover ?",
                donors(),
                shell.file("story.txt", "For all of us"),
                cover);

        assertThat(nonce(CREATOR)).isEqualTo(sent + 2);
        Round round = round(id);
        assertThat(round.state().listed()).isEqualTo(501);
        assertThat(round.formula()).isEqualTo(Formula.FULL_POOL);
        assertThat(CoverPictures.pixels(session.index().description(round).cover()))
                .isPresent();
        assertThat(shell.run("round show ?", id).succeeded().out())
                .containsSubsequence("upcoming", "12.5%", "2 USDC", "501 listed", "not matched", "| For all of us");
    }

    @Test
    void aListThatStopsHalfwayIsAFailureThatNamesTheRoundAndCanBeFinished() {
        Shell.Result stopped = shell.typing("y", "n").run("round create --title Street --end 1d --donors ?", donors());

        JsonNode all = shell.json("round list");
        long id = all.get(all.size() - 1).get("id").longValue();
        assertThat(stopped.exit()).isOne();
        assertThat(stopped.err()).contains("Round " + id + " has 1 of the 2 parts", "add-donors");
        shell.json("round add-donors ? ? --yes", id, donors());
        assertThat(round(id).state().listed()).isEqualTo(501);
    }

    @Test
    void aCancelledRoundPaysBackOnAnEthContractOfOnesOwn() {
        String contract = shell.json("deploy quadratic --token eth --step 0.001 --yes")
                .get("address")
                .textValue();
        assertThat(shell.run("round list").out()).contains(contract, "no rounds yet");
        assertThat(shell.run("campaign list").succeeded().out()).doesNotContain(contract);
        long id = create("");
        shell.json("round fund ? 1.5 --yes", id);

        shell.json("round cancel ? --yes", id);
        shell.json("round collect ? --to ? --yes", id, STRANGER);

        assertThat(listed(id, CREATOR).get("status").textValue()).isEqualTo("cancelled");
        assertThat(session.chain().node().balance(STRANGER).plain()).isEqualTo("1.5");
    }

    @Test
    void refusalsAndDryRunsSendNothing() {
        long id = create("--min-gift 2");
        shell.json("round apply ? --title Bees --yes", id);
        long sent = nonce(CREATOR);
        String create = "round create --title A --end 1d --yes ";

        assertThat(shell.refusal(create + "--formula cubic")).isEqualTo("BadFormula");
        assertThat(shell.refusal(create + "--cap 101")).isEqualTo("BadCap");
        assertThat(shell.refusal(create + "--donors ?", shell.file("bad.txt", "0x12\n")))
                .isEqualTo("BadAddress");
        assertThat(shell.refusal(create + "--contract ?", devnet.contracts().get(0)))
                .isEqualTo("WrongContract");
        assertThat(shell.refusal(
                        "campaign list --contract ?", devnet.contracts().get(2)))
                .isEqualTo("WrongContract");
        assertThat(shell.refusal("round show 999")).isEqualTo("NoSuchRound");
        assertThat(shell.refusal("round give ? --yes", id)).isEqualTo("Usage");
        assertThat(shell.refusal("round give ? Bees=5 --yes", id)).isEqualTo("Usage");
        assertThat(shell.refusal("round give ? 1=five --yes", id)).isEqualTo("BadAmount");
        assertThat(shell.refusal("round give ? 1=1 --yes", id)).isEqualTo("BelowMinGift");
        assertThat(shell.refusal("round give ? 1=2.001 --yes", id)).isEqualTo("NotAligned");
        assertThat(shell.refusal("round give ? 1=5 7=5 --yes", id)).isEqualTo("NoSuchProject");
        assertThat(shell.refusal("round give ? 1=5", id)).isEqualTo("NotConfirmed");
        assertThat(shell.run(create + "--dry-run --donors ?", donors())
                        .succeeded()
                        .err())
                .contains("501 listed donors");
        assertThat(nonce(CREATOR)).isEqualTo(sent);
    }

    private long create(String options, Object... values) {
        return shell.json("round create --title Street --end 1d --yes " + options, values)
                .get("id")
                .longValue();
    }

    private JsonNode listed(long id, Address viewer) {
        return shell.json("round list --account ?", viewer).get((int) id - 1);
    }

    private Path donors() {
        return shell.file(
                "donors.txt",
                IntStream.rangeClosed(1, 501).mapToObj("0x%040x\n"::formatted).collect(Collectors.joining()));
    }

    private static Round round(long id) {
        return session.chain().rounds().find(devnet.fund(Fund.Kind.ROUNDS), id, CREATOR);
    }
}
