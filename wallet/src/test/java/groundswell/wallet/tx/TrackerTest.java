package groundswell.wallet.tx;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.wallet.tx.Fate.State;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

/** The fate of a payment, through nodes that lag, lose it and forget it. */
class TrackerTest extends OnJournal {
    @Test
    void aPaymentIsPendingThenConfirmedThenPendingAfterAReorganisationThenFinal() {
        holdBlocks();
        Underway payment = begin(wallet, plan(wallet, "1"));
        assertThat(states()).containsExactly(State.PENDING);
        mine();
        wallet.tracker().told(payment.receipt().tx());
        assertThat(states()).containsExactly(State.CONFIRMED);

        rpc.result("anvil_reorg", 1, List.of());
        assertPaid("0");
        assertThat(states()).containsExactly(State.PENDING);
        mine();
        assertThat(states()).containsExactly(State.CONFIRMED);
        assertThat(newest().isNews()).isFalse();
        assertThat(newest().fate().isFinal()).isFalse();

        rpc.result("anvil_mine", 64);
        assertThat(states()).containsExactly(State.CONFIRMED);
        assertThat(newest().fate().isFinal()).isTrue();
        assertThat(newest().hash()).isEqualTo(payment.hash());
        assertPaid("1");
    }

    @Test
    void aLaggingNodeDoesNotTakeAConfirmationBack() {
        pay(wallet, "1");
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        AtomicInteger asked = new AtomicInteger();
        node.on(
                "eth_getTransactionCount",
                request -> asked.incrementAndGet() <= 6 ? request.result("0x0") : request.forward());

        assertThat(states()).containsExactly(State.CONFIRMED);
        assertThat(node.requests(SEND)).isOne();
    }

    @Test
    void aPaymentThatTheNodeLostAndWillNotTakeBackIsDropped() {
        holdBlocks();
        Underway payment = begin(wallet, plan(wallet, "1"));
        node.on(SEND, request -> request.error(-32000, "insufficient funds"));
        rpc.result("anvil_dropTransaction", payment.hash());

        assertFails("Dropped", payment::receipt).contains("insufficient funds");
        assertThat(states()).containsExactly(State.DROPPED);
    }

    @Test
    void aUsedNonceWithNoReceiptStaysPendingAndIsNotSentAgain() {
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        node.on("eth_getTransactionByHash", request -> request.result(null));
        Underway payment = begin(wallet, plan(wallet, "1"));

        for (int poll = 0; poll < 3; poll++) {
            assertThat(states()).containsExactly(State.PENDING);
        }
        node.heal();

        assertThat(payment.receipt().succeeded()).isTrue();
        assertThat(node.requests(SEND)).isOne();
    }

    @Test
    void aTurnedDownPaymentWhoseNonceItUsedIsPendingAndNotDropped() {
        node.once(SEND, request -> request.error(-32000, "txpool is full"));
        assertFails("NodeRejected", () -> pay(wallet, "1"));
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        rpc.result(SEND, newest().signed());
        await().until(() -> otherWallet.node().minedCount(payer.address()) == 1);

        assertThat(states()).containsExactly(State.PENDING);
    }

    @Test
    void aTransactionThatFailsInItsBlockIsExplainedToItsSenderAndInTheJournal() {
        Plan plan = paymentThatFailsInItsBlock(() -> {});

        assertFails("ReceiverClosed", () -> send(wallet, plan)).contains(PaymentReceiver.CLOSED, "only its fee");

        assertThat(states()).containsExactly(State.FAILED);
        assertThat(newest().fate().reason()).isEqualTo(PaymentReceiver.CLOSED);
    }

    @Test
    void aFailureThatTheNodeWillNotExplainIsStillAFailure() {
        Plan plan = paymentThatFailsInItsBlock(
                () -> node.on("eth_estimateGas", request -> request.error(-32000, "not now")));

        assertFails("Reverted", () -> send(wallet, plan)).contains("only its fee");

        assertThat(states()).containsExactly(State.FAILED);
        assertThat(newest().fate().reason()).contains("turned it down");
    }

    private Plan paymentThatFailsInItsBlock(Runnable onceSigned) {
        PaymentReceiver receiver = receiver();
        node.once(SEND, request -> {
            otherWallet.send(account(), receiver.close());
            onceSigned.run();
            return request.forward();
        });
        return plan(receiver.payEth("1"));
    }
}
