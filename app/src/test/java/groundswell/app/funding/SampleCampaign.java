package groundswell.app.funding;

import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;

import groundswell.contracts.BackerState;
import groundswell.contracts.CampaignDetails;
import groundswell.contracts.CampaignDetails.Payouts;
import groundswell.contracts.CampaignDetails.StageState;
import groundswell.contracts.CampaignDetails.TierState;
import groundswell.contracts.CampaignOptions.StageTerms;
import groundswell.contracts.CampaignOptions.TierTerms;
import groundswell.contracts.Outcome;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Builds a campaign of version 2 with no chain. It has a fair finish, a goal of 100, and at first two backers who meet it. */
public final class SampleCampaign {
    public static final Address CREATOR = Samples.address('c');
    private static final Fund FUND = new Fund(
            Samples.address('f'),
            Fund.Kind.CAMPAIGNS,
            USDC,
            Samples.fund("0.01").quant(),
            2);

    private final Address viewer;
    private final List<StageState> stages = new ArrayList<>();
    private final List<TierState> tiers = new ArrayList<>();
    private Amount pledged = USDC.of("100");
    private Amount mine = USDC.zero();
    private Outcome outcome = Outcome.UNDECIDED;
    private int tier;
    private int leftBefore;
    private int leavers;

    public SampleCampaign(Address viewer) {
        this.viewer = viewer;
    }

    /** So many days after the deadline, and a second. */
    public static Instant day(int days) {
        return END.plus(Duration.ofDays(days)).plusSeconds(1);
    }

    /** 30% at once, 30% after 30 days and 40% after 60. */
    public SampleCampaign staged() {
        for (int place = 0; place < 3; place++) {
            StageTerms terms = new StageTerms(
                    place == 2 ? 40 : 30, Duration.ofDays(30L * place).toSeconds(), "");
            stages.add(new StageState(terms, false, BigInteger.ZERO));
        }
        return this;
    }

    public SampleCampaign claimed(int stage) {
        StageState before = stages.get(stage - 1);
        stages.set(stage - 1, new StageState(before.terms(), true, before.left()));
        outcome = stage == stages.size() ? Outcome.CLAIMED : outcome;
        return this;
    }

    public SampleCampaign anotherLeftBefore(int stage, String pledge) {
        StageState before = stages.get(stage - 1);
        stages.set(
                stage - 1,
                new StageState(
                        before.terms(),
                        before.claimed(),
                        before.left().add(USDC.of(pledge).units())));
        leavers++;
        return this;
    }

    public SampleCampaign iLeftBefore(int stage) {
        leftBefore = stage;
        return anotherLeftBefore(stage, mine.plain());
    }

    public SampleCampaign givenBack() {
        outcome = Outcome.CALLED_OFF;
        return this;
    }

    /** A stock of zero is no limit. */
    public SampleCampaign tier(String title, String price, int stock, int taken) {
        tiers.add(new TierState(new TierTerms(USDC.of(price).units(), stock, 0, title, ""), taken));
        return this;
    }

    public SampleCampaign holding(int number) {
        tier = number;
        return this;
    }

    public SampleCampaign pledged(String total) {
        pledged = USDC.of(total);
        return this;
    }

    public SampleCampaign mine(String pledge) {
        mine = USDC.of(pledge);
        return this;
    }

    public Campaign build() {
        long start = LAUNCH.getEpochSecond();
        Payouts payouts = new Payouts(outcome == Outcome.CALLED_OFF, leavers, BigInteger.ZERO, BigInteger.ZERO);
        Summary state = new Summary(
                1,
                CREATOR.hex(),
                CREATOR.hex(),
                USDC.of("100").units(),
                pledged.units(),
                leftBefore == 0 ? mine.units() : BigInteger.ZERO,
                2,
                start,
                start,
                END.getEpochSecond(),
                false,
                true,
                outcome,
                1,
                1,
                "A mural",
                new CampaignDetails(true, 0, List.copyOf(stages), List.copyOf(tiers), payouts),
                new BackerState(mine.units(), tier, leftBefore, 0));
        return new Campaign(FUND, viewer, state);
    }
}
