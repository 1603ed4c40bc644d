package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import org.apiguardian.api.API;

/**
 * One account's part in a campaign. Tiers and stages count from 1.
 *
 * @param pledge as it was at the end, until all of it is refunded
 * @param tier zero for none
 * @param leftBefore the first stage that the backer took back by leaving; zero if they have not left
 * @param refundedStages one bit for each stage that was refunded, the lowest for the first
 */
@API(status = API.Status.STABLE)
public record BackerState(BigInteger pledge, int tier, int leftBefore, int refundedStages) {
    /** With what the contract would pay at the time of the reading. */
    public record Dues(BackerState state, BigInteger refundable, BigInteger onLeaving) {
        static Dues decode(Tuple fields) {
            return new Dues(BackerState.decode(fields), fields.get(4), fields.get(5));
        }
    }

    public boolean hasLeft() {
        return leftBefore != 0;
    }

    /** Whether they had not left when this stage opened. */
    public boolean stayedFor(int stage) {
        return !hasLeft() || stage < leftBefore;
    }

    public boolean wasRefunded(int stage) {
        return (refundedStages >> (stage - 1) & 1) == 1;
    }

    static BackerState decode(Tuple fields) {
        return new BackerState(fields.get(0), fields.get(1), fields.get(2), fields.get(3));
    }
}
