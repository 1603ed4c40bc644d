package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.Signer;
import groundswell.wallet.node.AccountBusy;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.Patience;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Fate.State;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.web3j.crypto.Hash;

/** Gives a transaction its nonce, journals it, and gets it into a block, through nodes that lag and lose replies. */
final class TransactionSubmitter {
    private static final Duration RECEIPT_PATIENCE = Duration.ofMinutes(10);
    private static final Duration LOOKUP_PATIENCE = Duration.ofSeconds(20);
    private static final Set<State> MAY_PAY = Set.of(State.PENDING, State.CONFIRMED, State.UNKNOWN);

    /**
     * What the journal is to say of a transaction.
     *
     * @param repeatable whether a second copy would do no harm, as with an approval
     */
    record Label(String title, String purpose, boolean repeatable, Optional<Transaction> replaces) {}

    private final Node node;
    private final Tracker tracker;
    private final Journal journal;

    TransactionSubmitter(Node node, Tracker tracker) {
        this.node = node;
        this.tracker = tracker;
        this.journal = tracker.journal();
    }

    /** The same payment, if it is under way, or went through without the person having been told. */
    Optional<Transaction> twin(Address account, String purpose) {
        refreshOpen(account);
        return journal.onThisChain(journal.readWithRequests()).stream()
                .filter(tx -> tx.from().equals(account) && tx.purpose().equals(purpose))
                .filter(tx -> tx.isPending() || tx.isUntold())
                .reduce((older, newer) -> newer);
    }

    void refuseTwin(Address account, String purpose) {
        Optional<Transaction> twin = twin(account, purpose);
        if (twin.isEmpty()) {
            return;
        }
        if (twin.get().isPending()) {
            throw twin.get().isExternal() ? Sentences.refusal("AlreadyPending.inWallet") : alreadyPending();
        }
        tracker.told(twin.get().hash());
        Fate fate = twin.get().fate();
        throw fate.isMined()
                ? Sentences.refusal("AlreadySent.mined", Long.toString(fate.block()))
                : Sentences.refusal("AlreadySent.perhaps");
    }

    /** Signs once. If it throws anything but {@code NoReceipt}, the transaction has not arrived and is not sent again. */
    Transaction send(UnsignedTransaction unsigned, Signer signer, Label label, long head) {
        Address account = signer.address();
        return journal.holding(account, () -> {
            String genesis = tracker.identifyChain();
            long nonce;
            if (label.replaces().isPresent()) {
                Transaction replaced = requireReplaceable(label.replaces().get());
                if (!label.purpose().equals(Transaction.CANCELLING)) {
                    refuseIfRepeated(replaced);
                }
                nonce = replaced.nonce();
            } else {
                if (label.repeatable()) {
                    refreshOpen(account);
                } else {
                    refuseTwin(account, label.purpose());
                }
                nonce = nextNonce(account);
                if (!label.repeatable() && mayStillGoThrough(account, label.purpose(), nonce)) {
                    throw alreadyPending();
                }
            }
            String signed = unsigned.sign(nonce, signer);
            Transaction tx = new Transaction(
                    Hash.sha3(signed),
                    account,
                    nonce,
                    signed,
                    label.title(),
                    label.purpose(),
                    after(journal.rivals(account, nonce)),
                    head,
                    genesis,
                    Fate.PENDING,
                    Reporter.THIS_PROCESS);
            journal.put(tx);
            handOver(tx);
            return tx;
        });
    }

    /** The transaction as it stands now, or a refusal if its nonce is used. */
    Transaction requireReplaceable(Transaction known) {
        tracker.identifyChain();
        tracker.observe(known.from(), known.nonce());
        Transaction tx = journal.current(known);
        if (!tx.isOpen() || node.minedCount(tx.from()) > tx.nonce()) {
            throw Sentences.refusal("NotPending");
        }
        return tx;
    }

    /** A dropped payment may have been made anew under another nonce. A copy of it would then pay a second time. */
    void refuseIfRepeated(Transaction original) {
        boolean repeated = !original.isPending()
                && journal.of(original.from()).stream()
                        .filter(tx -> tx.purpose().equals(original.purpose()) && tx.nonce() != original.nonce())
                        .filter(tx -> tx.signedAt().isAfter(original.signedAt()))
                        .anyMatch(tx -> MAY_PAY.contains(tx.fate().state()));
        if (repeated) {
            throw Sentences.refusal("AlreadySent.anew");
        }
    }

    /** Gives its receipt, or that of the same transaction at another fee. */
    Receipt follow(Transaction sent) {
        Optional<Optional<Receipt>> outcome;
        try {
            outcome = Patience.await(RECEIPT_PATIENCE, () -> poll(sent));
        } catch (Failure interrupted) {
            throw giveUp(sent);
        }
        Optional<Receipt> receipt = outcome.orElseThrow(() -> giveUp(sent));
        Fate fate = journal.current(sent).fate();
        if (!fate.isMined()) {
            tracker.told(sent.hash());
        }
        return receipt.orElseThrow(() -> new Failure(
                fate.state() == State.DROPPED ? "Dropped" : "Replaced",
                Sentences.text("journal.didNotGoThrough", fate.reason())));
    }

    /** Empty while it is open whether the payment is made; then its receipt, or none. */
    private Optional<Optional<Receipt>> poll(Transaction sent) {
        if (tracker.isClosed()) {
            throw Sentences.failure("Closed");
        }
        Tracker.Settlement settled = tracker.settle(sent.from(), sent.nonce());
        List<Transaction> same = settled.rivals().stream()
                .filter(rival -> rival.purpose().equals(sent.purpose()))
                .toList();
        Optional<Receipt> ours = settled.receipt()
                .filter(found -> same.stream().anyMatch(tx -> tx.hash().equals(found.tx())));
        // Another process may have seen a receipt that this one's node lacks.
        boolean undecided = same.isEmpty()
                || same.stream()
                        .anyMatch(tx -> tx.isPending()
                                || tx.fate().isMined()
                                || tx.fate().state() == State.UNKNOWN);
        return ours.isEmpty() && undecided ? Optional.empty() : Optional.of(ours);
    }

    private void refreshOpen(Address account) {
        tracker.refresh(tx -> tx.from().equals(account) && tx.isOpen());
    }

    /** A copy that was turned down, and whose nonce the new one would not take. */
    private boolean mayStillGoThrough(Address account, String purpose, long newNonce) {
        return journal.of(account).stream()
                .anyMatch(tx -> tx.isOpen() && tx.purpose().equals(purpose) && tx.nonce() < newNonce);
    }

    private static Refusal alreadyPending() {
        return Sentences.refusal("AlreadyPending");
    }

    private void handOver(Transaction tx) {
        try {
            node.send(tx.signed());
        } catch (AccountBusy notYet) {
            // Following it sends the same bytes again, until the node takes them.
        } catch (NodeRejection rejection) {
            if (!arrivedDespite(rejection, tx)) {
                drop(tx, rejection);
            }
        } catch (NodeFailure lostReply) {
            // It may have arrived. Following it settles that, and sends the same bytes again if it has not.
        }
    }

    private void drop(Transaction tx, NodeRejection rejection) {
        try {
            journal.put(tx.with(Fate.unmined(State.DROPPED, 0, rejection.getMessage()), Reporter.DONE));
        } catch (Failure diskFull) {
            // The journal still has it as pending, so it will be sent again.
            throw giveUp(tx);
        }
        if (Tracker.isAboutNonce(rejection)) {
            throw Sentences.refusal("NonceTaken");
        }
        throw rejection;
    }

    /** The first that neither the chain nor a waiting transaction has, so that a dropped one leaves no gap. */
    private long nextNonce(Address account) {
        long reported = node.nextNonce(account);
        long nonce = reported;
        Optional<Transaction> lastMined = journal.of(account).stream()
                .filter(tx -> tx.fate().isMined() && tx.nonce() >= reported)
                .max(Comparator.comparingLong(Transaction::nonce));
        // A count that leaves it out comes from a lagging node, unless its block is gone.
        if (lastMined.isPresent() && tracker.turnsUp(lastMined.get())) {
            nonce = lastMined.get().nonce() + 1;
        } else if (lastMined.isPresent()) {
            tracker.refresh(tx -> tx.from().equals(account));
            // A final one that is missing went with a test chain's state, since no node lags that far.
            nonce = journal.of(account).stream()
                    .filter(tx -> tx.fate().isMined() && !tx.fate().isFinal())
                    .map(tx -> tx.nonce() + 1)
                    .reduce(node.nextNonce(account), Math::max);
        }
        Set<Long> waiting = journal.of(account).stream()
                .filter(Transaction::isPending)
                .map(Transaction::nonce)
                .collect(Collectors.toSet());
        while (waiting.contains(nonce)) {
            nonce++;
        }
        return nonce;
    }

    /** Now, unless the computer's clock has gone back: rivals are told apart by their order. */
    private static Instant after(List<Transaction> rivals) {
        return rivals.stream()
                .map(rival -> rival.signedAt().plusMillis(1))
                .reduce(Instant.now(), (one, other) -> one.isAfter(other) ? one : other);
    }

    /** A proxy that retries can get an error for the second copy of a transaction whose first did arrive. */
    private boolean arrivedDespite(NodeRejection rejection, Transaction tx) {
        boolean known = Patience.await(LOOKUP_PATIENCE, () -> Optional.of(node.knows(tx.hash())))
                .orElseThrow(() -> giveUp(tx));
        return known || (Tracker.isAboutNonce(rejection) && tracker.turnsUp(tx));
    }

    private Failure giveUp(Transaction tx) {
        Failure unconfirmed = Sentences.failure("NoReceipt", tx.hash());
        try {
            journal.update(tx, now -> now.with(now.fate(), Reporter.NOBODY));
        } catch (Failure diskFull) {
            unconfirmed.addSuppressed(diskFull);
        }
        return unconfirmed;
    }
}
