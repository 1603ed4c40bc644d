package groundswell.wallet.tx;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.wallet.tx.Fate.State;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A faster copy is sent only if it can succeed. */
class SpeedUpTest extends OnJournal {
    private final PaymentReceiver receiver = receiver();

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPaymentIsSimulatedWithoutItsWaitingOriginalAndMadeOnce(boolean nodeHasSimulateV1) {
        Transaction waiting = waitingTokenPayment();
        if (!nodeHasSimulateV1) {
            node.on("eth_simulateV1", request -> request.error(403, -32601, "rpc method is unsupported"));
        }
        letPass(Duration.ofMinutes(10));

        Plan faster = wallet.sender().planSpeedUp(waiting);
        assertThat(faster.fullySimulated()).isTrue();
        Underway copy = begin(wallet, faster);
        mine();

        assertThat(copy.receipt().tx()).isEqualTo(copy.hash());
        assertTokensLeft(receiver, "45");
    }

    @ParameterizedTest
    @ValueSource(ints = {19, 25})
    void aPermitThatHasExpiredOrIsAboutToIsRefusedAndCanBeCancelled(int minutes) {
        Transaction waiting = waitingTokenPayment();
        letPass(Duration.ofMinutes(minutes));

        assertRefused("PermitExpired", () -> wallet.sender().planSpeedUp(waiting))
                .contains("Cancel");

        assertThat(node.requests(SEND)).isOne();
        Underway cancellation = begin(wallet, wallet.sender().planCancel(waiting));
        mine();
        assertThat(cancellation.receipt().succeeded()).isTrue();
        assertTokensLeft(receiver, "50");
    }

    @Test
    void aPermitThatExpiresDuringTheReviewIsNotSent() {
        Plan faster = wallet.sender().planSpeedUp(waitingTokenPayment());
        letPass(Duration.ofMinutes(25));
        mineWhateverIsSent();

        assertRefused("PermitExpired", () -> send(wallet, faster));
        assertThat(node.requests(SEND)).isOne();
    }

    @Test
    void anExpiredPermitThatTheNodeLostIsDroppedAndThePaymentCanBeMadeAnewOnce() {

        Transaction lost = journalledOnly(plan(receiver.payTokens("5")));
        letPass(Duration.ofMinutes(25));

        assertThat(states()).containsExactly(State.DROPPED);
        assertThat(newest().fate().reason()).contains("permit ran out");
        send(wallet, plan(receiver.payTokens("5")));

        assertThat(newest().nonce()).isEqualTo(lost.nonce());
        assertTokensLeft(receiver, "45");
    }

    @Test
    void aCallThatWouldNowFailIsRefusedWithItsReason() {
        Transaction waiting = paymentToAReceiverThatThenCloses();

        assertRefused("WouldFail", () -> wallet.sender().planSpeedUp(waiting))
                .contains(PaymentReceiver.CLOSED, "cancel it instead");
    }

    @Test
    void tooLittleEthIsSaidInPlaceOfTheSimulationsComplaint() {
        Transaction waiting = journalledOnly();
        setEth(rpc, payer, "0.5");

        assertRefused("NoEthForFee", () -> wallet.sender().planSpeedUp(waiting));
    }

    @Test
    void behindAnotherWaitingTransactionTheSimulationClaimsLess() {
        holdBlocks();
        leftWaiting(plan(wallet, "1"));
        Transaction failing = paymentToAReceiverThatThenCloses();
        Transaction sound = leftWaiting(plan(wallet, "2"));

        assertRefused("WouldFail", () -> wallet.sender().planSpeedUp(failing)).contains("An earlier transaction");
        assertThat(wallet.sender().planSpeedUp(sound).fullySimulated()).isFalse();
    }

    @Test
    void anOriginalThatGoesThroughDuringTheSimulationIsNotSaidToFail() {
        Transaction waiting = waitingTokenPayment();
        node.once("eth_simulateV1", request -> {
            mine();
            ((ArrayNode) request.body().get("params")).set(1, "latest");
            ((ObjectNode) request.body().at("/params/0/blockStateCalls/0")).remove("blockOverrides");
            return request.forward();
        });

        assertRefused("NotPending", () -> wallet.sender().planSpeedUp(waiting));
        assertTokensLeft(receiver, "45");
    }

    @Test
    void aDroppedPaymentThatWasMadeAnewUnderAnotherNonceIsNotRevived() {
        holdBlocks();
        Transaction before = leftWaiting(plan(wallet, "2"));
        Transaction dropped = leftWaiting(plan(wallet, "1"));
        node.on(SEND, request -> request.error(-32000, "txpool is full"));
        rpc.result("anvil_dropAllTransactions");
        assertThat(states()).containsExactly(State.DROPPED, State.DROPPED);
        node.heal();
        Plan reviewedEarlier = wallet.sender().planSpeedUp(dropped);
        mineWhateverIsSent();
        pay(wallet, "1");
        assertThat(newest().nonce()).isEqualTo(before.nonce());

        assertRefused("AlreadySent", () -> send(wallet, reviewedEarlier));
        assertRefused("AlreadySent", () -> wallet.sender().planSpeedUp(dropped));
        assertPaid("1");
    }

    private Transaction waitingTokenPayment() {
        Plan payment = plan(receiver.payTokens("5"));
        holdBlocks();
        return leftWaiting(payment);
    }

    private Transaction paymentToAReceiverThatThenCloses() {
        holdBlocks();
        Transaction waiting = leftWaiting(plan(receiver.payEth("1")));
        letPass(Duration.ofDays(31));
        return waiting;
    }

    private void mineWhateverIsSent() {
        node.on(SEND, request -> {
            JsonNode reply = request.forward();
            mine();
            return reply;
        });
    }
}
