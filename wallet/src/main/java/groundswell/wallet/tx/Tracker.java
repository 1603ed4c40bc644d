package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.node.AccountBusy;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.Patience;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.tx.Fate.State;
import groundswell.wallet.tx.Journal.Listing;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** Brings the journal into agreement with the chain, and sends again what the node has lost. It signs nothing. */
public final class Tracker {
    static final Duration LAG_PATIENCE = Duration.ofSeconds(2);
    private static final Duration BEYOND_ANY_LAG = Duration.ofDays(1);
    static final long NOT_ASKED = -1;

    /** Our transactions with one nonce as they stand, and the receipt of whichever of them has used it. */
    record Settlement(List<Transaction> rivals, Optional<Receipt> receipt) {}

    private volatile boolean closed;
    private final Node node;
    private final Journal journal;
    private final NonceSearch search;
    private final WalletRequestTracker requests;
    private final BiFunction<Address, String, Refusal> explain;

    /** {@code explain} words the revert data of a contract, for a transaction whose own process is not there to do so. */
    public Tracker(Node node, Journal journal, BiFunction<Address, String, Refusal> explain) {
        this(node, journal, explain, CallEvidence.NONE);
    }

    /** With the {@code evidence} by which a call is found that another wallet sent. */
    @API(status = API.Status.INTERNAL)
    public Tracker(Node node, Journal journal, BiFunction<Address, String, Refusal> explain, CallEvidence evidence) {
        this.requests = new WalletRequestTracker(node, journal, evidence);
        this.node = node;
        this.journal = journal;
        this.search = new NonceSearch(node);
        this.explain = explain;
    }

    /** Newest first, as they were last known. Does not ask the node. */
    public List<Transaction> transactions() {
        return newestFirst(journal.readWithRequests());
    }

    /** Files that cannot be read, and are left as they are. */
    public List<Path> damaged() {
        return journal.readWithRequests().damaged();
    }

    /** Asks about every transaction that is not final. */
    public void refresh() {
        refreshAll(journal.readWithRequests());
    }

    /** Cheap enough to repeat every few seconds. */
    public void refreshPending() {
        refresh(Transaction::isPending);
    }

    /**
     * {@link #refresh} or {@link #refreshPending}, then {@link #transactions} and {@link #damaged}, from one reading of
     * the journal unless there was something to ask. Without a node, it gives what was last known.
     */
    @API(status = API.Status.INTERNAL)
    public Listing refreshAndList(boolean thorough) {
        Listing listing = journal.readWithRequests();
        boolean outdated;
        try {
            outdated = thorough ? refreshAll(listing) : refresh(listing, Transaction::isPending);
        } catch (Failure offline) {
            outdated = true;
        }
        Listing latest = outdated ? journal.readWithRequests() : listing;
        return new Listing(newestFirst(latest), latest.damaged());
    }

    /** Those whose process ended before it could tell their outcome. It asks the node only if there may be one. */
    public List<Transaction> interrupted() {
        Predicate<Transaction> orphan = tx -> tx.reporter().isMissing();
        Listing listing = journal.readWithRequests();
        if (journal.onThisChain(listing).stream().anyMatch(orphan)) {
            identifyChain();
        }
        return journal.onThisChain(listing).stream().filter(orphan).toList();
    }

    /** Makes whoever waits for a receipt stop, and leave the transaction to the next session. */
    public void close() {
        closed = true;
    }

    /** Takes note that the person knows what became of it. Until then, the same payment is not signed again. */
    public void told(String hash) {
        try {
            journal.all().stream()
                    .filter(tx -> tx.hash().equals(hash))
                    .forEach(tx ->
                            journal.update(tx, now -> now.isPending() ? now : now.with(now.fate(), Reporter.DONE)));
            requests.find(hash)
                    .ifPresent(request -> requests.update(
                            request,
                            now -> now.entry().isPending()
                                    ? now
                                    : now.with(now.entry().with(now.entry().fate(), Reporter.DONE))));
        } catch (Failure diskFull) {
            // They will be told once more.
        }
    }

    /**
     * Takes the person's word that another wallet will not send this, so that the payment can be made anew. If it goes
     * through all the same, they are told.
     */
    @API(status = API.Status.INTERNAL)
    public void stopWaiting(Transaction waiting) {
        refresh(tx -> tx.from().equals(waiting.from()) && tx.isPending());
        WalletRequest request =
                requests.find(waiting.hash()).orElseThrow(() -> Sentences.refusal("NotPending.signedHere"));
        requests.update(request, now -> {
            if (!now.entry().isPending()) {
                throw Sentences.refusal("NotPending");
            }
            return now.with(
                    now.entry().with(Fate.unmined(State.DROPPED, 0, Sentences.text("journal.givenUp")), Reporter.DONE));
        });
    }

    WalletRequestTracker requests() {
        return requests;
    }

    Failure failedInBlock(Plan plan, Call call, long block) {
        String consequence = Sentences.text("journal.failedInBlock", Long.toString(block));
        return revertOf(plan.from(), call)
                .map(reverted -> plan.intent.explain().apply(reverted.data()))
                .map(reason -> new Failure(reason.name(), reason.getMessage() + " " + consequence))
                .orElseGet(() -> new Failure("Reverted", consequence));
    }

    Journal journal() {
        return journal;
    }

    boolean isClosed() {
        return closed;
    }

    /** The hash of its first block; empty if the node does not say. */
    String identifyChain() {
        Optional<String> genesis = node.genesis();
        genesis.ifPresent(journal::keepTo);
        return genesis.orElse("");
    }

    void refresh(Predicate<Transaction> wanted) {
        refresh(journal.readWithRequests(), wanted);
    }

    private List<Transaction> newestFirst(Listing listing) {
        return journal.onThisChain(listing).stream()
                .sorted(Transaction.OLDEST_FIRST.reversed())
                .toList();
    }

    private boolean refreshAll(Listing listing) {
        if (!listing.transactions().isEmpty()) {
            identifyChain();
        }
        return settleAll(listing, any -> true, true);
    }

    private boolean refresh(Listing listing, Predicate<Transaction> wanted) {
        if (journal.onThisChain(listing).stream().noneMatch(wanted)) {
            return false;
        }
        identifyChain();
        return settleAll(listing, wanted, false);
    }

    /** False if there was nothing to settle, so that the listing still holds. */
    private boolean settleAll(Listing listing, Predicate<Transaction> wanted, boolean withFinality) {
        List<Transaction> open = journal.onThisChain(listing).stream()
                .filter(wanted)
                .filter(tx -> !tx.fate().isFinal())
                .sorted(Comparator.comparingLong(Transaction::nonce))
                .toList();
        long finalized = withFinality && !open.isEmpty() ? node.finalized().orElse(NOT_ASKED) : NOT_ASKED;
        Set<List<Object>> seen = new HashSet<>();
        for (Transaction tx : open) {
            if (tx.isExternal()) {
                if (seen.add(List.of(tx.from()))) {
                    requests.settle(tx.from(), wanted, finalized);
                }
            } else if (seen.add(List.of(tx.from(), tx.nonce()))) {
                settle(tx.from(), tx.nonce(), finalized, true);
            }
        }
        return !open.isEmpty();
    }

    Settlement settle(Address account, long nonce) {
        return settle(account, nonce, NOT_ASKED, true);
    }

    /** The same, but it sends nothing. */
    void observe(Address account, long nonce) {
        settle(account, nonce, NOT_ASKED, false);
    }

    String explain(Call call, Reverted reverted) {
        return explain.apply(Objects.requireNonNullElse(call.to(), Address.ZERO), reverted.data())
                .getMessage();
    }

    /** A receipt holds no reason, so a failed call is simulated once more to learn it. Empty if that tells nothing. */
    Optional<Reverted> revertOf(Address from, Call call) {
        try {
            node.estimateGas(from, call);
        } catch (Reverted reverted) {
            return Optional.of(reverted);
        } catch (NodeFailure | Refusal unknown) {
            // That it failed is certain all the same.
        }
        return Optional.empty();
    }

    boolean turnsUp(Transaction tx) {
        return Patience.await(LAG_PATIENCE, () -> Optional.of(tx.hash()).filter(node::knows))
                .isPresent();
    }

    private Settlement settle(Address account, long nonce, long finalized, boolean maySend) {
        // Read under the lock, since another process may have signed a rival since any earlier reading.
        return journal.holding(account, () -> {
            List<Transaction> rivals = journal.rivals(account, nonce);
            Optional<Receipt> receipt = recordFates(account, nonce, rivals, finalized, maySend);
            return new Settlement(rivals.stream().map(journal::current).toList(), receipt);
        });
    }

    private Optional<Receipt> recordFates(
            Address account, long nonce, List<Transaction> rivals, long finalized, boolean maySend) {
        List<Transaction> open =
                rivals.stream().filter(tx -> !tx.fate().isFinal()).toList();
        Optional<Receipt> early = receiptOf(node, rivals);
        boolean used = early.isPresent() || node.minedCount(account) > nonce;
        // It may have been mined between the two questions.
        Optional<Receipt> receipt =
                early.isPresent() || !used ? early : receiptOf(node, rivals).or(() -> receiptElsewhere(open));
        if (receipt.isPresent() && !isReadable(receipt.get(), rivals)) {
            return Optional.empty();
        }
        if (receipt.isPresent()) {
            open.forEach(tx -> record(tx, fateBeside(receipt.get(), tx, rivals).finalIf(finalized)));
        } else if (open.isEmpty()) {
            return receipt;
        } else if (used) {
            usedWithoutReceipt(open, finalized);
        } else {
            unused(open).filter(tx -> maySend && !node.knows(tx.hash())).ifPresent(this::sendAgain);
        }
        return receipt;
    }

    /** A receipt can come before its block is the head. A head that moves back later undoes nothing. */
    private boolean isReadable(Receipt receipt, List<Transaction> rivals) {
        return rivals.stream().anyMatch(tx -> tx.fate().block() == receipt.block()) || node.hasReached(receipt.block());
    }

    /** Some endpoints prune receipts after days. */
    private Optional<Receipt> receiptElsewhere(List<Transaction> rivals) {
        try {
            return node.elsewhere().flatMap(other -> receiptOf(other, rivals));
        } catch (NodeFailure down) {
            return Optional.empty();
        }
    }

    private static Optional<Receipt> receiptOf(Node node, List<Transaction> rivals) {
        return rivals.stream().flatMap(tx -> node.receipt(tx.hash()).stream()).findFirst();
    }

    private Fate fateBeside(Receipt receipt, Transaction tx, List<Transaction> rivals) {
        if (tx.hash().equals(receipt.tx())) {
            boolean explained = tx.fate().state() == State.FAILED;
            return Fate.of(
                    receipt, receipt.succeeded() ? "" : explained ? tx.fate().reason() : reasonOfFailure(tx, receipt));
        }
        Transaction winner = rivals.stream()
                .filter(rival -> rival.hash().equals(receipt.tx()))
                .findFirst()
                .orElseThrow(NodeFailure::garbled);
        return outdone(tx, receipt.block(), whyOutdone(tx, winner));
    }

    private static String whyOutdone(Transaction tx, Transaction winner) {
        if (winner.purpose().equals(tx.purpose())) {
            return Sentences.text("journal.otherFee");
        }
        if (winner.isCancellation()) {
            return Sentences.text("journal.cancelled");
        }
        return tx.isCancellation() ? Sentences.text("journal.cancelledTooLate") : Sentences.text("journal.replaced");
    }

    private static Fate outdone(Transaction tx, long block, String reason) {
        return tx.fate().state() == State.DROPPED
                ? Fate.unmined(State.DROPPED, block, tx.fate().reason())
                : Fate.unmined(State.REPLACED, block, reason);
    }

    private String reasonOfFailure(Transaction tx, Receipt receipt) {
        UnsignedTransaction sent = UnsignedTransaction.decode(tx.signed());
        if (receipt.gasUsed() >= sent.gasLimit()) {
            return Sentences.text("journal.outOfGas");
        }
        return revertOf(tx.from(), sent.call())
                .map(reverted -> explain(sent.call(), reverted))
                .orElseGet(() -> Sentences.text("journal.turnedDown"));
    }

    private void usedWithoutReceipt(List<Transaction> rivals, long finalized) {
        Optional<NonceSearch.Use> use = search.find(rivals.get(0));
        boolean byStranger = use.isPresent()
                && rivals.stream().noneMatch(tx -> tx.hash().equals(use.get().hash()));
        for (Transaction tx : rivals) {
            Fate fate = tx.fate();
            // Even one that the node turned down can have reached another.
            boolean mayBeIt = tx.isOpen()
                    && (tx.isPending()
                            || use.map(found -> found.hash().equals(tx.hash())).orElse(true));
            if (byStranger) {
                fate = outdone(tx, use.get().block(), Sentences.text("journal.replacedElsewhere"));
            } else if (mayBeIt
                    && use.isEmpty()
                    && tx.signedAt().plus(BEYOND_ANY_LAG).isBefore(Instant.now())) {
                fate = Fate.unmined(State.UNKNOWN, 0, Sentences.text("journal.forgotten"))
                        .asFinal();
            } else if (mayBeIt) {
                fate = Fate.unmined(State.PENDING, 0, Sentences.text("journal.noReceipt"));
            }
            record(tx, fate.finalIf(finalized));
        }
    }

    /** Gives the one that should be waiting at the node. */
    private Optional<Transaction> unused(List<Transaction> rivals) {
        // Its block has been reorganised away, unless this answer came from a node that lags.
        Transaction first = rivals.get(0);
        if (rivals.stream().anyMatch(tx -> tx.fate().block() > 0)
                && Patience.await(
                                LAG_PATIENCE,
                                () -> Optional.of(first).filter(tx -> node.minedCount(tx.from()) > tx.nonce()))
                        .isPresent()) {
            return Optional.empty();
        }
        Optional<Transaction> newest = Optional.empty();
        for (Transaction tx : rivals) {
            if (tx.fate().state() == State.DROPPED && !node.knows(tx.hash())) {
                record(tx, Fate.unmined(State.DROPPED, 0, tx.fate().reason()));
            } else if (tx.fate().equals(heldBack()) && !node.knows(tx.hash())) {
                newest = Optional.of(tx);
            } else {
                newest = Optional.of(record(tx, Fate.PENDING));
            }
        }
        return newest;
    }

    private void sendAgain(Transaction tx) {
        if (CarriedPermit.isExpiring(tx, node)) {
            if (!turnsUp(tx)) {
                record(tx, Fate.unmined(State.DROPPED, 0, Sentences.text("journal.permitExpired")));
            }
            return;
        }
        try {
            node.send(tx.signed());
        } catch (AccountBusy notYet) {
            record(tx, heldBack());
        } catch (NodeRejection rejection) {
            // A complaint about the nonce means that it has been used meanwhile, perhaps by this very transaction.
            if (!isAboutNonce(rejection) && !turnsUp(tx)) {
                record(tx, Fate.unmined(State.DROPPED, 0, rejection.getMessage()));
            }
        }
    }

    private static Fate heldBack() {
        return Fate.unmined(State.PENDING, 0, Sentences.text("journal.heldBack"));
    }

    static boolean isAboutNonce(NodeRejection rejection) {
        return rejection.getMessage().toLowerCase(Locale.ROOT).contains("nonce");
    }

    private Transaction record(Transaction tx, Fate fate) {
        return fate.equals(tx.fate()) ? tx : journal.update(tx, now -> now.with(fate));
    }
}
