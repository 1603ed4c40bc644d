package groundswell.contracts;

import java.util.List;

/** How a round's pool is shared; c is one matched donor's total to one project. The order is the contract's. */
public enum Formula {
    /** By (Σ√c)² − Σc. No more is spent than the sum of these weights. */
    STANDARD,
    /** By (Σ√c)² − Σc. */
    FULL_POOL,
    /** By (Σ√c)². */
    PROPORTIONAL;

    /** From the contract's number for it. */
    public static Formula of(int code) {
        return List.of(values()).get(code);
    }

    /** The contract's number for it. */
    public int code() {
        return List.of(values()).indexOf(this);
    }
}
