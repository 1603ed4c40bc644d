package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.Eas;
import groundswell.app.testing.TestChain;
import groundswell.app.testing.TestRound;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

class GuardedRoundCommandsTest extends OnDevnet {
    private final TestChain chain = new TestChain(devnet);

    @Test
    void aRingIsFoundAndWithheldAndItsSponsorRefunded() {
        assertThat(shell.refusal("round create --title Street --end 9d --guarded --yes"))
                .isEqualTo("StartTooEarly");
        long id = shell.json("round create --title Street --start 3d --end 9d --guarded --yes")
                .get("id")
                .asLong();
        TestRound round = new TestRound(chain, devnet.fund(Fund.Kind.ROUNDS), SampleAccount.PLAYABLE.get(0), id);
        shell.json("round fund ? 1500 --account ? --yes", id, BACKER);
        shell.json("round unfund ? 500 --account ? --yes", id, BACKER);
        round.project();
        round.project();
        shell.json("round apply ? --title Spam --account ? --yes", id, BACKER);
        shell.json("round reject ? 3 --yes", id);
        assertThat(shell.json("round applications ?", id)).isEmpty();
        shell.json("devnet skip 4d");
        round.donors(1, "10", "10");
        round.donors(2, "5", "5", "5", "5", "5", "5");
        assertThat(shell.refusal("round withhold ? 2 --reason Early --yes", id)).isEqualTo("WrongRoundPhase");
        shell.json("devnet skip 6d");

        JsonNode check = shell.json("round check ?", id);
        assertThat(check.at("/groups/0/standsOut").asBoolean()).isTrue();
        assertThat(check.at("/groups/0/donors")).hasSize(6);
        assertThat(check.at("/groups/0/moved").asText()).isEqualTo("150");
        assertThat(check.at("/projects/0/cocm").isNull()).isTrue();
        assertThat(shell.run("round check ?", id).out())
                .containsIgnoringWhitespaces(
                        "evidence, not a verdict", "COCM cannot apply", "6 donors each gave 5 USDC");
        assertThat(shell.refusal("round finalize ? --yes", id)).isEqualTo("InReview");

        shell.json("round withhold ? 2 --reason ? --yes", id, "Six alike");
        assertThat(shell.json("round show ?", id).at("/projects/1/withheld").asText())
                .isEqualTo("Six alike");
        shell.json("devnet skip 3d");
        shell.json("round finalize ? --yes", id);
        Amount before = tokens(BACKER);
        shell.json("round collect ? --account ? --yes", id, BACKER);
        assertThat(tokens(BACKER)).isEqualTo(before.plus(usdc("980")));
    }

    @Test
    void aDonorLearnsBeforeGivingWhyAnAttestationWillNotDo() {
        Signer attester = chain.account();
        String create = "round create --title Street --end 9d --attester ? --schema ? --yes";
        assertThat(shell.refusal(create, attester.address(), "0x" + "ab".repeat(32)))
                .isEqualTo("NoAttestationService");
        Eas eas = Eas.install(chain);
        long id = shell.json(create, attester.address(), "https://easscan.example/schema/view/" + eas.schema())
                .get("id")
                .asLong();
        shell.json("round apply ? --title Bees --yes", id);
        String revoked = eas.attest(attester, BACKER, 0);
        eas.revoke(attester, revoked);
        String expired = eas.attest(attester, BACKER, chain.inDays(1).getEpochSecond());
        shell.json("devnet skip 2d");
        long sent = nonce(BACKER);
        String give = "round give " + id + " 1=5 --yes --account " + BACKER;

        Map.of(
                        revoked,
                        "was revoked",
                        expired,
                        "has expired",
                        eas.attest(attester, STRANGER, 0),
                        "another account",
                        eas.attest(chain.account(), BACKER, 0),
                        "another attester")
                .forEach((uid, why) -> assertThat(
                                shell.run(give + " --attestation " + uid).err())
                        .contains(why));
        assertThat(shell.run(give + " --dry-run").err())
                .containsIgnoringWhitespaces("none of your gifts in this round will be matched");
        assertThat(nonce(BACKER)).isEqualTo(sent);

        shell.json(give + " --attestation " + eas.attest(attester, BACKER, 0));
        assertThat(shell.json("round show ? --account ?", id, BACKER)
                        .get("matched")
                        .asBoolean())
                .isTrue();
        shell.json("round give ? 1=5 --yes", id);
        assertThat(shell.refusal("round give ? 1=5 --yes --attestation ?", id, eas.attest(attester, CREATOR, 0)))
                .isEqualTo("AlreadyGave");
    }

    @Test
    void onVersion1ANewFlagIsRefusedByNameAndABareNumberKeepsItsMeaning() {
        Address old = Funds.common(Fund.Kind.ROUNDS, Asset.ETH, 1).address();

        assertThat(shell.run("round create --title A --start 3d --end 9d --guarded --yes --contract ?", old)
                        .err())
                .contains(
                        "--guarded needs version 2",
                        Funds.common(Fund.Kind.ROUNDS, Asset.ETH, 2).address().toString());
        assertThat(shell.refusal("round reject 1 1 --contract ?", old)).isEqualTo("NeedsVersion2");

        try (Session other = Session.open(new DataFolder(folder.resolve("other")), new Target.Embedded())) {
            TestChain fresh = new TestChain(other.devnet().orElseThrow());
            Fund first = Funds.common(Fund.Kind.ROUNDS, fresh.token(), 1);
            assertThat(other.contracts().usual(Fund.Kind.ROUNDS).version()).isEqualTo(2);
            TestRound.open(fresh, first);
            assertThat(other.contracts().usual(Fund.Kind.ROUNDS)).isEqualTo(first);
        }
    }

    @Test
    void theCalculatorAddsCocmOnlyWhenAskedAndSaysWhenItCannotApply() throws IOException {
        Path gifts = shell.file("gifts.csv", "donor,project,amount\na,X,4\na,Y,4\nb,X,4\nb,Z,4\n");
        Path out = folder.resolve("out.csv");

        assertThat(shell.json("match ? --pool 100 --formula cocm --blend 50% --out ?", gifts, out)
                        .at("/projects/0/match")
                        .asText())
                .isEqualTo("100");
        assertThat(Files.readAllLines(out).get(0)).endsWith("standard,full-pool,proportional,cocm");
        assertThat(shell.run("match ? --pool 100", gifts).out()).doesNotContain("cocm");
        assertThat(shell.refusal("match ? --pool 100 --blend 50", gifts)).isEqualTo("Usage");
        assertThat(shell.refusal("match ? --pool 100 --formula cocm --blend 101", gifts))
                .isEqualTo("BadBlend");

        Path lone = shell.file("lone.csv", "donor,project,amount\na,X,4\nb,Y,4\nc,Z,4\n");
        assertThat(shell.json("match ? --pool 100 --formula cocm", lone)
                        .get("notice")
                        .asText())
                .contains("cannot apply");
        Shell.Result text = shell.run("match ? --pool 100 --formula cocm", lone);
        assertThat(text.err()).contains("cannot apply");
        assertThat(text.out()).doesNotContain("cocm");
    }

    @Test
    void aGuardedListSaysWhenItClosesAndACancelledRoundHasNothingToCheck() {
        Path donors = shell.file("donors.txt", BACKER.toString());
        long id = shell.json("round create --title Street --start 3d --end 9d --guarded --donors ? --yes", donors)
                .get("id")
                .asLong();

        assertThat(shell.run("round add-donors ? ? --dry-run", id, shell.file("more.txt", STRANGER.toString()))
                        .err())
                .containsIgnoringWhitespaces("it closes on");
        assertThat(shell.refusal("round withhold ? 1 --reason ? --yes", id, "Caf\uFFFD"))
                .isEqualTo("BadEncoding");
        shell.json("round cancel ? --yes", id);
        assertThat(shell.refusal("round check ?", id)).isEqualTo("WrongRoundPhase");
    }
}
