package groundswell.contracts;

import static groundswell.contracts.AbiValues.longAt;

import com.esaulpaugh.headlong.abi.Tuple;
import groundswell.contracts.CampaignOptions.StageTerms;
import groundswell.contracts.CampaignOptions.TierTerms;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import org.apiguardian.api.API;

/** What version 2 adds to a campaign's state. {@code ICrowdFund.sol} explains the fields; here all amounts are base units. */
@API(status = API.Status.STABLE)
public record CampaignDetails(
        boolean fairFinish, long lastRevisionBlock, List<StageState> stages, List<TierState> tiers, Payouts payouts) {
    public static final CampaignDetails NONE = new CampaignDetails(
            false, 0, List.of(), List.of(), new Payouts(false, 0, BigInteger.ZERO, BigInteger.ZERO));

    /** {@code left} sums the pledges of those who left while this was the next stage to open. */
    public record StageState(StageTerms terms, boolean claimed, BigInteger left) {}

    public record TierState(TierTerms terms, long taken) {}

    /** {@code settled} counts hundredths of a base unit. */
    public record Payouts(boolean givenBack, long leavers, BigInteger settled, BigInteger paid) {}

    static CampaignDetails decode(Tuple fields, BigInteger step) {
        Tuple payouts = fields.get(4);
        return new CampaignDetails(
                fields.get(0),
                longAt(fields, 1),
                Arrays.stream(fields.<Tuple[]>get(2))
                        .map(stage -> new StageState(
                                new StageTerms(stage.get(0), longAt(stage, 1), stage.get(4)),
                                stage.get(2),
                                units(stage, 3, step)))
                        .toList(),
                Arrays.stream(fields.<Tuple[]>get(3))
                        .map(tier -> new TierState(
                                new TierTerms(
                                        units(tier, 0, step),
                                        longAt(tier, 1),
                                        longAt(tier, 3),
                                        tier.get(4),
                                        tier.get(5)),
                                longAt(tier, 2)))
                        .toList(),
                new Payouts(payouts.get(0), longAt(payouts, 1), units(payouts, 2, step), payouts.get(3)));
    }

    private static BigInteger units(Tuple fields, int index, BigInteger step) {
        return BigInteger.valueOf(longAt(fields, index)).multiply(step);
    }
}
