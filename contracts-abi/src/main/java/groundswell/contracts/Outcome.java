package groundswell.contracts;

import java.util.List;

/** What somebody decided about a campaign. The order is the contract's. */
public enum Outcome {
    UNDECIDED,
    CANCELLED,
    CALLED_OFF,
    CLOSED_EARLY,
    CLAIMED;

    /** From the contract's number for it. */
    public static Outcome of(int code) {
        return List.of(values()).get(code);
    }
}
