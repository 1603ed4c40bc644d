package groundswell.app.funding;

import static groundswell.app.testing.Failures.assertFails;
import static groundswell.app.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.testing.FaultyNode;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Plan;
import groundswell.wallet.tx.Progress;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** What can happen to a pledge of 1 ETH between its review and its receipt. */
@Timeout(120)
class SendingTest {
    private static final String SEND = "eth_sendRawTransaction";
    private static final Amount ONE_ETH = Asset.ETH.of("1");

    private final TestChain on = TestChain.shared();

    @AutoClose
    private final FaultyNode node = on.proxy();

    private final Chain chain = node.chain();
    private final Signer creator = on.account();
    private final Signer backer = on.account();
    private final Campaign campaign = on.seenBy(backer, on.launch(on.fund(Asset.ETH), creator, "10"));

    @Test
    void aTransactionIsOfTypeTwoAndBoundToTheChain() {
        JsonNode sent =
                on.rpc().result("eth_getTransactionByHash", send(review()).tx());

        assertThat(sent.get("type").asText()).isEqualTo("0x2");
        assertThat(Long.decode(sent.get("chainId").asText())).isEqualTo(31_337);
        assertPaid(1);
    }

    @Test
    void aPlanIsCarriedOutOnce() {
        Plan plan = review();
        send(plan);

        assertRefused("AlreadySent", () -> send(plan));
        assertPaid(1);
    }

    @Test
    void plansSentAtOnceByOneAccountAllArrive() {
        List<CompletableFuture<Receipt>> sending = Stream.of("0.1", "0.4", "1.5", "2")
                .map(amount ->
                        chain.campaigns().pledge(campaign, Asset.ETH.of(amount)).plan())
                .toList()
                .stream()
                .map(plan -> CompletableFuture.supplyAsync(() -> send(plan), task -> new Thread(task).start()))
                .toList();

        assertThat(sending).map(CompletableFuture::join).allMatch(Receipt::succeeded);
        assertPaid(4);
    }

    @Test
    void anotherAccountCannotSignAPlan() {
        assertRefused("WrongAccount", () -> chain.sender().send(review(), creator, Progress.UNWATCHED));
        assertPaid(0);
    }

    @Test
    void aNodeThatChangedItsChainSinceTheReviewIsRefused() {
        Plan plan = review();
        node.on("eth_chainId", request -> request.result("0x1"));

        assertRefused("WrongChain", () -> send(plan));
        assertPaid(0);
    }

    @Test
    void tooLittleEthForTheFeeIsSaidAtTheReview() {
        for (String balance : List.of("1", "1.000000000000000001")) {
            on.setEth(backer.address(), Asset.ETH.of(balance));
            assertRefused("NoEthForFee", this::review).contains(balance + " ETH");
        }
        on.setEth(creator.address(), Asset.ETH.zero());
        assertRefused("NoEthForFee", () -> chain.campaigns().callOff(on.seenBy(creator, campaign)));
    }

    @Test
    void ethSpentSinceTheReviewIsSaidBeforeSigning() {
        Plan plan = review();
        on.setEth(backer.address(), Asset.ETH.of("0.5"));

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
        assertPaid(0);
    }

    @Test
    void aCampaignThatEndedSinceTheReviewIsRefusedForFree() {
        Plan plan = review();
        on.skipPast(campaign.end());

        assertRefused("WrongPhase", () -> send(plan)).contains("has ended");
        assertPaid(0);
    }

    @Test
    void aTransactionThatFailsInItsBlockSaysWhyAndCostsOnlyItsFee() {
        node.once(SEND, request -> {
            on.sign(creator, on.campaigns().callOff(on.seenBy(creator, campaign)));
            return request.forward();
        });

        assertFails("WrongPhase", () -> send(review()))
                .contains("called off", "only its fee")
                .doesNotContain("0x");
        assertThat(on.balance(Asset.ETH, backer.address())).isGreaterThan(Asset.ETH.of("99.99"));
    }

    @Test
    void theGasSufficesWhenTheOnlyOtherBackerLeavesBeforeTheBlock() {
        Asset token = on.token();
        Campaign inTokens = on.launch(on.fund(token), creator, "1000");
        Signer leaver = on.backer(inTokens, "5");
        Signer joiner = on.account(token.of("50"));
        Plan plan = chain.campaigns()
                .pledge(on.seenBy(joiner, inTokens), token.of("20"))
                .plan();
        node.once(SEND, request -> {
            on.sign(leaver, on.campaigns().unpledge(on.seenBy(leaver, inTokens), token.of("5")));
            return request.forward();
        });

        chain.sender().send(plan, joiner, Progress.UNWATCHED);

        assertThat(on.balance(token, inTokens.fund().address())).isEqualTo(token.of("20"));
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
        assertPaid(1);
    }

    @Test
    void aTransactionLostOnItsWayIsSentAgain() {
        node.once(SEND, FaultyNode.Request::hangUp);

        assertThat(send(review()).succeeded()).isTrue();
        assertPaid(1);
    }

    @Test
    void anErrorForATransactionThatDidArriveIsNotAFailure() {
        node.once(SEND, request -> {
            request.forward();
            return request.error(-32000, "already known");
        });

        assertThat(send(review()).succeeded()).isTrue();
        assertPaid(1);
    }

    @Test
    void aTransactionThatArrivedIsNotReportedFailedBecauseTheNodeStumblesTwice() {
        node.once(SEND, request -> {
            request.forward();
            node.once("eth_getTransactionByHash", FaultyNode.Request::hangUp);
            return request.error(-32603, "upstream timed out");
        });

        assertThat(send(review()).succeeded()).isTrue();
        assertPaid(1);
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
        assertPaid(0);
    }

    private Plan review() {
        return chain.campaigns().pledge(campaign, ONE_ETH).plan();
    }

    private Receipt send(Plan plan) {
        return chain.sender().send(plan, backer, Progress.UNWATCHED);
    }

    private void assertPaid(int times) {
        assertThat(on.sentBy(backer)).isEqualTo(times);
        assertThat(on.balance(Asset.ETH, campaign.fund().address())).isEqualTo(Asset.ETH.of(Integer.toString(times)));
    }
}
