package groundswell.wallet.tx;

import static groundswell.testing.Failures.assertFails;
import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.testing.FaultyNode;
import groundswell.wallet.node.Receipt;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What can happen to a payment of 1 ETH between its review and its receipt. */
class SenderTest extends OnJournal {
    @BeforeEach
    void keepTheJournalInMemory() {
        wallet = Pipeline.through(node.client(), Journal.inMemory());
    }

    @Test
    void aTransactionIsOfTypeTwoAndBoundToTheChain() {
        JsonNode sent = rpc.result("eth_getTransactionByHash", send(review()).tx());

        assertThat(sent.get("type").asText()).isEqualTo("0x2");
        assertThat(Long.decode(sent.get("chainId").asText())).isEqualTo(CHAIN_ID);
        assertPaidTimes(1);
    }

    @Test
    void aPlanIsCarriedOutOnce() {
        Plan plan = review();
        send(plan);

        assertRefused("AlreadySent", () -> send(plan));
        assertPaidTimes(1);
    }

    @Test
    void plansSentAtOnceByOneAccountAllArrive() {
        List<CompletableFuture<Receipt>> sending =
                Stream.of("0.1", "0.4", "1.5", "2").map(amount -> plan(wallet, amount)).toList().stream()
                        .map(plan -> CompletableFuture.supplyAsync(() -> send(plan), task -> new Thread(task).start()))
                        .toList();

        assertThat(sending).map(CompletableFuture::join).allMatch(Receipt::succeeded);
        assertPaidTimes(4);
    }

    @Test
    void anotherAccountCannotSignAPlan() {
        assertRefused("WrongAccount", () -> wallet.sender().send(review(), account(), Progress.UNWATCHED));
        assertPaidTimes(0);
    }

    @Test
    void aNodeThatChangedItsChainSinceTheReviewIsRefused() {
        Plan plan = review();
        node.on("eth_chainId", request -> request.result("0x1"));

        assertRefused("WrongChain", () -> send(plan));
        assertPaidTimes(0);
    }

    @Test
    void tooLittleEthForTheFeeIsSaidAtTheReview() {
        for (String balance : List.of("1", "1.000000000000000001")) {
            setEth(rpc, payer, balance);
            assertRefused("NoEthForFee", this::review).contains(balance + " ETH");
        }
        setEth(rpc, payer, "0");
        assertRefused("NoEthForFee", () -> plan(wallet, "0"));
    }

    @Test
    void ethSpentSinceTheReviewIsSaidBeforeSigning() {
        Plan plan = review();
        setEth(rpc, payer, "0.5");

        assertRefused("NoEthForFee", () -> send(plan));
        assertThat(node.requests(SEND)).isZero();
    }

    @Test
    void aFeeThatOutgrewTheReviewIsSaidInsteadOfLeavingTheTransactionStuck() {
        Plan plan = review();
        node.on("eth_getBlockByNumber", request -> {
            JsonNode reply = request.forward();
            ((ObjectNode) reply.get("result")).put("baseFeePerGas", "0xffffffffff");
            return reply;
        });

        assertRefused("Outdated", () -> send(plan));
        assertPaidTimes(0);
    }

    @Test
    void aLostReplyAndThreeNullReceiptsPayOnce() {
        node.once(SEND, request -> {
            request.forward();
            return request.hangUp();
        });
        AtomicInteger polls = new AtomicInteger();
        node.on("eth_getTransactionReceipt", poll -> polls.incrementAndGet() <= 3 ? poll.result(null) : poll.forward());

        assertThat(send(review()).succeeded()).isTrue();
        assertThat(node.requests(SEND)).isOne();
        assertPaidTimes(1);
    }

    @Test
    void aTransactionLostOnItsWayIsSentAgain() {
        node.once(SEND, FaultyNode.Request::hangUp);

        assertThat(send(review()).succeeded()).isTrue();
        assertPaidTimes(1);
    }

    @Test
    void anErrorForATransactionThatDidArriveIsNotAFailure() {
        node.once(SEND, request -> {
            request.forward();
            return request.error(-32000, "already known");
        });

        assertThat(send(review()).succeeded()).isTrue();
        assertPaidTimes(1);
    }

    @Test
    void aTransactionThatArrivedIsNotReportedFailedBecauseTheNodeStumblesTwice() {
        node.once(SEND, request -> {
            request.forward();
            node.once("eth_getTransactionByHash", FaultyNode.Request::hangUp);
            return request.error(-32603, "upstream timed out");
        });

        assertThat(send(review()).succeeded()).isTrue();
        assertPaidTimes(1);
    }

    @Test
    void aTransactionThatTheNodeTurnsDownIsReportedWithoutItsBytes() {
        node.on(
                SEND,
                request -> request.error(
                        -32000, "pool is full: " + request.param(0).asText()));

        assertFails("NodeRejected", () -> send(review()))
                .contains("pool is full")
                .doesNotContain("0x");
        assertPaidTimes(0);
    }

    private Plan review() {
        return plan(wallet, "1");
    }

    private Receipt send(Plan plan) {
        return wallet.sender().send(plan, payer, Progress.UNWATCHED);
    }

    private void assertPaidTimes(int times) {
        assertThat(otherWallet.node().nextNonce(payer.address())).isEqualTo(times);
        assertPaid(Integer.toString(times));
    }
}
