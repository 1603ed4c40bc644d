package groundswell.wallet.tx;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.wallet.tx.Fate.State;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Geth keeps one waiting transaction of an EIP-7702 account, and refuses the next. */
class DelegatedAccountTest extends OnJournal {
    private static final String IN_FLIGHT = "in-flight transaction limit reached for delegated accounts";
    private static final String GAPPED = "gapped-nonce tx from delegated accounts";

    @BeforeEach
    void delegate() {
        rpc.result("anvil_setCode", payer.address().hex(), "0xef0100" + "77".repeat(20));
    }

    @ParameterizedTest
    @ValueSource(strings = {IN_FLIGHT, GAPPED})
    void aPaymentGoesOnWhenThePoolIsSlowToLetGoOfItsApproval(String refusal) {
        PaymentReceiver receiver = receiver();
        Plan payment = plan(receiver.payTokens("5"));
        node.on(
                SEND,
                request -> List.of(2L, 3L, 4L).contains(node.requests(SEND))
                        ? request.error(-32000, refusal)
                        : request.forward());

        send(wallet, payment);

        assertThat(states()).containsExactly(State.CONFIRMED, State.CONFIRMED);
        assertTokensLeft(receiver, "45");
    }

    @Test
    void aSecondPaymentSaysWhatItWaitsForAndFollowsTheFirst() {
        holdBlocks();
        Underway first = begin(wallet, plan(wallet, "1"));
        node.on(
                SEND,
                request -> wallet.node().minedCount(payer.address()) == 0
                        ? request.error(-32000, IN_FLIGHT)
                        : request.forward());

        Underway second = begin(wallet, plan(wallet, "2"));
        await().until(() -> newest().fate().reason().contains("one transaction of this account at a time"));
        assertRefused("AlreadyPending", () -> pay(wallet, "2"));
        mine();
        first.receipt();
        await().until(() -> wallet.node().knows(second.hash()));
        mine();

        assertThat(second.receipt().tx()).isEqualTo(second.hash());
        assertPaid("3");
    }
}
