package groundswell.app.cli;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.TestChain;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What commands say of payments that wait, were interrupted, or went through in part. */
@Timeout(120)
class UnfinishedPaymentTest extends OnDevnet {
    private static final SampleAccount PAYER = SampleAccount.PLAYABLE.get(1);

    private final TestChain on = new TestChain(devnet);

    @AfterEach
    void finishAll() {
        on.rpc().result("evm_setAutomine", true);
        on.rpc().result("evm_mine");
        shell.run("tx list").succeeded();
    }

    @Test
    void speedingUpAnExpiredPermitIsRefusedWithTheCommandThatCancels() {
        long id = launch("");
        String hash = interrupt(pledge(id));
        on.rpc().result("evm_increaseTime", Duration.ofMinutes(25).toSeconds());

        Shell.Result refused = shell.run("tx speed-up ? --dry-run --json", hash);

        assertThat(refused.exit()).isEqualTo(2);
        assertThat(refused.json().get("error").asText()).isEqualTo("PermitExpired");
        assertThat(refused.json().get("message").asText()).endsWith("groundswell tx cancel " + hash);
    }

    @Test
    void theReviewOfAReplacementSaysWhatWasSimulated() {
        String first = interrupt(pledge(launch("")));
        String second = interrupt(session.chain().payments().send(BACKER, STRANGER, usdc("1")));

        assertThat(review("speed-up", first)).contains("It succeeds.");
        assertThat(review("speed-up", second)).contains("It succeeds by itself.");
        assertThat(review("cancel", first)).contains("None: a cancellation");
    }

    @Test
    void aClaimThatIsRefusedBecauseAnInterruptedRunMadeItMentionsThatRun() {
        long id = launch("--account ?", BACKER);
        back(id, "100");
        on.skipPast(onChain(id).end());
        Proposal claim = session.chain().campaigns().claim(onChain(id));
        interrupt(claim);
        on.rpc().result("evm_mine");

        Shell.Result again = shell.run("campaign claim ? --account ? --yes", id, BACKER);

        assertThat(again.exit()).isEqualTo(2);
        assertThat(again.err()).contains("An earlier run was interrupted", claim.title());
        shell.run("tx list").succeeded();
        assertThat(shell.run("campaign show ?", id).err()).doesNotContain("interrupted");
    }

    @Test
    void collectingThatIsDeclinedHalfwayDoesNotPromiseThatNothingWasSent() {
        long first = launch("");
        long second = launch("");
        for (long id : List.of(first, second)) {
            shell.json("campaign pledge ? 5 --account ? --yes", id, CREATOR);
        }
        on.skipPast(onChain(second).end());
        Amount before = tokens(CREATOR);

        Shell.Result halfway = shell.typing("y", "n").run("money collect --account ?", CREATOR);

        assertThat(tokens(CREATOR)).isEqualTo(before.plus(usdc("5")));
        assertThat(halfway.exit()).isOne();
        assertThat(halfway.err()).contains("1 of the 2 were taken");
    }

    private String review(String command, String hash) {
        return shell.run("tx ? ? --dry-run", command, hash).succeeded().err().replaceAll("\\s+", " ");
    }

    private static Proposal pledge(long id) {
        return session.chain().campaigns().pledge(onChain(id), usdc("5"));
    }

    /** Sends it from a session that is closed while the transaction waits, and gives its hash. */
    private String interrupt(Proposal proposal) {
        on.rpc().result("evm_setAutomine", false);
        Session ended = Session.open(new DataFolder(folder), new Target.Embedded());
        assertFails("NoReceipt", () -> proposal.send(ended.chain().sender(), PAYER, (step, tx) -> ended.close()));
        return session.chain().tracker().transactions().get(0).hash();
    }
}
