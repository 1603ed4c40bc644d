package groundswell.app.funding;

import groundswell.contracts.Phase;
import groundswell.wallet.money.Amount;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/**
 * What an open campaign still needs.
 *
 * @param neededDaily rounded up; empty in the last day, when it would be more than all that is missing
 * @param dailySoFar rounded down; empty in the first day, which says little about the others
 */
public record Outlook(Amount missing, Optional<Amount> neededDaily, Optional<Amount> dailySoFar) {
    private static final Duration DAY = Duration.ofDays(1);

    /** Empty unless the campaign is open. */
    public static Optional<Outlook> of(Campaign campaign, Instant now) {
        if (campaign.phase(now) != Phase.OPEN) {
            return Optional.empty();
        }
        Amount missing = campaign.goal().minusOrZero(campaign.pledged());
        return Optional.of(new Outlook(
                missing,
                daily(missing, Duration.between(now, campaign.end()), RoundingMode.UP),
                daily(campaign.pledged(), Duration.between(campaign.start(), now), RoundingMode.DOWN)));
    }

    private static Optional<Amount> daily(Amount amount, Duration span, RoundingMode rounding) {
        if (span.compareTo(DAY) < 0) {
            return Optional.empty();
        }
        BigDecimal units = new BigDecimal(amount.units())
                .multiply(BigDecimal.valueOf(DAY.toSeconds()))
                .divide(BigDecimal.valueOf(span.toSeconds()), 0, rounding);
        return Optional.of(amount.asset().units(units.toBigIntegerExact()));
    }
}
