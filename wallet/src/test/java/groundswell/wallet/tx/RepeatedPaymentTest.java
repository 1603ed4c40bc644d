package groundswell.wallet.tx;

import static groundswell.testing.Failures.assertFails;
import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Fate.State;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** When asking again is the same payment. */
class RepeatedPaymentTest extends OnJournal {
    @Test
    void theSamePaymentIsRefusedWhileItWaitsAndTakenAgainOnceItIsKnownToBeDone() {
        holdBlocks();
        Plan second = plan(wallet, "1");
        Underway first = begin(wallet, plan(wallet, "1"));

        assertRefused("AlreadyPending", () -> send(start(), second));

        rpc.result("evm_setAutomine", true);
        mine();
        first.receipt();
        assertRefused("AlreadySent", () -> pay(wallet, "1"));
        pay(wallet, "1");
        assertPaid("2");
    }

    @Test
    void aDroppedPaymentThatGoesThroughAfterAllIsNotPaidAgainUnawares() {
        node.once(SEND, request -> request.error(-32000, "txpool is full"));
        assertFails("NodeRejected", () -> pay(wallet, "1"));
        rpc.result(SEND, newest().signed());

        assertRefused("AlreadySent", () -> pay(wallet, "1")).contains("Nothing new was signed");

        assertThat(states()).containsExactly(State.CONFIRMED);
        assertPaid("1");
    }

    @Test
    void aPaymentThatLandedThoughItWasTurnedDownIsNotRepeatedWhileTheNodeHidesIt() {
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        node.on("eth_getTransactionByHash", request -> request.result(null));
        node.once(SEND, request -> {
            request.forward();
            return request.error(-32000, "nonce too low");
        });
        assertRefused("NonceTaken", () -> pay(wallet, "1"));

        assertRefused("AlreadyPending", () -> pay(wallet, "1"));

        assertPaid("1");
    }

    @Test
    void anOldPaymentThatTheNodeHasPrunedIsUnknownAndHoldsUpOneRepeat() throws IOException {
        forgottenPayment();

        assertThat(states()).containsExactly(State.UNKNOWN);
        assertRefused("AlreadySent", () -> pay(wallet, "1")).contains("may have gone through");
        pay(wallet, "1");
    }

    @Test
    void aPaymentThatWentThroughHoldsUpARepeatUntilItsLivingProcessHasToldOfIt() {
        send(wallet, plan(wallet, "1"));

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
        assertFails("NodeRejected", () -> pay(wallet, "1"));
        node.on(SEND, request -> request.error(-32000, "a second copy was signed"));

        assertRefused("AlreadyPending", () -> pay(wallet, "1"));
        assertThat(node.requests(SEND)).isOne();
    }

    @Test
    void aCommandDoesNotWaitForAPaymentWhoseFateIsUnknown() throws IOException {
        forgottenPayment();
        assertThat(states()).containsExactly(State.UNKNOWN);
        wallet.tracker().close();

        assertThat(wallet.sender().resume(plan(wallet, "1"), Progress.UNWATCHED))
                .isEmpty();
    }

    @Test
    void aSampleAccountMayMakeTheSamePaymentTwice() {
        for (int times = 0; times < 2; times++) {
            wallet.sender().send(plan(wallet, "1"), payer, Progress.UNWATCHED);
        }

        assertPaid("2");
    }

    @Test
    void aCallWhoseDataDiffersEachTimeIsResumedByItsIdentity() {
        Transaction first = journalledOnly(identified("0x01"));

        assertThat(wallet.sender().resume(identified("0x02"), Progress.UNWATCHED))
                .map(Receipt::tx)
                .contains(first.hash());
        assertPaid("1");
    }

    private Plan identified(String data) {
        Intent intent = Intent.of(new Call(payee, Asset.ETH.of("1").units(), data), PaymentReceiver::explain);
        return plan(intent.identifiedBy("0x"));
    }
}
