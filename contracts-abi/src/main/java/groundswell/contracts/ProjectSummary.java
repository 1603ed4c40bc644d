package groundswell.contracts;

import static groundswell.contracts.AbiValues.addressAt;
import static groundswell.contracts.AbiValues.longAt;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.Objects;

/** One project in a paged view. {@code IQuadraticFund.sol} explains the fields. */
public record ProjectSummary(
        long project,
        String applicant,
        String payout,
        boolean admitted,
        boolean collected,
        Tally tally,
        BigInteger award,
        BigInteger mine,
        long appliedBlock,
        long lastBlock,
        String title,
        Ruling ruling) {
    /** The organiser's decision against it, which version 2 adds. The reason is that for withholding its match. */
    public record Ruling(boolean rejected, boolean withheld, String reason) {
        public static final Ruling NONE = new Ruling(false, false, "");
    }

    public ProjectSummary {
        // What an earlier release stored has none.
        ruling = Objects.requireNonNullElse(ruling, Ruling.NONE);
    }

    public ProjectSummary(
            long project,
            String applicant,
            String payout,
            boolean admitted,
            boolean collected,
            Tally tally,
            BigInteger award,
            BigInteger mine,
            long appliedBlock,
            long lastBlock,
            String title) {
        this(
                project,
                applicant,
                payout,
                admitted,
                collected,
                tally,
                award,
                mine,
                appliedBlock,
                lastBlock,
                title,
                Ruling.NONE);
    }

    static ProjectSummary decode(Tuple fields, BigInteger step, Ruling ruling) {
        return new ProjectSummary(
                longAt(fields, 0),
                addressAt(fields, 1),
                addressAt(fields, 2),
                fields.get(3),
                fields.get(4),
                new Tally(step, longAt(fields, 5), fields.get(6), fields.get(7), fields.get(8)),
                fields.get(9),
                fields.get(10),
                longAt(fields, 11),
                longAt(fields, 12),
                fields.get(13),
                ruling);
    }
}
