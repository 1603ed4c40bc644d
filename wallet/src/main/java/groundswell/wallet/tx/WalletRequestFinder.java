package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.Sentences;
import groundswell.wallet.node.Log;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.node.SentTransaction;
import groundswell.wallet.node.TooWide;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Looks on the chain for what became of a wallet's request. The wallet's hash is only a lead: it may have been sped up
 * under another, be a Safe's own, or belong to a transaction that succeeded around a call that failed.
 */
final class WalletRequestFinder {
    private static final int MOST_LOG_QUERIES = 10;
    private static final int MOST_NONCES = 3;
    private static final long WIDEST_QUERY = 10_000;

    /** The newest blocks are searched again, since they may be replaced, or missing from a node that lags. */
    private static final long OVERLAP = 25;

    /** With a fate once there is one, and then the receipt if it is in a block. */
    record Finding(WalletRequest.Search search, Optional<Fate> fate, Optional<Receipt> receipt) {}

    private final Node node;
    private final CallEvidence evidence;
    private final NonceSearch nonces;
    private volatile long width = WIDEST_QUERY;

    WalletRequestFinder(Node node, CallEvidence evidence) {
        this.node = node;
        this.evidence = evidence;
        this.nonces = new NonceSearch(node);
    }

    /** A long absence takes several calls of this. No transaction among the {@code taken} is counted a second time. */
    Finding find(WalletRequest request, long head, Set<String> taken) {
        return new Attempt(request, head, taken).run();
    }

    /** The receipt with only the logs that are this call's, since a bundle holds other people's too. */
    Optional<Receipt> confirming(WalletRequest request, Receipt receipt) {
        if (isDirect(request, receipt.tx())) {
            return Optional.of(receipt).filter(Receipt::succeeded);
        }
        Optional<Predicate<Log>> event = evidence.eventOf(request.from(), request.call());
        List<Log> own =
                event.map(ours -> receipt.logs().stream().filter(ours).toList()).orElse(List.of());
        boolean happened = event.isPresent() ? !own.isEmpty() : evidence.stateShows(request.call(), receipt.block());
        return happened
                ? Optional.of(new Receipt(
                        receipt.tx(), true, receipt.block(), receipt.gasUsed(), receipt.fee(), Optional.empty(), own))
                : Optional.empty();
    }

    /** Whether the account itself made this very call, so that the status is the contract's own answer. */
    private boolean isDirect(WalletRequest request, String hash) {
        return ownNonceOf(request, hash).isPresent();
    }

    private Optional<Long> ownNonceOf(WalletRequest request, String hash) {
        return node.transaction(hash)
                .filter(sent ->
                        sent.from().equals(request.from()) && sent.call().equals(request.call()))
                .map(SentTransaction::nonce);
    }

    private final class Attempt {
        private final WalletRequest request;
        private final long head;
        private final Set<String> taken;
        private long nextBlock;
        private long nextNonce;
        private long ownNonce;

        /** A transaction that was meant to make the call, and did not. */
        private Optional<Receipt> fruitless = Optional.empty();

        private long replacedIn;

        Attempt(WalletRequest request, long head, Set<String> taken) {
            this.request = request;
            this.head = head;
            this.taken = taken;
            this.nextBlock = request.search().nextBlock();
            this.nextNonce = request.search().nextNonce();
            this.ownNonce = request.search().ownNonce();
        }

        Finding run() {
            Optional<Receipt> confirmed = byWalletHash().or(this::byLogs).or(this::byNonces);
            Optional<Fate> fate = confirmed
                    .map(receipt -> Fate.of(receipt, ""))
                    .or(() -> fruitless.map(receipt -> new Fate(
                            Fate.State.FAILED,
                            receipt.block(),
                            false,
                            receipt.fee(),
                            Sentences.text("journal.walletDidNothing"))))
                    .or(() -> replacedIn > 0
                            ? Optional.of(Fate.unmined(
                                    Fate.State.REPLACED, replacedIn, Sentences.text("journal.replacedInWallet")))
                            : Optional.empty());
            confirmed.flatMap(receipt -> ownNonceOf(request, receipt.tx())).ifPresent(nonce -> ownNonce = nonce);
            return new Finding(
                    new WalletRequest.Search(nextBlock, nextNonce, ownNonce), fate, confirmed.or(() -> fruitless));
        }

        private Optional<Receipt> byWalletHash() {
            if (request.walletHash().isEmpty()) {
                return Optional.empty();
            }
            if (ownNonce < 0) {
                ownNonce = ownNonceOf(request, request.walletHash()).orElse(ownNonce);
            }
            return judge(request.walletHash(), true);
        }

        private Optional<Receipt> byLogs() {
            Predicate<Log> isEvent =
                    evidence.eventOf(request.from(), request.call()).orElse(log -> false);
            List<Address> contracts = Stream.of(request.call().to(), request.from())
                    .filter(Objects::nonNull)
                    .distinct()
                    .toList();
            long from = nextBlock;
            for (int query = 0; query < MOST_LOG_QUERIES && from <= head; query++) {
                long to = Math.min(head, from + width - 1);
                try {
                    for (Log log : node.logs(contracts, from, to)) {
                        boolean isNamed = namesWalletHash(log);
                        Optional<Receipt> confirmed =
                                isNamed || isEvent.test(log) ? judge(log.tx(), isNamed) : Optional.empty();
                        if (confirmed.isPresent()) {
                            return confirmed;
                        }
                    }
                } catch (TooWide tooWide) {
                    width = Math.max(1, (to - from + 1) / 2);
                    continue;
                } catch (NodeRejection notThere) {
                    return Optional.empty();
                }
                from = to + 1;
                nextBlock = Math.max(nextBlock, Math.min(from, head - OVERLAP));
            }
            return Optional.empty();
        }

        /** A Safe or a smart account says in a log of its own that it has executed what the wallet's hash stands for. */
        private boolean namesWalletHash(Log log) {
            String hash = request.walletHash();
            return !hash.isEmpty()
                    && log.contract().equals(request.from())
                    && (log.topics().contains(hash) || log.data().contains(hash.substring(2)));
        }

        private Optional<Receipt> byNonces() {
            long used = Math.min(node.minedCount(request.from()), nextNonce + MOST_NONCES);
            for (; nextNonce < used; nextNonce++) {
                Optional<NonceSearch.Use> use =
                        nonces.find(request.from(), nextNonce, request.entry().signedAfter());
                boolean isOurs = use.isPresent() && isDirect(request, use.get().hash());
                if (isOurs && !taken.contains(use.get().hash())) {
                    // The nonce stays unseen until a node has its receipt.
                    return judge(use.get().hash(), true);
                }
                if (nextNonce == ownNonce) {
                    replacedIn = use.filter(
                                    other -> node.transaction(other.hash()).isPresent())
                            .map(NonceSearch.Use::block)
                            .orElse(0L);
                    break;
                }
            }
            return Optional.empty();
        }

        private Optional<Receipt> judge(String hash, boolean wasMeant) {
            Optional<Receipt> receipt = node.receipt(hash)
                    .filter(found -> found.block() > request.entry().signedAfter()
                            && found.block() <= head
                            && !taken.contains(found.tx()));
            Optional<Receipt> confirmed = receipt.flatMap(found -> confirming(request, found));
            if (wasMeant && confirmed.isEmpty() && receipt.isPresent()) {
                fruitless = receipt;
            }
            return confirmed;
        }
    }
}
