package groundswell.contracts;

import static groundswell.contracts.AbiValues.addressAt;
import static groundswell.contracts.AbiValues.longAt;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.Objects;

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
        String title,
        Details details) {
    /** What version 2 adds: its options, and how many applications were rejected and matches withheld. */
    public record Details(RoundOptions options, long rejected, long withheld) {
        public static final Details NONE = new Details(RoundOptions.NONE, 0, 0);
    }

    public RoundSummary {
        // What an earlier release stored has none.
        details = Objects.requireNonNullElse(details, Details.NONE);
    }

    public RoundSummary(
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
        this(
                id,
                organiser,
                terms,
                outcome,
                createdAt,
                finalizedAt,
                pool,
                donated,
                spent,
                donors,
                listed,
                applications,
                admitted,
                mine,
                createdBlock,
                lastBlock,
                title,
                Details.NONE);
    }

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
                if (details.options().guarded()
                        && now > terms.endAt() + QuadraticFundOptions.FINALIZE_WINDOW.toSeconds()) {
                    yield RoundPhase.CANCELLED;
                }
                yield now <= terms.endAt() ? RoundPhase.OPEN : RoundPhase.ENDED;
            }
        };
    }

    /** What {@code collect} would pay the viewer, at the time of the view or later. */
    public BigInteger dueAt(long now) {
        boolean wasNeverFinalized = outcome == RoundOutcome.UNDECIDED && phaseAt(now) == RoundPhase.CANCELLED;
        return phaseAt(now) == RoundPhase.LAPSED || wasNeverFinalized ? mine.dueOnceLapsed() : mine.due();
    }

    /** Without a list or an attester, every donor is matched. */
    public boolean hasDonorList() {
        return listed > 0;
    }

    static RoundSummary decode(Tuple fields) {
        return decode(fields, Details.NONE);
    }

    static RoundSummary decode(Tuple fields, Tuple details) {
        return decode(fields, new Details(RoundOptions.decode(details.get(0)), longAt(details, 1), longAt(details, 2)));
    }

    /** A round that counts as cancelled because nobody finalized it is given as cancelled. */
    private static RoundSummary decode(Tuple fields, Details details) {
        boolean isCancelled = RoundPhase.of(fields.<Integer>get(4)) == RoundPhase.CANCELLED;
        Tuple mine = fields.get(14);
        return new RoundSummary(
                longAt(fields, 0),
                addressAt(fields, 1),
                QuadraticFund.Terms.decode(fields.get(2)),
                isCancelled ? RoundOutcome.CANCELLED : RoundOutcome.of(fields.<Integer>get(3)),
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
                fields.get(17),
                details);
    }
}
