package groundswell.contracts;

import static groundswell.contracts.AbiValues.addressAt;
import static groundswell.contracts.AbiValues.longAt;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;

/** One round in a paged view. {@code IQuadraticFund.sol} explains the fields; times are Unix seconds. */
public record RoundSummary(
        long id,
        String organiser,
        QuadraticFund.Terms terms,
        RoundOutcome outcome,
        long createdAt,
        long finalizedAt,
        BigInteger pool,
        BigInteger donated,
        BigInteger spent,
        long donors,
        long listed,
        long applications,
        long admitted,
        Stake mine,
        long createdBlock,
        long lastBlock,
        String title) {

    /** The viewer's part in the round. {@link #dueAt} picks between its two dues. */
    public record Stake(
            BigInteger funded, BigInteger given, boolean matched, BigInteger due, BigInteger dueOnceLapsed) {}

    /** The twin of the contract's rule, so that a round ends on screen without a new block or a new call. */
    public RoundPhase phaseAt(long now) {
        return switch (outcome) {
            case CANCELLED -> RoundPhase.CANCELLED;
            case FINALIZED ->
                now <= finalizedAt + QuadraticFund.COLLECT_WINDOW.toSeconds()
                        ? RoundPhase.FINALIZED
                        : RoundPhase.LAPSED;
            case UNDECIDED -> {
                if (now < terms.startAt()) {
                    yield RoundPhase.UPCOMING;
                }
                yield now <= terms.endAt() ? RoundPhase.OPEN : RoundPhase.ENDED;
            }
        };
    }

    /** What {@code collect} would pay the viewer, at the time of the view or later. */
    public BigInteger dueAt(long now) {
        return phaseAt(now) == RoundPhase.LAPSED ? mine.dueOnceLapsed() : mine.due();
    }

    /** Without a list, every donor is matched. */
    public boolean hasDonorList() {
        return listed > 0;
    }

    static RoundSummary decode(Tuple fields) {
        Tuple mine = fields.get(14);
        return new RoundSummary(
                longAt(fields, 0),
                addressAt(fields, 1),
                QuadraticFund.Terms.decode(fields.get(2)),
                RoundOutcome.of(fields.<Integer>get(3)),
                longAt(fields, 5),
                longAt(fields, 6),
                fields.get(7),
                fields.get(8),
                fields.get(9),
                longAt(fields, 10),
                longAt(fields, 11),
                longAt(fields, 12),
                longAt(fields, 13),
                new Stake(mine.get(0), mine.get(1), mine.get(2), mine.get(3), mine.get(4)),
                longAt(fields, 15),
                longAt(fields, 16),
                fields.get(17));
    }
}
