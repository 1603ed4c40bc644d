package groundswell.app.bridge;

import static groundswell.testing.Failures.assertFails;
import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Status;
import groundswell.app.session.Session;
import groundswell.app.session.Target;
import groundswell.app.slips.SignedSlip;
import groundswell.app.slips.Slip;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.Chromium;
import groundswell.app.testing.RealUsdc;
import groundswell.app.testing.Safe;
import groundswell.app.testing.SlipScene;
import groundswell.app.testing.Tab;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Progress;
import groundswell.wallet.tx.Transaction;
import java.math.BigInteger;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.web3j.crypto.Credentials;
import org.web3j.crypto.RawTransaction;
import org.web3j.crypto.TransactionEncoder;
import org.web3j.utils.Numeric;

/** The journal's promise, through the real bridge, a real browser and a wallet that we did not write. */
class BrowserWalletTest {
    private static final String NEVER_MINED = "0x" + "ab".repeat(32);

    @RegisterExtension
    final Chromium browser = new Chromium();

    private final TestChain chain = TestChain.shared();
    private final Chromium.Wallet wallet = Chromium.Wallet.on(chain);
    private final BlockingQueue<URI> opened = new LinkedBlockingQueue<>();
    private final Campaign campaign = chain.launch(chain.newestFund(Asset.ETH.of("0.01")), chain.account(), "10");

    @TempDir
    Path folder;

    private Session session;
    private Tab tab;

    @BeforeEach
    void connect() throws Exception {
        openSession();
        CompletableFuture<WalletBridge.Connection> connection =
                CompletableFuture.supplyAsync(session.bridge()::connect, task -> new Thread(task).start());
        tab = browser.open(opened.take(), wallet).click("Headless");
        session.accounts().wallet().connect(connection.get(), Optional.empty());
    }

    @AfterEach
    void disconnect() {
        chain.rpc().result("evm_setAutomine", true);
        session.close();
    }

    @Test
    void realUsdcTakesOnePermitOrElseAnExactApproval() {
        RealUsdc usdc = RealUsdc.deploy(chain);
        usdc.give(wallet.address(), "100");
        Campaign inUsdc = chain.launch(chain.newestFund(usdc.asset().of("0.01")), chain.account(), "500");

        told(pledge(inUsdc, wallet.address(), "25").join());
        assertThat(tab.prompts())
                .filteredOn(method -> !method.equals("eth_requestAccounts"))
                .containsExactly(Tab.PERMIT, Tab.SEND);

        tab.hold(Tab.PERMIT);
        CompletableFuture<Receipt> second = pledge(inUsdc, wallet.address(), "10");
        tab.fail(4200, "This device signs no typed data");
        second.join();
        assertThat(chain.seenBy(wallet.signer(), inUsdc).mine())
                .isEqualTo(usdc.asset().of("35"));
        assertThat(chain.chain()
                        .tokens()
                        .allowance(usdc.asset(), wallet.address(), inUsdc.fund().address())
                        .isZero())
                .isTrue();
    }

    @Test
    void aRefusalSendsNothingAndLeavesTheWayOpen() {
        tab.hold(Tab.SEND);
        CompletableFuture<Receipt> first = pledge();
        tab.decline();
        assertRefused("Declined", () -> outcome(first));

        CompletableFuture<Receipt> second = pledge();
        tab.approve();
        second.join();
        assertThat(pledged()).isEqualTo("1");
    }

    @Test
    void whatTheWalletSendsAfterTheTabHasClosedIsNeitherLostNorPaidTwice() {
        tab.hold(Tab.SEND);
        CompletableFuture<Receipt> first = pledge();
        tab.heldPrompt();
        assertThat(journal()).extracting(Status::of).containsExactly(Status.PENDING);
        tab.close();
        assertFails("NoReceipt", () -> outcome(first));

        session.close();
        openSession();
        assertRefused(
                "AlreadyPending",
                () -> session.chain()
                        .sender()
                        .requireNew(proposal(campaign, wallet.address(), "1").plan()));
        Receipt late = chain.pledge(wallet.signer(), campaign, "1");
        assertRefused("AlreadySent", () -> outcome(pledge()));

        assertThat(journal()).extracting(Transaction::hash).containsExactly(late.tx());
        assertThat(pledged()).isEqualTo("1");
    }

    @Test
    void aWalletThatSendsAndNeverAnswersIsFollowedOnTheChain() {
        tab.hold(Tab.SEND);
        CompletableFuture<Receipt> sent = pledge();

        tab.approveSilently();

        assertThat(sent.join().succeeded()).isTrue();
        assertThat(pledged()).isEqualTo("1");
    }

    @Test
    void aSpeedUpInTheWalletIsTheSamePaymentUnderItsNewHash() {
        chain.rpc().result("evm_setAutomine", false);
        CompletableFuture<Receipt> sent = pledge();
        JsonNode waiting = inThePool();

        String faster = replace(
                waiting,
                waiting.get("to").asText(),
                waiting.get("value").asText(),
                waiting.get("input").asText());

        assertThat(sent.join().tx()).isEqualTo(faster);
        assertThat(journal())
                .singleElement()
                .satisfies(tx -> assertThat(tx.hash()).isEqualTo(faster));
        assertThat(pledged()).isEqualTo("1");
    }

    @Test
    void aCancellationInTheWalletIsToldAsSuch() {
        chain.rpc().result("evm_setAutomine", false);
        CompletableFuture<Receipt> sent = pledge();
        JsonNode waiting = inThePool();
        assertRefused(
                "InBrowserWallet",
                () -> session.chain().payments().speedUp(journal().get(0)));

        replace(waiting, wallet.address().hex(), "0x0", "0x");

        assertFails("Replaced", () -> outcome(sent));
        assertThat(pledged()).isEqualTo("0");
    }

    @Test
    void anotherAccountInTheWalletIsNeverAsked() {
        tab.changeAccount(Chromium.Wallet.on(chain));

        assertRefused("WalletUnavailable", () -> outcome(pledge()))
                .contains("another account", wallet.address().toString());
        assertThat(tab.prompts()).doesNotContain(Tab.SEND);
    }

    @Test
    void aWalletOnAnotherChainIsSwitchedOrElseNotAsked() {
        tab.changeChain(1).hold("wallet_switchEthereumChain");
        CompletableFuture<Receipt> first = pledge();
        // It claims to have switched, and has not.
        tab.answer("");
        assertRefused("WalletUnavailable", () -> outcome(first)).contains("another network");
        assertThat(tab.prompts()).doesNotContain(Tab.SEND);

        CompletableFuture<Receipt> second = pledge();
        tab.approve();
        second.join();
        assertThat(pledged()).isEqualTo("1");
    }

    @Test
    void aHashOfSomebodyElsesPaymentConfirmsNothing() {
        tab.hold(Tab.SEND);
        CompletableFuture<Receipt> sent = pledge();
        tab.heldPrompt();

        tab.answer(chain.pledge(chain.account(), campaign, "1").tx());

        assertFails("Reverted", () -> outcome(sent));
        assertThat(pledged()).isEqualTo("0");
    }

    @Test
    void aSafesHashIsNeverMinedAndItsPledgeIsConfirmedByTheContract() {
        Safe safe = Safe.deploy(chain, wallet.signer());
        chain.setEth(safe.address(), Asset.ETH.of("5"));
        session.accounts().wallet().connect(new WalletBridge.Connection(safe.address(), "Safe"), Optional.empty());
        tab.actFor(safe.address()).hold(Tab.SEND);

        CompletableFuture<Receipt> sent = pledge(campaign, safe.address(), "2");
        JsonNode call = tab.heldPrompt().get(0);
        tab.answer(NEVER_MINED);
        assertRefused("AlreadyPending", () -> outcome(pledge(campaign, safe.address(), "2")));
        Receipt executed = safe.execute(
                chain,
                wallet.signer(),
                new Call(
                        campaign.fund().address(),
                        Numeric.toBigInt(call.get("value").asText()),
                        call.get("data").asText()));

        assertThat(sent.join().tx()).isEqualTo(executed.tx());
        assertThat(chain.campaigns().find(campaign.fund(), 1, safe.address()).mine())
                .isEqualTo(Asset.ETH.of("2"));
    }

    @Test
    void whatWasGivenUpCanBeRepeatedAndIsStillToldIfItArrives() {
        tab.hold(Tab.SEND);
        CompletableFuture<Receipt> sent = pledge();
        tab.answer(NEVER_MINED);

        session.chain().tracker().stopWaiting(journal().get(0));
        assertFails("Dropped", () -> outcome(sent));
        session.chain()
                .sender()
                .requireNew(proposal(campaign, wallet.address(), "1").plan());
        chain.pledge(wallet.signer(), campaign, "1");
        session.chain().tracker().refresh();

        assertThat(journal())
                .singleElement()
                .matches(tx -> tx.isNews() && tx.fate().isMined());
    }

    @Test
    void aSlipIsSignedInTheWalletAndAWrongSignatureIsRefused() {
        Slip slip = new Slip(Devnet.CHAIN_ID, campaign.id(), wallet.address(), chain.now(), SlipScene.details("Zoë"));
        Signer signer = session.accounts().signer(wallet.address()).orElseThrow();
        assertThat(slip.sign(signer, session.chain().node())).isEqualTo(slip.sign(wallet.signer()));

        tab.hold("personal_sign");
        CompletableFuture<SignedSlip> wrong =
                inBackground(() -> slip.sign(signer, session.chain().node()));
        tab.answer("0x" + "11".repeat(64) + "1b");
        assertRefused("WalletUnavailable", () -> outcome(wrong)).contains("not this account");
    }

    private void openSession() {
        session = Session.open(
                new DataFolder(folder),
                new Target.Url(Endpoint.parse(chain.devnet().url())));
        session.bridge().openWith(opened::add);
    }

    private Proposal proposal(Campaign to, Address account, String amount) {
        Campaigns campaigns = session.chain().campaigns();
        return campaigns.pledge(
                campaigns.find(to.fund(), to.number(), account),
                to.fund().asset().of(amount));
    }

    private CompletableFuture<Receipt> pledge() {
        return pledge(campaign, wallet.address(), "1");
    }

    private CompletableFuture<Receipt> pledge(Campaign to, Address account, String amount) {
        Proposal proposal = proposal(to, account, amount);
        return inBackground(() -> proposal.send(
                session.chain().sender(), session.accounts().signer(account).orElseThrow(), Progress.UNWATCHED));
    }

    private void told(Receipt receipt) {
        session.chain().tracker().told(receipt.tx());
    }

    private List<Transaction> journal() {
        return session.chain().tracker().transactions();
    }

    private String pledged() {
        return chain.seenBy(wallet.signer(), campaign).mine().plain();
    }

    /** The wallet's transaction, once the app has seen it there too. */
    private JsonNode inThePool() {
        JsonNode waiting = await().atMost(Duration.ofSeconds(40))
                .until(
                        () -> chain.rpc()
                                .result("txpool_content")
                                .path("pending")
                                .path(wallet.address().hex())
                                .path("0"),
                        JsonNode::isObject);
        await().atMost(Duration.ofSeconds(40))
                .until(() -> journal().get(0).hash().equals(waiting.get("hash").asText()));
        return waiting;
    }

    private String replace(JsonNode waiting, String to, String value, String data) {
        BigInteger fee = Numeric.toBigInt(waiting.get("maxFeePerGas").asText()).multiply(BigInteger.TWO);
        RawTransaction copy = RawTransaction.createTransaction(
                Devnet.CHAIN_ID,
                BigInteger.ZERO,
                BigInteger.valueOf(300_000),
                to,
                Numeric.toBigInt(value),
                data,
                fee,
                fee);
        String hash = chain.rpc()
                .result(
                        "eth_sendRawTransaction",
                        Numeric.toHexString(TransactionEncoder.signMessage(copy, Credentials.create(wallet.key()))))
                .asText();
        chain.rpc().result("evm_mine");
        return hash;
    }

    private static <T> CompletableFuture<T> inBackground(Supplier<T> work) {
        return CompletableFuture.supplyAsync(work, task -> new Thread(task).start());
    }

    private static void outcome(CompletableFuture<?> work) throws Throwable {
        try {
            work.join();
        } catch (CompletionException failed) {
            throw failed.getCause();
        }
    }
}
