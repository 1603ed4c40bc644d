package groundswell.contracts;

import java.util.List;

/** What somebody decided about a round. The order is the contract's. */
public enum RoundOutcome {
    UNDECIDED,
    FINALIZED,
    CANCELLED;

    /** From the contract's number for it. */
    public static RoundOutcome of(int code) {
        return List.of(values()).get(code);
    }
}
