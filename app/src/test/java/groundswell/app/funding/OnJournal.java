package groundswell.app.funding;

import static groundswell.app.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.Devnet;
import groundswell.app.testing.FaultyNode;
import groundswell.app.testing.RawRpc;
import groundswell.app.testing.TestChain;
import groundswell.contracts.TestToken;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Journal;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Transaction;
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
    static final String SEND = "eth_sendRawTransaction";

    @TempDir
    static Path chainFolder;

    static Devnet devnet;

    @TempDir
    Path journal;

    final TestChain on = new TestChain(devnet);
    final RawRpc rpc = on.rpc();

    @AutoClose
    final FaultyNode node = on.proxy();

    final Signer payer = on.account();
    final Address payee = Key.generate().address();
    Chain chain;

    @BeforeAll
    static void startChain() {
        devnet = Devnet.open(chainFolder, false);
    }

    @AfterAll
    static void stopChain() {
        devnet.close();
    }

    @BeforeEach
    void openJournal() {
        chain = start();
    }

    @AfterEach
    void mineAgain() {
        rpc.result("anvil_dropAllTransactions");
        rpc.result("evm_setAutomine", true);
    }

    /** A payment of 1 ETH that the node swallowed, from a session that has ended. */
    Transaction journalledOnly() {
        return journalledOnly(propose(chain, "1"));
    }

    Transaction journalledOnly(Proposal proposal) {
        node.on(SEND, request -> request.result(Hash.sha3(request.param(0).asText())));
        Transaction unsent = leftWaiting(proposal);
        node.heal();
        return unsent;
    }

    /** Sent by a session that ended before there was a receipt. */
    Transaction leftWaiting(Proposal proposal) {
        Chain ended = start();
        Underway payment = begin(ended, proposal);
        ended.tracker().close();
        assertFails("NoReceipt", payment::receipt);
        return newest();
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

    /** Returns once it has left. */
    Underway begin(Chain through, Proposal proposal) {
        CompletableFuture<String> hash = new CompletableFuture<>();
        CompletableFuture<Receipt> outcome = CompletableFuture.supplyAsync(
                () -> proposal.send(through.sender(), payer, (step, tx) -> hash.complete(tx)),
                task -> new Thread(task).start());
        CompletableFuture.anyOf(hash, outcome).join();
        return new Underway(hash.join(), outcome);
    }

    Chain start() {
        return Chain.through(node.chain().node(), Devnet.CHAIN_ID, Journal.in(journal));
    }

    Proposal propose(Chain through, String eth) {
        return through.payments().send(payer.address(), payee, Asset.ETH.of(eth));
    }

    /** The payer gets 50 of its tokens. */
    Campaign tokenCampaign() {
        on.send(
                on.account(),
                Call.of(
                        on.token().token(),
                        TestToken.faucet(
                                payer.address().hex(), on.token().of("50").units())));
        return on.launch(on.fund(on.token()), on.account(), "100");
    }

    Proposal tokenPledge(Campaign campaign) {
        return chain.campaigns().pledge(on.seenBy(payer, campaign), on.token().of("5"));
    }

    void pay(Chain through, String eth) {
        through.tracker()
                .told(propose(through, eth)
                        .send(through.sender(), payer, Progress.UNWATCHED)
                        .tx());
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
    List<Status> statuses() {
        chain.tracker().refresh();
        return chain.tracker().transactions().stream().map(Status::of).toList();
    }

    void assertPaid(String eth) {
        assertThat(on.balance(Asset.ETH, payee)).isEqualTo(Asset.ETH.of(eth));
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
}
