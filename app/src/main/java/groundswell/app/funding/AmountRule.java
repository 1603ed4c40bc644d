package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.Quant;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which amounts one action takes, decided before anything is signed. */
public final class AmountRule {
    /**
     * Why an amount is refused.
     *
     * @param offers the nearest amounts that would be taken, smallest first
     */
    public record Objection(Refusal refusal, List<Amount> offers) {}

    /** The most that the person has to give, and the error for asking more. */
    private record Means(Amount amount, String error) {}

    private final Fund fund;
    private final BigInteger total;
    private final Amount least;
    private final Optional<Refusal> belowLeast;
    private final Optional<Means> means;
    private final Optional<Refusal> obstacle;

    private AmountRule(Fund fund, BigInteger total, Optional<Means> means, Optional<Refusal> obstacle) {
        this(fund, total, fund.step(), means, obstacle);
    }

    private AmountRule(Fund fund, BigInteger total, Amount least, Optional<Means> means, Optional<Refusal> obstacle) {
        this(fund, total, least, Optional.empty(), means, obstacle);
    }

    private AmountRule(
            Fund fund,
            BigInteger total,
            Amount least,
            Optional<Refusal> belowLeast,
            Optional<Means> means,
            Optional<Refusal> obstacle) {
        this.belowLeast = belowLeast;
        this.fund = fund;
        this.total = total;
        this.least = least;
        this.means = means;
        this.obstacle = obstacle;
    }

    public static AmountRule forGoal(Fund fund) {
        return new AmountRule(fund, BigInteger.ZERO, Optional.empty(), Optional.empty());
    }

    /** With an empty {@code balance}, which is one that is not known yet, only the contract's limits apply. */
    public static AmountRule forPledge(Campaign campaign, Optional<Amount> balance, Instant now) {
        return new AmountRule(
                campaign.fund(),
                campaign.pledged().units(),
                balance.map(amount -> new Means(amount, "InsufficientBalance")),
                CampaignAction.PLEDGE.obstacle(campaign, now));
    }

    /** A pledge that also takes a tier, whose price the viewer's whole pledge must then cover. */
    public static AmountRule forTier(Campaign campaign, int tier, Optional<Amount> balance, Instant now) {
        AmountRule plain = forPledge(campaign, balance, now);
        Amount missing = TierActions.missingFor(campaign, tier);
        return new AmountRule(
                plain.fund,
                plain.total,
                missing.isZero() ? plain.least : missing,
                campaign.tier(tier)
                        .filter(wanted -> !missing.isZero())
                        .map(wanted -> TierActions.belowTier(campaign, wanted)),
                plain.means,
                plain.obstacle.or(() -> TierActions.obstacleToPlace(campaign, tier)));
    }

    /** One pledge of a basket, whose other pledges in the same asset come to {@code rest} and use up the balance first. */
    public static AmountRule forBasket(Campaign campaign, Amount rest, Optional<Amount> balance, Instant now) {
        String error = rest.isZero() ? "InsufficientBalance" : "InsufficientBalance.basket";
        return new AmountRule(
                campaign.fund(),
                campaign.pledged().units(),
                balance.map(amount -> new Means(amount.minusOrZero(rest), error)),
                Campaigns.obstacleToBasket(campaign, now));
    }

    public static AmountRule forUnpledge(Campaign campaign, Instant now) {
        Amount most = campaign.withdrawable(now);
        return new AmountRule(
                campaign.fund(),
                BigInteger.ZERO,
                Optional.of(new Means(most, campaign.mine().exceeds(most) ? "WouldSinkGoal" : "ExceedsPledge")),
                CampaignAction.UNPLEDGE.obstacle(campaign, now));
    }

    /** One gift of a basket, whose other gifts come to {@code rest} and use up balance and room first. */
    public static AmountRule forGift(Round round, Amount rest, Optional<Amount> balance, Instant now) {
        Fund fund = round.fund();
        String error = rest.isZero() ? "InsufficientBalance" : "InsufficientBalance.rest";
        return new AmountRule(
                fund,
                fund.quant()
                        .ceiling(round.donated().plus(rest).units())
                        .min(fund.quant().max()),
                round.minGift().isZero() ? fund.step() : round.minGift(),
                balance.map(amount -> new Means(amount.minusOrZero(rest), error)),
                RoundAction.GIVE.obstacle(round, now));
    }

    public static AmountRule forTopUp(Round round, Optional<Amount> balance, Instant now) {
        return new AmountRule(
                round.fund(),
                round.pool().units(),
                balance.map(amount -> new Means(amount, "InsufficientBalance")),
                RoundAction.FUND.obstacle(round, now));
    }

    public static AmountRule forUnfund(Round round, Instant now) {
        return new AmountRule(
                round.fund(),
                BigInteger.ZERO,
                Optional.of(new Means(round.funded(), "ExceedsTopUp")),
                RoundOptionAction.UNFUND.obstacle(round, now));
    }

    /** Takes zero, which stands for no minimum. */
    public static AmountRule forMinGift(Fund fund) {
        return new AmountRule(fund, BigInteger.ZERO, fund.asset().zero(), Optional.empty(), Optional.empty());
    }

    public Asset asset() {
        return fund.asset();
    }

    public Amount step() {
        return fund.step();
    }

    /** Empty if the amount is fine. */
    public Optional<Objection> objection(Amount amount) {
        if (obstacle.isPresent()) {
            return Optional.of(new Objection(obstacle.get(), List.of()));
        }
        if (belowLeast.isPresent() && least.exceeds(amount)) {
            return Optional.of(offering(belowLeast.get(), least));
        }
        if (amount.isZero() && !least.isZero()) {
            return Optional.of(offering(Words.refusal("ZeroAmount"), least));
        }
        // Ahead of the step's faults, whose nearest amounts would be refused in their turn.
        if (least.exceeds(step()) && least.exceeds(amount)) {
            return Optional.of(offering(Words.refusal("BelowMinGift", least), least));
        }
        return fund.quant()
                .fault(amount.units(), total)
                .map(fault -> explain(fault, amount))
                .or(() -> means.filter(limit -> amount.exceeds(limit.amount()))
                        .map(limit -> offering(Words.refusal(limit.error(), limit.amount()), most())));
    }

    void enforce(Amount amount) {
        Refusals.require(objection(amount).map(Objection::refusal));
    }

    private Objection explain(Quant.Fault fault, Amount amount) {
        Amount below = asset().units(fund.quant().floor(amount.units()));
        Amount above = asset().units(fund.quant().ceiling(amount.units()));
        return switch (fault) {
            case BELOW_MIN_STEP -> offering(Words.refusal("BelowMinStep", step()), step());
            case NOT_ALIGNED ->
                offering(Words.refusal("NotAligned.nearest", step(), shown(below), shown(above)), below, above);
            case OVERFLOW ->
                offering(Words.refusal("Overflow", asset().units(fund.quant().room(total))), most());
        };
    }

    /** With the step's decimals, up to two, so that 10.00 and 10.01 read as a pair. */
    public String editable(Amount amount) {
        int decimals = step().wholeTokens().stripTrailingZeros().scale();
        return Words.amounts().editable(amount, Math.max(0, Math.min(2, decimals)));
    }

    private String shown(Amount amount) {
        return editable(amount) + " " + asset().symbol();
    }

    private Objection offering(Refusal refusal, Amount... nearest) {
        Amount most = most();
        List<Amount> offers = Stream.of(nearest)
                .map(amount -> amount.exceeds(most) ? most : amount)
                .filter(amount -> !amount.isZero() && !least.exceeds(amount))
                .distinct()
                .toList();
        return new Objection(refusal, offers);
    }

    private Amount most() {
        BigInteger room = fund.quant().room(total);
        return asset().units(means.map(
                        limit -> fund.quant().floor(limit.amount().units()).min(room))
                .orElse(room));
    }
}
