package groundswell.contracts;

import groundswell.contracts.CampaignDetails.StageState;
import java.math.BigInteger;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The twin of {@code Stages.sol}, so that what is owed follows the clock without a new call. Stages count from 1, and
 * amounts are base units.
 *
 * @param now in Unix seconds
 */
@API(status = API.Status.INTERNAL)
public record StageLedger(Summary campaign, long now) {
    private static final BigInteger HUNDRED = BigInteger.valueOf(100);

    /** Whether the campaign was funded and has stages. In any other, nothing is open, returned or owed by stage. */
    public boolean paysByStage() {
        return count() > 0
                && switch (campaign.phaseAt(now)) {
                    case CLAIMABLE, CLAIMED, UNCLAIMED -> true;
                    case CALLED_OFF -> campaign.details().payouts().givenBack();
                    default -> false;
                };
    }

    public int count() {
        return campaign.details().stages().size();
    }

    public long opensAt(int stage) {
        return campaign.endAt() + state(stage).terms().delay();
    }

    public boolean isClaimed(int stage) {
        return state(stage).claimed();
    }

    /** Whether it belongs to its backers again, because it lapsed or was given back. */
    public boolean isReturned(int stage) {
        return paysByStage()
                && !isClaimed(stage)
                && (campaign.outcome() == Outcome.CALLED_OFF
                        || now > opensAt(stage) + CrowdFund.CLAIM_WINDOW.toSeconds());
    }

    public boolean isClaimable(int stage) {
        return paysByStage() && now >= opensAt(stage) && !isClaimed(stage) && !isReturned(stage);
    }

    /** Whether a backer who leaves now takes their part of it. */
    public boolean canBeLeft(int stage) {
        return campaign.phaseAt(now) == Phase.CLAIMABLE && now < opensAt(stage);
    }

    /** The chosen stages together, on the pledges of those who had not left before each. Rounded down. */
    public BigInteger sizeOf(IntPredicate chosen) {
        return parts(chosen, this::staying).divide(HUNDRED);
    }

    /** One pledge's part of the chosen stages. Rounded down. */
    public BigInteger shareOf(BigInteger pledge, IntPredicate chosen) {
        return parts(chosen, stage -> pledge).divide(HUNDRED);
    }

    /** What all who left took with them. Rounded down. */
    public BigInteger leftWith() {
        return parts(stage -> true, stage -> campaign.pledged().subtract(staying(stage)))
                .divide(HUNDRED);
    }

    /** What {@code claim} pays now; empty if it reverts for want of anything to claim. So are the next two. */
    public Optional<BigInteger> claimable() {
        return worth(parts(this::isClaimable, this::staying));
    }

    public Optional<BigInteger> onLeaving(BackerState backer) {
        return worth(parts(stage -> !backer.hasLeft() && canBeLeft(stage), stage -> backer.pledge()));
    }

    public Optional<BigInteger> refundable(BackerState backer) {
        return worth(parts(
                stage -> backer.stayedFor(stage) && isReturned(stage) && !backer.wasRefunded(stage),
                stage -> backer.pledge()));
    }

    private BigInteger staying(int stage) {
        return campaign.details().stages().stream()
                .limit(stage)
                .map(StageState::left)
                .reduce(campaign.pledged(), BigInteger::subtract);
    }

    /** In hundredths of a base unit, and so exact. */
    private BigInteger parts(IntPredicate chosen, IntFunction<BigInteger> pledges) {
        return IntStream.rangeClosed(1, count())
                .filter(chosen)
                .mapToObj(stage -> pledges.apply(stage)
                        .multiply(BigInteger.valueOf(state(stage).terms().percent())))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    /** A campaign's last payment also takes what rounding left. */
    private Optional<BigInteger> worth(BigInteger parts) {
        CampaignDetails.Payouts payouts = campaign.details().payouts();
        boolean isLast = payouts.settled().add(parts).equals(campaign.pledged().multiply(HUNDRED));
        return parts.signum() == 0
                ? Optional.empty()
                : Optional.of(isLast ? campaign.pledged().subtract(payouts.paid()) : parts.divide(HUNDRED));
    }

    private StageState state(int stage) {
        return campaign.details().stages().get(stage - 1);
    }
}
