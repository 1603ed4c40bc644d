package groundswell.contracts;

import java.util.List;

/** Where a round stands. The order is the contract's. */
public enum RoundPhase {
    UPCOMING,
    OPEN,
    /** Waits for somebody to finalize it. */
    ENDED,
    FINALIZED,
    /** What projects did not collect in time goes back to donors and sponsors. */
    LAPSED,
    CANCELLED;

    /** From the contract's number for it. */
    public static RoundPhase of(int code) {
        return List.of(values()).get(code);
    }

    /** Whether the round still takes top-ups, applications and admissions, and can be cancelled. */
    public boolean isBeforeEnd() {
        return this == UPCOMING || this == OPEN;
    }

    public boolean collectingIsOpen() {
        return this == FINALIZED || this == LAPSED || this == CANCELLED;
    }
}
