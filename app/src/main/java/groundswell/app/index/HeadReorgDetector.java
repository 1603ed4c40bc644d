package groundswell.app.index;

import groundswell.app.index.StoredCheckpoints.Checkpoint;
import groundswell.wallet.node.Block;
import groundswell.wallet.node.Node;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Tells a chain that has changed from a node that lags. A block that a node lacks is no proof that it is gone. */
final class HeadReorgDetector {
    // Anvil, Hardhat and Ganache: one process with no load balancer, whose chain can be cut short by hand.
    private static final Set<Long> LOCAL_CHAINS = Set.of(31_337L, 1_337L);
    private static final int ASKINGS = 3;
    // No node lags this far behind a head that its endpoint has just reported, so it has dropped the header.
    private static final long LONG_FINAL = 100_000;

    enum Verdict {
        ON_CHAIN,
        GONE,
        NODE_LAGS
    }

    private final Node node;
    private final StoreDatabase database;
    private Optional<Boolean> local = Optional.empty();

    HeadReorgDetector(Node node, StoreDatabase database) {
        this.node = node;
        this.database = database;
    }

    /** Whether the head alone settles it, with no call. */
    static boolean isPlain(Checkpoint checkpoint, Block head) {
        return checkpoint.block() >= head.number() - 1;
    }

    Verdict of(Checkpoint checkpoint, Block head) {
        if (checkpoint.block() <= head.number()) {
            return ofEarlier(checkpoint, head);
        }
        // On one chain, a lower block is never later.
        boolean replaced = head.time().isAfter(checkpoint.time()) || isCutShort(checkpoint);
        return replaced ? Verdict.GONE : Verdict.NODE_LAGS;
    }

    /** Back to the newest checkpoint that is still on the chain; on another chain, to nothing. */
    void rollBack(Block head) {
        List<Checkpoint> checkpoints = database.read(StoredCheckpoints::all);
        int low = 0;
        int high = checkpoints.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            Checkpoint checkpoint = checkpoints.get(middle);
            switch (checkpoint.block() > head.number() ? Verdict.GONE : ofEarlier(checkpoint, head)) {
                case ON_CHAIN -> high = middle;
                case GONE -> low = middle + 1;
                case NODE_LAGS -> {
                    return;
                }
            }
        }
        long kept = low < checkpoints.size() ? checkpoints.get(low).block() : -1;
        database.write(sql -> StoredCheckpoints.rollBackTo(sql, kept));
    }

    private Verdict ofEarlier(Checkpoint checkpoint, Block head) {
        long depth = head.number() - checkpoint.block();
        Optional<String> hash = depth > 1
                ? node.block(checkpoint.block()).map(Block::hash)
                : Optional.of(depth == 0 ? head.hash() : head.parentHash());
        if (hash.isEmpty()) {
            return depth > LONG_FINAL ? Verdict.ON_CHAIN : Verdict.NODE_LAGS;
        }
        return hash.get().equals(checkpoint.hash()) ? Verdict.ON_CHAIN : Verdict.GONE;
    }

    private boolean isCutShort(Checkpoint checkpoint) {
        if (local.isEmpty()) {
            local = Optional.of(LOCAL_CHAINS.contains(node.chainId()));
        }
        return local.get()
                && IntStream.range(0, ASKINGS)
                        .noneMatch(again -> node.block(checkpoint.block()).isPresent());
    }
}
