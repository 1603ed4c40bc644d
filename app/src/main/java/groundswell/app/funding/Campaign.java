package groundswell.app.funding;

import groundswell.app.stages.Schedule;
import groundswell.app.tiers.Tier;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Outcome;
import groundswell.contracts.Phase;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A campaign as one account saw it in one block. */
public record Campaign(Fund fund, Address viewer, Summary state) {
    public CampaignId id() {
        return new CampaignId(fund.address(), state.id());
    }

    public long number() {
        return state.id();
    }

    /** Never empty, and safe to show. */
    public String title() {
        String title = Untrusted.line(state.title());
        return title.isEmpty() ? Words.text("campaign.untitled", Long.toString(state.id())) : title;
    }

    public Address creator() {
        return new Address(state.creator());
    }

    public Address beneficiary() {
        return new Address(state.beneficiary());
    }

    public Amount goal() {
        return fund.asset().units(state.goal());
    }

    public Amount pledged() {
        return fund.asset().units(state.pledged());
    }

    /** The viewer's pledge; zero once they have left, or all of it is refunded. */
    public Amount mine() {
        return fund.asset().units(state.mine());
    }

    public boolean isViewersOwn() {
        return !isDeleted() && state.creator().equals(viewer.hex());
    }

    public boolean goalIsMet() {
        return !goal().exceeds(pledged());
    }

    /** Rounded down, so that 100 means that the goal is met. */
    public BigInteger percentFunded() {
        if (state.goal().signum() == 0) {
            // Only on a classic contract, which takes any goal and deletes a cancelled campaign's.
            return BigInteger.valueOf(isDeleted() ? 0 : 100);
        }
        return state.pledged().multiply(BigInteger.valueOf(100)).divide(state.goal());
    }

    /** Empty on a classic contract, where only the whole history tells. */
    public OptionalLong backers() {
        return fund.isClassic() ? OptionalLong.empty() : OptionalLong.of(state.backers());
    }

    /** A classic contract forgets a cancelled campaign's creator, goal and dates. */
    public boolean isDeleted() {
        return fund.isClassic() && state.outcome() == Outcome.CANCELLED;
    }

    public Instant start() {
        return Instant.ofEpochSecond(state.startAt());
    }

    public Instant end() {
        return Instant.ofEpochSecond(state.endAt());
    }

    /** The furthest that the deadline can be extended. */
    public Instant latestEnd() {
        return Instant.ofEpochSecond(state.launchedAt()).plus(CrowdFund.MAX_DURATION);
    }

    /** With stages, the last one's. */
    public Instant claimDeadline() {
        return Instant.ofEpochSecond(state.lastOpening()).plus(CrowdFund.CLAIM_WINDOW);
    }

    public boolean hasFairFinish() {
        return state.details().fairFinish();
    }

    public boolean hasStages() {
        return !state.details().stages().isEmpty();
    }

    public Schedule schedule(Instant now) {
        return new Schedule(state, fund.asset(), now);
    }

    public List<Tier> tiers() {
        return Tier.allOf(state, fund.asset());
    }

    /** Tiers count from 1. */
    public Optional<Tier> tier(int number) {
        return tiers().stream().filter(tier -> tier.number() == number).findFirst();
    }

    public Optional<Tier> myTier() {
        return tier(state.backer().tier());
    }

    /** Whether the viewer has a pledge here, or had one and left. */
    public boolean isBackedByViewer() {
        return state.backer().pledge().signum() > 0;
    }

    public boolean viewerHasLeft() {
        return state.backer().hasLeft();
    }

    /** Whether the creator returned the money after the campaign was funded. Its phase is then {@code CALLED_OFF}. */
    public boolean wasGivenBack() {
        return state.details().payouts().givenBack();
    }

    public boolean wasRevised() {
        return state.details().lastRevisionBlock() > 0;
    }

    /** What a claim pays now, if {@link CampaignAction#CLAIM} is open. */
    public Amount claimable(Instant now) {
        return hasStages() ? schedule(now).claimable().orElseGet(fund.asset()::zero) : pledged();
    }

    /** What the creator would return, if {@link OptionAction#GIVE_BACK} is open. */
    public Amount unclaimed(Instant now) {
        Schedule schedule = schedule(now);
        return hasStages()
                ? schedule.total(Schedule.State.CLAIMABLE).plus(schedule.total(Schedule.State.HELD))
                : pledged();
    }

    /** What a refund pays the viewer now, if {@link CampaignAction#REFUND} is open. */
    public Amount refundable(Instant now) {
        Schedule schedule = schedule(now);
        return schedule.isRunning() ? schedule.refundable().orElseGet(fund.asset()::zero) : mine();
    }

    /** The most that the viewer may withdraw now, which a fair finish can hold below their pledge. */
    public Amount withdrawable(Instant now) {
        Amount surplus = pledged().minusOrZero(goal());
        boolean guarded = hasFairFinish()
                && goalIsMet()
                && now.plus(CrowdFundOptions.LAST_DAY).isAfter(end());
        return guarded && mine().exceeds(surplus) ? surplus : mine();
    }

    public Phase phase(Instant now) {
        Phase phase = state.phaseAt(now.getEpochSecond());
        // A classic contract keeps a funded campaign's money for its creator for ever.
        return phase == Phase.UNCLAIMED && fund.isClassic() ? Phase.CLAIMABLE : phase;
    }
}
