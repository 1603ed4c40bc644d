package groundswell.app.funding;

import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.QuadraticFundOptions;
import groundswell.contracts.RoundOptions;
import groundswell.contracts.RoundPhase;
import groundswell.contracts.RoundSummary;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;

/** A quadratic funding round as one account saw it in one block. */
public record Round(Fund fund, Address viewer, RoundSummary state) {
    public RoundId id() {
        return new RoundId(fund.address(), state.id());
    }

    public long number() {
        return state.id();
    }

    /** Never empty, and safe to show. */
    public String title() {
        String title = Untrusted.line(state.title());
        return title.isEmpty() ? Words.text("round.untitled", Long.toString(state.id())) : title;
    }

    public Address organiser() {
        return new Address(state.organiser());
    }

    public boolean isViewersOwn() {
        return state.organiser().equals(viewer.hex());
    }

    public Formula formula() {
        return state.terms().formula();
    }

    /** In millionths of the pool, or {@link Matching#NO_CAP}. */
    public int cap() {
        return state.terms().cap();
    }

    /** What the cap comes to with the pool as it is; empty without a cap. */
    public Optional<Amount> largestMatch() {
        BigInteger most =
                state.pool().multiply(BigInteger.valueOf(cap())).divide(BigInteger.valueOf(Matching.WHOLE_POOL));
        return cap() == Matching.NO_CAP ? Optional.empty() : Optional.of(amount(most));
    }

    /** Zero if there is none. */
    public Amount minGift() {
        return amount(state.terms().minGift());
    }

    public Amount pool() {
        return amount(state.pool());
    }

    public Amount donated() {
        return amount(state.donated());
    }

    /** What the viewer added to the pool. */
    public Amount funded() {
        return amount(state.mine().funded());
    }

    /** What the viewer gave to all projects. */
    public Amount given() {
        return amount(state.mine().given());
    }

    public boolean matchesViewer() {
        return state.mine().matched();
    }

    /** What collecting would pay the viewer: for projects, as a sponsor and as a donor. */
    public Amount due(Instant now) {
        return amount(state.dueAt(now.getEpochSecond()));
    }

    /** How many applications are neither admitted nor rejected. */
    public long waiting() {
        return state.applications() - state.admitted() - state.details().rejected();
    }

    public RoundOptions options() {
        return state.details().options();
    }

    public boolean isGuarded() {
        return options().guarded();
    }

    /** Whether only listed or attested donors are matched. */
    public boolean isSelective() {
        return state.hasDonorList() || options().hasAttester();
    }

    /** Who is matched, in words. */
    public String matchedDonors() {
        return options().hasAttester()
                ? RoundDetails.attested(options())
                : Words.text(state.hasDonorList() ? "terms.listed" : "terms.everybody", state.listed());
    }

    /** From when a guarded round takes no application, admission or listed donor. */
    public Instant entriesClose() {
        return start().minus(QuadraticFundOptions.NOTICE);
    }

    /** The last second of a guarded round's review. */
    public Instant reviewEnd() {
        return end().plus(QuadraticFundOptions.REVIEW);
    }

    public boolean isInReview(Instant now) {
        return isGuarded()
                && phase(now) == RoundPhase.ENDED
                && now.getEpochSecond() <= reviewEnd().getEpochSecond();
    }

    public Instant start() {
        return Instant.ofEpochSecond(state.terms().startAt());
    }

    public Instant end() {
        return Instant.ofEpochSecond(state.terms().endAt());
    }

    /** Until when projects can collect; empty unless the round was finalized. */
    public Optional<Instant> collectDeadline() {
        return state.finalizedAt() == 0
                ? Optional.empty()
                : Optional.of(Instant.ofEpochSecond(state.finalizedAt()).plus(QuadraticFund.COLLECT_WINDOW));
    }

    public RoundPhase phase(Instant now) {
        return state.phaseAt(now.getEpochSecond());
    }

    Amount amount(BigInteger units) {
        return fund.asset().units(units);
    }
}
