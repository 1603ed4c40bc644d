package groundswell.app.funding;

import groundswell.contracts.CrowdFund;
import groundswell.contracts.Outcome;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;

/** Values for the tests of rules and view models, which need no chain. */
public final class Samples {
    public static final Asset USDC = new Asset(address('a'), "USDC", 6);
    public static final Instant LAUNCH = Instant.parse("2027-01-01T00:00:00Z");
    public static final Instant END = LAUNCH.plus(Duration.ofDays(30));

    private Samples() {}

    public static Address address(char digit) {
        return new Address("0x" + String.valueOf(digit).repeat(40));
    }

    public static Fund fund(String step) {
        return new Fund(
                address('f'),
                Fund.Kind.CAMPAIGNS,
                USDC,
                CrowdFund.quant(USDC.of(step).units()));
    }

    /** Open from {@link #LAUNCH} to {@link #END}. */
    public static Campaign campaign(Fund fund, Amount pledged, Amount mine) {
        return campaign(fund, 1, address('b'), pledged, mine);
    }

    /** Its goal is the most that the contract can hold. */
    public static Campaign campaign(Fund fund, long number, Address viewer, Amount pledged, Amount mine) {
        String creator = address('c').hex();
        BigInteger goal = fund.quant().max();
        long start = LAUNCH.getEpochSecond();
        Summary state = new Summary(
                number,
                creator,
                creator,
                goal,
                pledged.units(),
                mine.units(),
                1,
                start,
                start,
                END.getEpochSecond(),
                false,
                false,
                Outcome.UNDECIDED,
                1,
                1,
                "A mural");
        return new Campaign(fund, viewer, state);
    }
}
