package groundswell.app.funding;

import groundswell.wallet.tx.Fate;
import groundswell.wallet.tx.Transaction;

/** A transaction's state as people are told it. Its name in lower case is what scripts see. */
public enum Status {
    PENDING,
    CONFIRMED,
    FINAL,
    FAILED,
    REPLACED,
    DROPPED,
    UNKNOWN;

    public static Status of(Transaction transaction) {
        Fate fate = transaction.fate();
        return switch (fate.state()) {
            case PENDING -> PENDING;
            case CONFIRMED -> fate.isFinal() ? FINAL : CONFIRMED;
            case FAILED -> FAILED;
            case REPLACED -> REPLACED;
            case DROPPED -> DROPPED;
            case UNKNOWN -> UNKNOWN;
        };
    }
}
