package groundswell.app.funding;

import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Phase;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.time.Instant;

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

    /** The viewer's pledge. */
    public Amount mine() {
        return fund.asset().units(state.mine());
    }

    public boolean isViewersOwn() {
        return state.creator().equals(viewer.hex());
    }

    public boolean goalIsMet() {
        return !goal().exceeds(pledged());
    }

    /** Rounded down, so that 100 means that the goal is met. */
    public BigInteger percentFunded() {
        return state.pledged().multiply(BigInteger.valueOf(100)).divide(state.goal());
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

    public Instant claimDeadline() {
        return end().plus(CrowdFund.CLAIM_WINDOW);
    }

    public Phase phase(Instant now) {
        return state.phaseAt(now.getEpochSecond());
    }
}
