package groundswell.contracts;

import java.util.List;

/** Where a campaign stands. The order is the contract's. */
public enum Phase {
    UPCOMING,
    OPEN,
    CLAIMABLE,
    CLAIMED,
    FAILED,
    CALLED_OFF,
    CANCELLED,
    /** Nobody claimed it in time. */
    UNCLAIMED;

    /** From the contract's number for it. */
    public static Phase of(int code) {
        return List.of(values()).get(code);
    }

    public boolean refundsAreOpen() {
        return this == FAILED || this == CALLED_OFF || this == UNCLAIMED;
    }
}
