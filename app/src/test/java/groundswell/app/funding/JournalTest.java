package groundswell.app.funding;

import static groundswell.app.testing.Failures.assertFails;
import static groundswell.app.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.devnet.Devnet;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Journal;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Transaction;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.web3j.crypto.Hash;

/** The fate of payments. */
class JournalTest extends OnJournal {
    @Test
    void whatIsSignedIsWhatWasReviewedAndIsOnDiskBeforeItLeaves() {
        Proposal proposal = propose(chain, "1");
        List<String> onDisk = new ArrayList<>();
        node.once(SEND, request -> {
            start().tracker().transactions().forEach(tx -> onDisk.add(tx.signed()));
            return request.forward();
        });

        Receipt receipt = proposal.send(chain.sender(), payer, Progress.UNWATCHED);

        JsonNode sent = rpc.result("eth_getTransactionByHash", receipt.tx());
        assertThat(onDisk).map(Hash::sha3).containsExactly(receipt.tx());
        assertThat(sent.get("to").asText()).isEqualTo(payee.hex());
        assertThat(number(sent, "value"))
                .isEqualTo(proposal.transfer().orElseThrow().amount().units());
        assertThat(number(sent, "gas").multiply(number(sent, "maxFeePerGas")))
                .isEqualTo(proposal.plan().highestFee().units());
        assertThat(newest().title()).isEqualTo(proposal.title());
        assertThat(newest().fate().fee()).isEqualTo(receipt.fee());
    }

    @Test
    void aPaymentIsPendingThenConfirmedThenPendingAfterAReorganisationThenFinal() {
        holdBlocks();
        Underway payment = begin(chain, propose(chain, "1"));
        assertThat(statuses()).containsExactly(Status.PENDING);
        mine();
        chain.tracker().told(payment.receipt().tx());
        assertThat(statuses()).containsExactly(Status.CONFIRMED);

        rpc.result("anvil_reorg", 1, List.of());
        assertPaid("0");
        assertThat(statuses()).containsExactly(Status.PENDING);
        mine();
        assertThat(statuses()).containsExactly(Status.CONFIRMED);
        assertThat(newest().isNews()).isFalse();

        rpc.result("anvil_mine", 64);
        assertThat(statuses()).containsExactly(Status.FINAL);
        assertThat(newest().hash()).isEqualTo(payment.hash());
        assertPaid("1");
    }

    @Test
    void aLaggingNodeDoesNotTakeAConfirmationBack() {
        pay(chain, "1");
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        AtomicInteger asked = new AtomicInteger();
        node.on(
                "eth_getTransactionCount",
                request -> asked.incrementAndGet() <= 6 ? request.result("0x0") : request.forward());

        assertThat(statuses()).containsExactly(Status.CONFIRMED);
        assertThat(node.requests(SEND)).isOne();
    }

    @Test
    void theSamePaymentIsRefusedWhileItWaitsAndTakenAgainOnceItIsKnownToBeDone() {
        holdBlocks();
        Proposal second = propose(chain, "1");
        Underway first = begin(chain, propose(chain, "1"));

        assertRefused("AlreadyPending", () -> second.send(start().sender(), payer, Progress.UNWATCHED));

        rpc.result("evm_setAutomine", true);
        mine();
        first.receipt();
        assertRefused("AlreadySent", () -> pay(chain, "1"));
        pay(chain, "1");
        assertPaid("2");
    }

    @Test
    void paymentsInFlightFromTwoProcessesGetSuccessiveNoncesThoughTheNodeCountsNone() {
        holdBlocks();
        node.on(
                "eth_getTransactionCount",
                request -> request.param(1).asText().equals("pending") ? request.result("0x0") : request.forward());
        Chain beside = start();

        List<Underway> payments = List.of(
                begin(chain, propose(chain, "1")),
                begin(beside, propose(beside, "2")),
                begin(chain, propose(chain, "4")));
        mine();

        assertThat(payments).map(Underway::receipt).allMatch(Receipt::succeeded);
        assertThat(chain.tracker().transactions()).map(Transaction::nonce).containsExactly(2L, 1L, 0L);
        assertPaid("7");
    }

    @Test
    void aRefusedSendIsDroppedForGoodAndLeavesNoGap() {
        node.once(SEND, request -> request.error(-32000, "txpool is full"));
        assertFails("NodeRejected", () -> pay(chain, "1"));
        assertThat(statuses()).containsExactly(Status.DROPPED);

        pay(chain, "2");

        assertThat(statuses()).containsExactly(Status.CONFIRMED, Status.DROPPED);
        assertThat(chain.tracker().transactions()).map(Transaction::nonce).containsExactly(0L, 0L);
        assertThat(chain.tracker().transactions().get(1).fate().reason()).contains("txpool is full");
        assertPaid("2");
    }

    @Test
    void aDroppedPaymentThatGoesThroughAfterAllIsNotPaidAgainUnawares() {
        node.once(SEND, request -> request.error(-32000, "txpool is full"));
        assertFails("NodeRejected", () -> pay(chain, "1"));
        rpc.result(SEND, newest().signed());

        assertRefused("AlreadySent", () -> pay(chain, "1")).contains("Nothing new was signed");

        assertThat(statuses()).containsExactly(Status.CONFIRMED);
        assertPaid("1");
    }

    @Test
    void aPaymentThatTheNodeLostAndWillNotTakeBackIsDropped() {
        holdBlocks();
        Underway payment = begin(chain, propose(chain, "1"));
        node.on(SEND, request -> request.error(-32000, "insufficient funds"));
        rpc.result("anvil_dropTransaction", payment.hash());

        assertFails("Dropped", payment::receipt).contains("insufficient funds");
        assertThat(statuses()).containsExactly(Status.DROPPED);
    }

    @Test
    void anotherWalletMayUseTheAccountBetweenPayments() {
        pay(chain, "1");
        on.send(payer, Call.of(payee, "0x"));
        pay(chain, "2");

        assertThat(chain.tracker().transactions()).map(Transaction::nonce).containsExactly(2L, 0L);
    }

    @Test
    void aNonceThatAnotherWalletTakesFirstIsRefusedAndTheNextTryWorks() {
        node.once(SEND, request -> {
            on.send(payer, Call.of(payee, "0x"));
            return request.forward();
        });

        assertRefused("NonceTaken", () -> pay(chain, "1"));
        pay(chain, "1");

        assertPaid("1");
    }

    @Test
    void aPaymentWhoseNonceAnotherWalletUsesWhileItWaitsIsReplaced() {
        node.on(SEND, request -> request.result(Hash.sha3(request.param(0).asText())));
        Underway payment = begin(chain, propose(chain, "1"));

        on.send(payer, Call.of(payee, "0x"));

        assertFails("Replaced", payment::receipt).contains("another wallet");
        assertThat(statuses()).containsExactly(Status.REPLACED);
        assertPaid("0");
    }

    @Test
    void aUsedNonceWithNoReceiptStaysPendingAndIsNotSentAgain() {
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        node.on("eth_getTransactionByHash", request -> request.result(null));
        Underway payment = begin(chain, propose(chain, "1"));

        for (int poll = 0; poll < 3; poll++) {
            assertThat(statuses()).containsExactly(Status.PENDING);
        }
        node.heal();

        assertThat(payment.receipt().succeeded()).isTrue();
        assertThat(node.requests(SEND)).isOne();
    }

    @Test
    void aSpedUpPaymentIsMadeOnceAndBothWaitersGetItsReceipt() {
        holdBlocks();
        Underway slow = begin(chain, propose(chain, "1"));
        Transaction original = newest();
        Chain beside = start();

        Underway fast = begin(beside, beside.payments().speedUp(original));
        mine();

        assertThat(slow.receipt().tx())
                .isEqualTo(fast.hash())
                .isEqualTo(fast.receipt().tx())
                .isNotEqualTo(slow.hash());
        assertThat(statuses()).containsExactly(Status.CONFIRMED, Status.REPLACED);
        assertThat(newest().title()).isEqualTo(original.title());
        assertRefused("NotPending", () -> chain.payments().cancel(original));
        assertPaid("1");
    }

    @Test
    void aCancelledPaymentIsNotMade() {
        holdBlocks();
        Underway payment = begin(chain, propose(chain, "1"));

        Underway cancellation = begin(chain, chain.payments().cancel(newest()));
        mine();

        assertThat(cancellation.receipt().succeeded()).isTrue();
        assertFails("Replaced", payment::receipt).contains("cancelled");
        assertPaid("0");
    }

    @Test
    void aCancellationThatComesTooLateSaysSo() {
        holdBlocks();
        Underway payment = begin(chain, propose(chain, "1"));
        node.on(SEND, request -> request.result(Hash.sha3(request.param(0).asText())));

        Underway cancellation = begin(chain, chain.payments().cancel(newest()));
        mine();

        assertFails("Replaced", cancellation::receipt).contains("got into a block first");
        assertThat(payment.receipt().tx()).isEqualTo(payment.hash());
        assertPaid("1");
    }

    @Test
    void aFailedTransactionKeepsItsReason() {
        Signer creator = on.account();
        Campaign campaign = on.launch(on.fund(Asset.ETH), creator, "10");
        node.once(SEND, request -> {
            on.sign(creator, on.campaigns().callOff(on.seenBy(creator, campaign)));
            return request.forward();
        });

        assertFails(
                "WrongPhase",
                () -> chain.campaigns()
                        .pledge(on.seenBy(payer, campaign), Asset.ETH.of("1"))
                        .send(chain.sender(), payer, Progress.UNWATCHED));

        assertThat(statuses()).containsExactly(Status.FAILED);
        assertThat(newest().fate().reason()).contains("called off");
    }

    @Test
    void nothingIsSentIfTheJournalCannotBeWritten() throws IOException {
        Path file = Files.writeString(journal.resolve("not-a-folder"), "");
        Chain unwritable = Chain.through(chain.node(), Devnet.CHAIN_ID, Journal.in(file));

        assertFails("CannotWrite", () -> pay(unwritable, "1"));
        assertThat(node.requests(SEND)).isZero();
    }

    @Test
    void aDamagedEntryIsReportedAndKeptAndStopsNothing() throws IOException {
        pay(chain, "1");
        Path file;
        try (Stream<Path> files = Files.list(journal)) {
            file = files.filter(found -> found.toString().endsWith(".json"))
                    .findFirst()
                    .orElseThrow();
        }
        String whole = Files.readString(file);
        for (String damaged : List.of(
                "",
                "null",
                whole.substring(0, 90),
                whole.replace("\"format\" : 1", "\"format\" : 2"),
                whole.replace("\"0x02f8", "\"0x02f9"))) {
            Files.writeString(file, damaged);
            assertThat(start().tracker().damaged()).containsExactly(file);
        }
        String kept = Files.readString(file);

        pay(start(), "2");

        assertThat(file).hasContent(kept);
        assertPaid("3");
    }

    @Test
    void paymentsOfAChainThatWasResetAreNotMadeAgainOnTheNewOne() {
        pay(chain, "1");
        devnet.reset();
        on.setEth(payer.address(), Asset.ETH.of("100"));

        pay(start(), "2");

        assertThat(statuses()).containsExactly(Status.CONFIRMED);
        assertPaid("2");
    }

    @Test
    void aPaymentThatLandedThoughItWasTurnedDownIsNotRepeatedWhileTheNodeHidesIt() {
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        node.on("eth_getTransactionByHash", request -> request.result(null));
        node.once(SEND, request -> {
            request.forward();
            return request.error(-32000, "nonce too low");
        });
        assertRefused("NonceTaken", () -> pay(chain, "1"));

        assertRefused("AlreadyPending", () -> pay(chain, "1"));

        assertPaid("1");
    }

    @Test
    void aWaiterWhoseNodeLagsStillGetsTheReceiptOfTheFasterCopy() {
        holdBlocks();
        node.on("eth_getTransactionReceipt", request -> request.result(null));
        Underway slow = begin(chain, propose(chain, "1"));
        Chain beside = Chain.through(on.chain().node(), Devnet.CHAIN_ID, Journal.in(journal));
        Underway fast = begin(beside, beside.payments().speedUp(newest()));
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

        chain.payments().cancel(unsent).send(chain.sender(), payer, Progress.UNWATCHED);

        assertThat(statuses()).containsExactly(Status.CONFIRMED, Status.REPLACED);
        assertPaid("0");
    }

    @Test
    void anOldPaymentThatTheNodeHasPrunedIsUnknownAndHoldsUpOneRepeat() throws IOException {
        forgottenPayment();

        assertThat(statuses()).containsExactly(Status.UNKNOWN);
        assertRefused("AlreadySent", () -> pay(chain, "1")).contains("may have gone through");
        pay(chain, "1");
    }

    @Test
    void anotherChainWithTheSameIdLeavesAWaitingPaymentAlone() {
        journalledOnly();
        node.on(
                "eth_getBlockByNumber",
                request -> request.param(0).asText().equals("0x0")
                        ? request.result(Map.of("hash", "0x" + "ab".repeat(32)))
                        : request.forward());
        assertThat(statuses()).isEmpty();
        assertPaid("0");

        node.heal();
        chain.tracker().refresh();

        await().until(() -> statuses().equals(List.of(Status.CONFIRMED)));
        assertPaid("1");
    }

    private static BigInteger number(JsonNode json, String field) {
        return new BigInteger(json.get(field).asText().substring(2), 16);
    }
}
