package groundswell.app.funding;

import static groundswell.app.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.wallet.money.Asset;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Transaction;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A faster copy is sent only if it can succeed. */
class SpeedUpTest extends OnJournal {
    private final Campaign inEth = on.launch(on.fund(Asset.ETH), on.account(), "10");

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPledgeIsSimulatedWithoutItsWaitingOriginalAndMadeOnce(boolean nodeHasSimulateV1) {
        Transaction waiting = waitingPledge();
        if (!nodeHasSimulateV1) {
            node.on("eth_simulateV1", request -> request.error(403, -32601, "rpc method is unsupported"));
        }
        letPass(Duration.ofMinutes(10));

        Proposal faster = chain.payments().speedUp(waiting);
        assertThat(faster.plan().fullySimulated()).isTrue();
        Underway copy = begin(chain, faster);
        mine();

        assertThat(copy.receipt().tx()).isEqualTo(copy.hash());
        assertTokensLeft("45");
    }

    @ParameterizedTest
    @ValueSource(ints = {19, 25})
    void aPermitThatHasExpiredOrIsAboutToIsRefusedAndCanBeCancelled(int minutes) {
        Transaction waiting = waitingPledge();
        letPass(Duration.ofMinutes(minutes));

        assertRefused("PermitExpired", () -> chain.payments().speedUp(waiting)).contains("Cancel");

        assertThat(node.requests(SEND)).isOne();
        Underway cancellation = begin(chain, chain.payments().cancel(waiting));
        mine();
        assertThat(cancellation.receipt().succeeded()).isTrue();
        assertTokensLeft("50");
    }

    @Test
    void aPermitIsFoundInACallThatHasTextToo() {
        Campaign campaign = on.seenBy(payer, tokenCampaign());
        Transaction waiting =
                journalledOnly(chain.campaigns().pledge(campaign, on.token().of("5"), new PledgeNote("Zoë", "Go on")));
        letPass(Duration.ofMinutes(19));

        assertRefused("PermitExpired", () -> chain.payments().speedUp(waiting));
    }

    @Test
    void aPermitThatExpiresDuringTheReviewIsNotSent() {
        Proposal faster = chain.payments().speedUp(waitingPledge());
        letPass(Duration.ofMinutes(25));
        mineWhateverIsSent();

        assertRefused("PermitExpired", () -> faster.send(chain.sender(), payer, Progress.UNWATCHED));
        assertThat(node.requests(SEND)).isOne();
    }

    @Test
    void anExpiredPermitThatTheNodeLostIsDroppedAndThePledgeCanBeMadeAnewOnce() {
        Campaign campaign = tokenCampaign();
        Transaction lost = journalledOnly(tokenPledge(campaign));
        letPass(Duration.ofMinutes(25));

        assertThat(statuses()).containsExactly(Status.DROPPED);
        assertThat(newest().fate().reason()).contains("permit ran out");
        tokenPledge(campaign).send(chain.sender(), payer, Progress.UNWATCHED);

        assertThat(newest().nonce()).isEqualTo(lost.nonce());
        assertTokensLeft("45");
    }

    @Test
    void aCallThatWouldNowFailIsRefusedWithItsReason() {
        Transaction waiting = pledgeToACampaignThatThenEnds();

        assertRefused("WouldFail", () -> chain.payments().speedUp(waiting)).contains("has ended", "cancel it instead");
    }

    @Test
    void tooLittleEthIsSaidInPlaceOfTheSimulationsComplaint() {
        Transaction waiting = journalledOnly();
        on.setEth(payer.address(), Asset.ETH.of("0.5"));

        assertRefused("NoEthForFee", () -> chain.payments().speedUp(waiting));
    }

    @Test
    void behindAnotherWaitingTransactionTheSimulationClaimsLess() {
        holdBlocks();
        leftWaiting(propose(chain, "1"));
        Transaction failing = pledgeToACampaignThatThenEnds();
        Transaction sound = leftWaiting(propose(chain, "2"));

        assertRefused("WouldFail", () -> chain.payments().speedUp(failing)).contains("An earlier transaction");
        assertThat(chain.payments().speedUp(sound).plan().fullySimulated()).isFalse();
    }

    @Test
    void anOriginalThatGoesThroughDuringTheSimulationIsNotSaidToFail() {
        Transaction waiting = waitingPledge();
        node.once("eth_simulateV1", request -> {
            mine();
            ((ArrayNode) request.body().get("params")).set(1, "latest");
            ((ObjectNode) request.body().at("/params/0/blockStateCalls/0")).remove("blockOverrides");
            return request.forward();
        });

        assertRefused("NotPending", () -> chain.payments().speedUp(waiting));
        assertTokensLeft("45");
    }

    @Test
    void aDroppedPaymentThatWasMadeAnewUnderAnotherNonceIsNotRevived() {
        holdBlocks();
        Transaction before = leftWaiting(propose(chain, "2"));
        Transaction dropped = leftWaiting(propose(chain, "1"));
        node.on(SEND, request -> request.error(-32000, "txpool is full"));
        rpc.result("anvil_dropAllTransactions");
        assertThat(statuses()).containsExactly(Status.DROPPED, Status.DROPPED);
        node.heal();
        Proposal reviewedEarlier = chain.payments().speedUp(dropped);
        mineWhateverIsSent();
        pay(chain, "1");
        assertThat(newest().nonce()).isEqualTo(before.nonce());

        assertRefused("AlreadySent", () -> reviewedEarlier.send(chain.sender(), payer, Progress.UNWATCHED));
        assertRefused("AlreadySent", () -> chain.payments().speedUp(dropped));
        assertPaid("1");
    }

    private Transaction waitingPledge() {
        Proposal pledge = tokenPledge(tokenCampaign());
        holdBlocks();
        return leftWaiting(pledge);
    }

    private Transaction pledgeToACampaignThatThenEnds() {
        holdBlocks();
        Transaction waiting = leftWaiting(chain.campaigns().pledge(on.seenBy(payer, inEth), Asset.ETH.of("1")));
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

    private void assertTokensLeft(String tokens) {
        assertThat(on.balance(on.token(), payer.address())).isEqualTo(on.token().of(tokens));
    }
}
