package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.Sentences;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Patience;
import groundswell.wallet.node.Receipt;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.web3j.crypto.Hash;

/** Brings the journal's wallet requests into agreement with the chain. */
final class WalletRequestTracker {
    /** A Safe's owners may still execute what the person has stopped waiting for. */
    private static final Duration WATCHED_FOR = Duration.ofDays(30);

    private static final Duration BEYOND_ANY_REORGANISATION = Duration.ofDays(1);

    private final Node node;
    private final Journal journal;
    private final WalletRequestFinder finder;

    WalletRequestTracker(Node node, Journal journal, CallEvidence evidence) {
        this.node = node;
        this.journal = journal;
        this.finder = new WalletRequestFinder(node, evidence);
    }

    /** Under the account's lock. */
    WalletRequest begin(Address account, Call call, String title, String purpose, String genesis) {
        long nonce = node.minedCount(account);
        long head = node.head().number();
        String id = Hash.sha3String(UUID.randomUUID().toString());
        Transaction entry = new Transaction(
                id,
                account,
                nonce,
                WalletRequest.UNSIGNED + call.data(),
                title,
                purpose,
                Instant.now(),
                head,
                genesis,
                Fate.unmined(Fate.State.PENDING, 0, Sentences.text("journal.inWallet")),
                Reporter.THIS_PROCESS);
        WalletRequest request = new WalletRequest(id, call, entry, "", new WalletRequest.Search(head + 1, nonce, -1));
        journal.put(request);
        return request;
    }

    Optional<WalletRequest> find(String hash) {
        return journal.requestsOnThisChain().stream()
                .filter(request -> request.goesBy(hash))
                .reduce((older, newer) -> newer);
    }

    WalletRequest update(WalletRequest known, UnaryOperator<WalletRequest> change) {
        return journal.holding(known.from(), () -> {
            WalletRequest before = journal.current(known);
            WalletRequest after = change.apply(before);
            if (!after.equals(before)) {
                journal.put(after);
            }
            return after;
        });
    }

    /** Empty unless it is confirmed, and the node has the receipt. */
    Optional<Receipt> receiptOf(WalletRequest request) {
        return node.receipt(request.entry().hash()).flatMap(receipt -> finder.confirming(request, receipt));
    }

    /** Those that wait come first, so that a payment is put down to them, and not to an earlier one that was given up. */
    void settle(Address account, Predicate<Transaction> wanted, long finalized) {
        journal.holding(account, () -> {
            List<WalletRequest> open = journal.requestsOnThisChain().stream()
                    .filter(request -> request.from().equals(account)
                            && !request.entry().fate().isFinal())
                    .filter(request -> request.entry().isPending() || wanted.test(request.entry()))
                    .sorted(Comparator.comparing(request -> !request.entry().isPending()))
                    .toList();
            long head = open.isEmpty() ? 0 : node.head().number();
            open.forEach(request -> update(request, now -> settled(now, head, finalized)));
            return open;
        });
    }

    private WalletRequest settled(WalletRequest request, long head, long finalized) {
        Transaction entry = request.entry();
        if (entry.fate().block() > 0) {
            return stillHolds(entry, finalized)
                    ? request.with(entry.with(entry.fate().finalIf(finalized)))
                    : reopened(request);
        }
        WalletRequestFinder.Finding found = finder.find(request, head, takenBesides(request));
        WalletRequest searched = request.with(found.search());
        if (found.fate().isPresent()) {
            Transaction named = entry.renamed(
                    found.receipt().map(Receipt::tx).orElse(entry.hash()),
                    Math.max(entry.nonce(), found.search().ownNonce()));
            return searched.with(named.with(found.fate().get()));
        }
        boolean isOver =
                !entry.isPending() && entry.signedAt().plus(WATCHED_FOR).isBefore(Instant.now());
        return isOver ? searched.with(entry.with(entry.fate().asFinal())) : searched;
    }

    private boolean stillHolds(Transaction entry, long finalized) {
        // Some nodes prune receipts.
        boolean isOld = entry.fate().block() <= finalized
                && entry.signedAt().plus(BEYOND_ANY_REORGANISATION).isBefore(Instant.now());
        BooleanSupplier shows = () -> entry.fate().isMined()
                ? node.receipt(entry.hash()).isPresent()
                : node.minedCount(entry.from()) > entry.nonce();
        return isOld
                || shows.getAsBoolean()
                || Patience.await(Tracker.LAG_PATIENCE, () -> Optional.of(shows).filter(BooleanSupplier::getAsBoolean))
                        .isPresent();
    }

    private static WalletRequest reopened(WalletRequest request) {
        Transaction entry = request.entry();
        return request.with(entry.with(Fate.unmined(Fate.State.PENDING, 0, Sentences.text("journal.inWallet"))))
                .with(new WalletRequest.Search(
                        entry.signedAfter() + 1,
                        Math.min(entry.nonce(), request.search().nextNonce()),
                        request.search().ownNonce()));
    }

    /** The transactions that made the same payment for another entry. */
    private Set<String> takenBesides(WalletRequest request) {
        return Stream.concat(
                        journal.of(request.from()).stream(),
                        journal.requestsOnThisChain().stream()
                                .filter(other -> !other.id().equals(request.id()))
                                .map(WalletRequest::entry))
                .filter(other -> other.fate().isMined()
                        && other.from().equals(request.from())
                        && other.purpose().equals(request.entry().purpose()))
                .map(Transaction::hash)
                .collect(Collectors.toSet());
    }
}
