package groundswell.wallet.tx;

import static groundswell.testing.Failures.assertFails;
import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.wallet.tx.Fate.State;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.Hash;

/** What becomes of a payment that is sped up or cancelled. */
class ReplacementTest extends OnJournal {
    @Test
    void aSpedUpPaymentIsMadeOnceAndBothWaitersGetItsReceipt() {
        holdBlocks();
        Underway slow = begin(wallet, plan(wallet, "1"));
        Transaction original = newest();
        Pipeline beside = start();

        Underway fast = begin(beside, beside.sender().planSpeedUp(original));
        mine();

        assertThat(slow.receipt().tx())
                .isEqualTo(fast.hash())
                .isEqualTo(fast.receipt().tx())
                .isNotEqualTo(slow.hash());
        assertThat(states()).containsExactly(State.CONFIRMED, State.REPLACED);
        assertThat(newest().title()).isEqualTo(original.title());
        assertRefused("NotPending", () -> wallet.sender().planCancel(original));
        assertPaid("1");
    }

    @Test
    void aCancelledPaymentIsNotMade() {
        holdBlocks();
        Underway payment = begin(wallet, plan(wallet, "1"));

        Underway cancellation = begin(wallet, wallet.sender().planCancel(newest()));
        mine();

        assertThat(cancellation.receipt().succeeded()).isTrue();
        assertFails("Replaced", payment::receipt).contains("cancelled");
        assertPaid("0");
    }

    @Test
    void aCancellationThatComesTooLateSaysSo() {
        holdBlocks();
        Underway payment = begin(wallet, plan(wallet, "1"));
        node.on(SEND, request -> request.result(Hash.sha3(request.param(0).asText())));

        Underway cancellation = begin(wallet, wallet.sender().planCancel(newest()));
        mine();

        assertFails("Replaced", cancellation::receipt).contains("got into a block first");
        assertThat(payment.receipt().tx()).isEqualTo(payment.hash());
        assertPaid("1");
    }

    @Test
    void aWaiterWhoseNodeLagsStillGetsTheReceiptOfTheFasterCopy() {
        holdBlocks();
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        Underway slow = begin(wallet, plan(wallet, "1"));
        Pipeline beside = Pipeline.through(otherWallet.node(), Journal.in(journal));
        Underway fast = begin(beside, beside.sender().planSpeedUp(newest()));
        mine();
        fast.receipt();
        long asked = node.requests("eth_getTransactionReceipt");
        await().until(() -> slow.outcome().isDone() || node.requests("eth_getTransactionReceipt") > asked + 8);
        node.heal();

        assertThat(slow.receipt().tx()).isEqualTo(fast.hash());
    }

    @Test
    void cancellingAPaymentThatNeverLeftDoesNotSendIt() {
        Transaction unsent = journalledOnly();

        send(wallet, wallet.sender().planCancel(unsent));

        assertThat(states()).containsExactly(State.CONFIRMED, State.REPLACED);
        assertPaid("0");
    }
}
