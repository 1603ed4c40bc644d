package groundswell.wallet.node;

import groundswell.wallet.Sentences;
import java.util.OptionalLong;

/** The chain that all of a node's endpoints must be on: the one named, or else that of the first to answer. */
final class ChainIdCheck {
    private final boolean needed;
    private OptionalLong expected;
    private boolean passedOnce;

    ChainIdCheck(OptionalLong expected, int endpoints) {
        this.expected = expected;
        this.needed = expected.isPresent() || endpoints > 1;
    }

    boolean needed() {
        return needed;
    }

    synchronized boolean passedOnce() {
        return passedOnce;
    }

    synchronized void require(Endpoint endpoint, long actual) {
        long wanted = expected.orElse(actual);
        if (actual != wanted) {
            throw Sentences.refusal("WrongChain.node", endpoint, Long.toString(actual), Long.toString(wanted));
        }
        expected = OptionalLong.of(wanted);
        passedOnce = true;
    }
}
