package groundswell.wallet.tx;

import groundswell.wallet.node.Call;

/**
 * One transaction of a plan.
 *
 * @param gas what it is expected to use
 */
public record Step(Kind kind, Call call, long gas) {
    private static final long SLOT_REFILL_ROOM = 45_000;

    public enum Kind {
        /** Some tokens change an allowance only from or to zero. */
        CLEAR_ALLOWANCE,
        APPROVE,
        ACT,
        ACT_WITH_PERMIT
    }

    /** Leaves room for two storage slots that go to zero before the block, and so cost more to write. */
    long gasLimit() {
        return gas + gas / 4 + SLOT_REFILL_ROOM;
    }
}
