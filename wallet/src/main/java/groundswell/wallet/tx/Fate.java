package groundswell.wallet.tx;

import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Receipt;

/**
 * Where a transaction stands.
 *
 * @param block where its nonce was used, by it or by another; zero until then
 * @param isFinal whether that can no longer change
 * @param fee what it cost; zero unless it is in a block
 * @param reason a sentence on why it failed, was replaced or dropped, or still waits; may be empty
 */
public record Fate(State state, long block, boolean isFinal, Amount fee, String reason) {
    static final Fate PENDING = unmined(State.PENDING, 0, "");

    public enum State {
        PENDING,
        CONFIRMED,
        /** It is in a block, where it did nothing but pay its fee. */
        FAILED,
        /** Another transaction used its nonce. */
        REPLACED,
        /** The node turned it down, or lost it until its permit had expired. It is not sent again, and the next transaction takes its nonce. */
        DROPPED,
        /** Its nonce was used long ago, and no node can say by what. */
        UNKNOWN
    }

    static Fate unmined(State state, long block, String reason) {
        return new Fate(state, block, false, Asset.ETH.zero(), reason);
    }

    static Fate of(Receipt receipt, String reason) {
        return new Fate(
                receipt.succeeded() ? State.CONFIRMED : State.FAILED, receipt.block(), false, receipt.fee(), reason);
    }

    public boolean isMined() {
        return state == State.CONFIRMED || state == State.FAILED;
    }

    Fate asFinal() {
        return new Fate(state, block, true, fee, reason);
    }

    Fate finalIf(long finalizedBlock) {
        return block > 0 && block <= finalizedBlock ? asFinal() : this;
    }
}
