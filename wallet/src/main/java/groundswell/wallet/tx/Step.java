package groundswell.wallet.tx;

import groundswell.wallet.node.Call;

/**
 * One transaction of a plan.
 *
 * @param gas what it is expected to use
 */
public record Step(Kind kind, Call call, long gas, long gasLimit) {
    private static final long SLOT_REFILL_ROOM = 45_000;
    private static final long MOST_GAS = 1 << 24;

    public enum Kind {
        /** Some tokens change an allowance only from or to zero. */
        CLEAR_ALLOWANCE,
        APPROVE,
        ACT,
        ACT_WITH_PERMIT;

        boolean isAllowance() {
            return this == CLEAR_ALLOWANCE || this == APPROVE;
        }
    }

    /** Leaves room for two storage slots that go to zero before the block, within the cap of EIP-7825. */
    Step(Kind kind, Call call, long gas) {
        this(kind, call, gas, Math.max(gas, Math.min(MOST_GAS, gas + gas / 4 + SLOT_REFILL_ROOM)));
    }

    Step withLimitAtLeast(long least) {
        return new Step(kind, call, gas, Math.max(gasLimit, least));
    }
}
