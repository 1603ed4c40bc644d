package groundswell.contracts;

import static groundswell.contracts.AbiValues.addressAt;
import static groundswell.contracts.AbiValues.longAt;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.List;

/** One campaign in a paged view. {@code ICrowdFund.sol} explains the fields; times are Unix seconds. */
public record Summary(
        long id,
        String creator,
        String beneficiary,
        BigInteger goal,
        BigInteger pledged,
        BigInteger mine,
        long backers,
        long launchedAt,
        long startAt,
        long endAt,
        boolean keepWhatYouRaise,
        boolean mayCloseEarly,
        Outcome outcome,
        long launchBlock,
        long lastBlock,
        String title,
        CampaignDetails details,
        BackerState backer) {

    /** For a contract before version 2. */
    public Summary(
            long id,
            String creator,
            String beneficiary,
            BigInteger goal,
            BigInteger pledged,
            BigInteger mine,
            long backers,
            long launchedAt,
            long startAt,
            long endAt,
            boolean keepWhatYouRaise,
            boolean mayCloseEarly,
            Outcome outcome,
            long launchBlock,
            long lastBlock,
            String title) {
        this(
                id,
                creator,
                beneficiary,
                goal,
                pledged,
                mine,
                backers,
                launchedAt,
                startAt,
                endAt,
                keepWhatYouRaise,
                mayCloseEarly,
                outcome,
                launchBlock,
                lastBlock,
                title,
                CampaignDetails.NONE,
                new BackerState(mine, 0, 0, 0));
    }

    /** With what version 2 adds. {@code viewer} is the viewer's part. */
    public Summary with(CampaignDetails more, BackerState viewer) {
        return new Summary(
                id,
                creator,
                beneficiary,
                goal,
                pledged,
                mine,
                backers,
                launchedAt,
                startAt,
                endAt,
                keepWhatYouRaise,
                mayCloseEarly,
                outcome,
                launchBlock,
                lastBlock,
                title,
                more,
                viewer);
    }

    /** When the last of the money can be claimed: at the end, or when the last stage opens. */
    public long lastOpening() {
        List<CampaignDetails.StageState> stages = details.stages();
        return stages.isEmpty()
                ? endAt
                : endAt + stages.get(stages.size() - 1).terms().delay();
    }

    /** The twin of the contract's rule, so that a campaign ends on screen without a new block or a new call. */
    public Phase phaseAt(long now) {
        Phase earned = now <= lastOpening() + CrowdFund.CLAIM_WINDOW.toSeconds() ? Phase.CLAIMABLE : Phase.UNCLAIMED;
        return switch (outcome) {
            case CANCELLED -> Phase.CANCELLED;
            case CALLED_OFF -> Phase.CALLED_OFF;
            case CLAIMED -> Phase.CLAIMED;
            case CLOSED_EARLY -> earned;
            case UNDECIDED -> {
                if (now <= endAt) {
                    yield now < startAt ? Phase.UPCOMING : Phase.OPEN;
                }
                boolean kept = keepWhatYouRaise && pledged.signum() > 0;
                yield kept || pledged.compareTo(goal) >= 0 ? earned : Phase.FAILED;
            }
        };
    }

    static Summary decode(Tuple fields) {
        return new Summary(
                longAt(fields, 0),
                addressAt(fields, 1),
                addressAt(fields, 2),
                fields.get(3),
                fields.get(4),
                fields.get(5),
                longAt(fields, 6),
                longAt(fields, 7),
                longAt(fields, 8),
                longAt(fields, 9),
                fields.get(10),
                fields.get(11),
                Outcome.of(fields.<Integer>get(12)),
                longAt(fields, 14),
                longAt(fields, 15),
                fields.get(17));
    }
}
