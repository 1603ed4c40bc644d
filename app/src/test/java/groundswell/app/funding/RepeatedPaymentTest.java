package groundswell.app.funding;

import static groundswell.app.testing.Failures.assertFails;
import static groundswell.app.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Transaction;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** When asking again is the same payment, and which nonce a new one gets. */
class RepeatedPaymentTest extends OnJournal {
    private static final String COUNT = "eth_getTransactionCount";

    @Test
    void aPaymentThatWentThroughHoldsUpARepeatUntilItsLivingProcessHasToldOfIt() {
        propose(chain, "1").send(chain.sender(), payer, Progress.UNWATCHED);

        assertRefused("AlreadySent", () -> pay(start(), "1"));
        assertPaid("1");
    }

    @Test
    void aTurnedDownCopyThatWaitsAtAnotherNodeHoldsUpARepeat() {
        holdBlocks();
        node.on("eth_getTransactionByHash", request -> request.result(null));
        node.once(SEND, request -> {
            request.forward();
            return request.error(-32000, "txpool is full");
        });
        assertFails("NodeRejected", () -> pay(chain, "1"));
        node.on(SEND, request -> request.error(-32000, "a second copy was signed"));

        assertRefused("AlreadyPending", () -> pay(chain, "1"));
        assertThat(node.requests(SEND)).isOne();
    }

    @Test
    void aTurnedDownPaymentWhoseNonceItUsedIsPendingAndNotDropped() {
        node.once(SEND, request -> request.error(-32000, "txpool is full"));
        assertFails("NodeRejected", () -> pay(chain, "1"));
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        rpc.result(SEND, newest().signed());
        await().until(() -> on.chain().node().minedCount(payer.address()) == 1);

        assertThat(statuses()).containsExactly(Status.PENDING);
    }

    @Test
    void aCommandDoesNotWaitForAPaymentWhoseFateIsUnknown() throws IOException {
        forgottenPayment();
        assertThat(statuses()).containsExactly(Status.UNKNOWN);
        chain.tracker().close();

        assertThat(chain.sender().resume(propose(chain, "1").plan(), Progress.UNWATCHED))
                .isEmpty();
    }

    @Test
    void aNodeThatLacksTheLastPaymentDoesNotGetItsNonceUsedAgain() {
        pay(chain, "1");
        String hidden = newest().hash();
        node.on(
                "eth_getTransactionByHash",
                request -> request.param(0).asText().equals(hidden) ? request.result(null) : request.forward());
        node.on(
                COUNT,
                request -> request.param(1).asText().equals("pending") ? request.result("0x0") : request.forward());

        pay(chain, "2");

        assertThat(newest().nonce()).isOne();
        assertPaid("3");
    }

    @Test
    void aSampleAccountMayMakeTheSamePaymentTwice() {
        for (int times = 0; times < 2; times++) {
            chain.sender().send(propose(chain, "1").plan(), payer, Progress.UNWATCHED);
        }

        assertPaid("2");
    }

    @Test
    void aCallWhoseDataDiffersEachTimeIsResumedByItsIdentity() {
        Transaction first = journalledOnly(identified("0x01"));

        assertThat(chain.sender().resume(identified("0x02").plan(), Progress.UNWATCHED))
                .map(Receipt::tx)
                .contains(first.hash());
        assertPaid("1");
    }

    private Proposal identified(String data) {
        Intent intent = Intent.of(new Call(payee, Asset.ETH.of("1").units(), data), new Reverts(Asset.ETH));
        Plan plan = chain.planner().plan(payer.address(), intent.identifiedBy("0x"));
        return new Proposal("Pay", "", "", Optional.empty(), Optional.empty(), List.of(), plan);
    }
}
