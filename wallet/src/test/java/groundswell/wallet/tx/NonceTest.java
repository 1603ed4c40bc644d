package groundswell.wallet.tx;

import static groundswell.testing.Failures.assertFails;
import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Fate.State;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.Hash;

/** Which nonce a payment gets, beside other processes and other wallets. */
class NonceTest extends OnJournal {
    @Test
    void paymentsInFlightFromTwoProcessesGetSuccessiveNoncesThoughTheNodeCountsNone() {
        holdBlocks();
        node.on(
                "eth_getTransactionCount",
                request -> request.param(1).asText().equals("pending") ? request.result("0x0") : request.forward());
        Pipeline beside = start();

        List<Underway> payments = List.of(
                begin(wallet, plan(wallet, "1")), begin(beside, plan(beside, "2")), begin(wallet, plan(wallet, "4")));
        mine();

        assertThat(payments).map(Underway::receipt).allMatch(Receipt::succeeded);
        assertThat(wallet.tracker().transactions()).map(Transaction::nonce).containsExactly(2L, 1L, 0L);
        assertPaid("7");
    }

    @Test
    void aRefusedSendIsDroppedForGoodAndLeavesNoGap() {
        node.once(SEND, request -> request.error(-32000, "txpool is full"));
        assertFails("NodeRejected", () -> pay(wallet, "1"));
        assertThat(states()).containsExactly(State.DROPPED);

        pay(wallet, "2");

        assertThat(states()).containsExactly(State.CONFIRMED, State.DROPPED);
        assertThat(wallet.tracker().transactions()).map(Transaction::nonce).containsExactly(0L, 0L);
        assertThat(wallet.tracker().transactions().get(1).fate().reason()).contains("txpool is full");
        assertPaid("2");
    }

    @Test
    void anotherWalletMayUseTheAccountBetweenPayments() {
        pay(wallet, "1");
        otherWallet.send(payer, Call.of(payee, "0x"));
        pay(wallet, "2");

        assertThat(wallet.tracker().transactions()).map(Transaction::nonce).containsExactly(2L, 0L);
    }

    @Test
    void aNonceThatAnotherWalletTakesFirstIsRefusedAndTheNextTryWorks() {
        node.once(SEND, request -> {
            otherWallet.send(payer, Call.of(payee, "0x"));
            return request.forward();
        });

        assertRefused("NonceTaken", () -> pay(wallet, "1"));
        pay(wallet, "1");

        assertPaid("1");
    }

    @Test
    void aPaymentWhoseNonceAnotherWalletUsesWhileItWaitsIsReplaced() {
        node.on(SEND, request -> request.result(Hash.sha3(request.param(0).asText())));
        Underway payment = begin(wallet, plan(wallet, "1"));

        otherWallet.send(payer, Call.of(payee, "0x"));

        assertFails("Replaced", payment::receipt).contains("another wallet");
        assertThat(states()).containsExactly(State.REPLACED);
        assertPaid("0");
    }

    @Test
    void aNodeThatLacksTheLastPaymentDoesNotGetItsNonceUsedAgain() {
        pay(wallet, "1");
        String hidden = newest().hash();
        node.on(
                "eth_getTransactionByHash",
                request -> request.param(0).asText().equals(hidden) ? request.result(null) : request.forward());
        node.on(
                "eth_getTransactionCount",
                request -> request.param(1).asText().equals("pending") ? request.result("0x0") : request.forward());

        pay(wallet, "2");

        assertThat(newest().nonce()).isOne();
        assertPaid("3");
    }
}
