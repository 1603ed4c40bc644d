package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeRejection;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds the transaction that used a nonce. A used nonce with no receipt proves nothing by itself: the node may lag, or
 * have pruned the receipt. Only the other transaction, seen in its block, proves that ours was replaced.
 */
final class NonceSearch {
    private static final long REORGANISATION_ROOM = 64;
    private static final Duration PAUSE = Duration.ofSeconds(30);

    record Use(String hash, long block) {}

    private record Attempt(Optional<Use> found, long at) {}

    private final Node node;
    private final Map<String, Attempt> fruitless = new ConcurrentHashMap<>();

    NonceSearch(Node node) {
        this.node = node;
    }

    /** Empty if the node cannot say. A search takes up to thirty calls, so one that settles nothing is not repeated soon. */
    Optional<Use> find(Transaction ours) {
        Attempt last = fruitless.get(ours.hash());
        if (last != null && System.nanoTime() - last.at() < PAUSE.toNanos()) {
            return last.found();
        }
        Optional<Use> found = find(ours.from(), ours.nonce(), ours.signedAfter());
        if (found.filter(use -> !use.hash().equals(ours.hash())).isEmpty()) {
            fruitless.put(ours.hash(), new Attempt(found, System.nanoTime()));
        }
        return found;
    }

    /** For a nonce that was unused in the block {@code after}. */
    Optional<Use> find(Address account, long nonce, long after) {
        try {
            long unused = Math.max(0, after - REORGANISATION_ROOM);
            long used = node.head().number();
            while (used - unused > 1) {
                long middle = (unused + used) / 2;
                if (isUsedAt(middle, account, nonce)) {
                    used = middle;
                } else {
                    unused = middle;
                }
            }
            long block = used;
            return node.transactionIn(block, account, nonce).map(hash -> new Use(hash, block));
        } catch (NodeRejection pruned) {
            return Optional.empty();
        }
    }

    private boolean isUsedAt(long block, Address account, long nonce) {
        try {
            return node.minedCountAt(block, account) > nonce;
        } catch (NodeRejection pruned) {
            // Only later blocks can be searched.
            return false;
        }
    }
}
