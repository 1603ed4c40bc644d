package groundswell.wallet.tx;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.testing.BareAnvil;
import groundswell.testing.FaultyNode;
import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.token.Tokens;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.crypto.Hash;

/** A payer with a journal, on a chain that can be told when to mine. Each {@code start} stands for another process. */
@Timeout(120)
abstract class OnJournal {
    static final long CHAIN_ID = 31_337;
    static final String SEND = "eth_sendRawTransaction";

    private static BareAnvil anvil;

    @TempDir
    Path journal;

    final RawRpc rpc = anvil.rpc();

    @AutoClose
    final FaultyNode node = new FaultyNode(rpc.url());

    /** Meets no fault, and does not share the journal. */
    final Pipeline otherWallet = Pipeline.through(new Node(Endpoint.parse(rpc.url())), Journal.inMemory());

    final Signer payer = account();
    final Address payee = Key.generate().address();
    Pipeline wallet;

    /** What one process has to make payments with. */
    record Pipeline(Node node, Planner planner, Sender sender, Tracker tracker) {
        static Pipeline through(Node node, Journal journal) {
            Tracker tracker = new Tracker(node, journal, (contract, data) -> PaymentReceiver.explain(data));
            return new Pipeline(node, new Planner(node, CHAIN_ID), new Sender(node, CHAIN_ID, tracker), tracker);
        }

        Receipt send(Signer signer, Call call) {
            Plan plan = planner.plan(signer.address(), Intent.of(call, PaymentReceiver::explain));
            return sender.send(plan, signer, Progress.UNWATCHED);
        }
    }

    record Underway(String hash, CompletableFuture<Receipt> outcome) {
        Receipt receipt() {
            try {
                return outcome.join();
            } catch (CompletionException e) {
                throw (RuntimeException) e.getCause();
            }
        }
    }

    @BeforeAll
    static void startChain() {
        anvil = new BareAnvil(CHAIN_ID);
    }

    @AfterAll
    static void stopChain() {
        anvil.close();
    }

    @BeforeEach
    void openJournal() {
        wallet = start();
    }

    @AfterEach
    void mineAgain() {
        rpc.result("anvil_dropAllTransactions");
        rpc.result("evm_setAutomine", true);
    }

    Pipeline start() {
        return Pipeline.through(node.client(), Journal.in(journal));
    }

    /** A new account with 100 ETH. */
    final Signer account() {
        Signer account = Key.generate();
        setEth(rpc, account, "100");
        return account;
    }

    static void setEth(RawRpc chain, Signer account, String eth) {
        chain.result(
                "anvil_setBalance",
                account.address().hex(),
                "0x" + Asset.ETH.of(eth).units().toString(16));
    }

    /** The payer gets 50 of its tokens. */
    PaymentReceiver receiver() {
        return PaymentReceiver.deploy(otherWallet, account(), payer.address());
    }

    Plan plan(Pipeline through, String eth) {
        return through.planner()
                .plan(payer.address(), Intent.of(Tokens.transfer(payee, Asset.ETH.of(eth)), PaymentReceiver::explain));
    }

    Plan plan(Intent intent) {
        return wallet.planner().plan(payer.address(), intent);
    }

    /** The payer is not told of the outcome. */
    Receipt send(Pipeline through, Plan plan) {
        return send(through, plan, Progress.UNWATCHED);
    }

    static String titleOf(Plan plan) {
        return "Plan " + System.identityHashCode(plan);
    }

    void pay(Pipeline through, String eth) {
        through.tracker().told(send(through, plan(through, eth)).tx());
    }

    /** Returns once it has left. */
    Underway begin(Pipeline through, Plan plan) {
        CompletableFuture<String> hash = new CompletableFuture<>();
        CompletableFuture<Receipt> outcome = CompletableFuture.supplyAsync(
                () -> send(through, plan, (step, tx) -> hash.complete(tx)), task -> new Thread(task).start());
        CompletableFuture.anyOf(hash, outcome).join();
        return new Underway(hash.join(), outcome);
    }

    /** A payment of 1 ETH that the node swallowed, from a session that has ended. */
    Transaction journalledOnly() {
        return journalledOnly(plan(wallet, "1"));
    }

    Transaction journalledOnly(Plan plan) {
        node.on(SEND, request -> request.result(Hash.sha3(request.param(0).asText())));
        Transaction unsent = leftWaiting(plan);
        node.heal();
        return unsent;
    }

    /** Sent by a session that ended before there was a receipt. */
    Transaction leftWaiting(Plan plan) {
        Pipeline ended = start();
        Underway payment = begin(ended, plan);
        ended.tracker().close();
        assertFails("NoReceipt", payment::receipt);
        return newest();
    }

    void holdBlocks() {
        rpc.result("evm_setAutomine", false);
    }

    /** Makes no block, so what is waiting goes on waiting. */
    void letPass(Duration span) {
        rpc.result("evm_increaseTime", span.toSeconds());
    }

    void mine() {
        rpc.result("evm_mine");
    }

    Transaction newest() {
        return start().tracker().transactions().get(0);
    }

    /** Newest first. */
    List<Fate.State> states() {
        wallet.tracker().refresh();
        return wallet.tracker().transactions().stream()
                .map(tx -> tx.fate().state())
                .toList();
    }

    void assertPaid(String eth) {
        assertThat(otherWallet.node().balance(payee)).isEqualTo(Asset.ETH.of(eth));
    }

    void assertTokensLeft(PaymentReceiver receiver, String tokens) {
        assertThat(new Tokens(otherWallet.node()).balance(receiver.token(), payer.address()))
                .isEqualTo(receiver.token().of(tokens));
    }

    /** A payment of 1 ETH that went through years ago, unseen, and that the node has pruned. */
    void forgottenPayment() throws IOException {
        Transaction old = journalledOnly();
        rpc.result(SEND, old.signed());
        Path file = journal.resolve(payer.address().hex() + "-0-" + old.hash() + ".json");
        Files.writeString(file, Files.readString(file).replace(old.signedAt().toString(), "2020-01-01T00:00:00Z"));
        node.on(
                "eth_getTransactionReceipt",
                request -> request.param(0).asText().equals(old.hash()) ? request.result(null) : request.forward());
        node.on(
                "eth_getBlockByNumber",
                request -> request.param(1).asBoolean()
                        ? request.error(4444, "pruned history unavailable")
                        : request.forward());
    }

    private Receipt send(Pipeline through, Plan plan, Progress progress) {
        return through.sender().send(plan, payer, step -> titleOf(plan), progress);
    }
}
