package groundswell.wallet.node;

import groundswell.wallet.Refusal;
import java.util.OptionalLong;

/** The chain that all of a node's endpoints must be on: the one named, or else that of the first to answer. */
final class ChainCheck {
    private final boolean needed;
    private OptionalLong expected;
    private boolean passedOnce;

    ChainCheck(OptionalLong expected, int endpoints) {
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
            throw new Refusal(
                    "WrongChain",
                    "The node at " + endpoint + " is on chain " + actual + ", but this network is chain " + wanted
                            + ".");
        }
        expected = OptionalLong.of(wanted);
        passedOnce = true;
    }
}
