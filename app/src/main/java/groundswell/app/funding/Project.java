package groundswell.app.funding;

import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.ProjectSummary;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.Optional;

/** A project, admitted or not, with its round as the same account saw it in the same block. */
public record Project(Round round, ProjectSummary state) {
    /** Counts the round's applications from 1. */
    public long number() {
        return state.project();
    }

    /** Never empty, and safe to show. */
    public String title() {
        String title = Untrusted.line(state.title());
        return title.isEmpty() ? Words.text("project.untitled", Long.toString(number())) : title;
    }

    /** The app never applies without a title, so such an application is as a rule spam. */
    public boolean isUntitled() {
        return Untrusted.line(state.title()).isEmpty();
    }

    public boolean isWaiting() {
        return !state.admitted() && !state.ruling().rejected();
    }

    public boolean isWithheld() {
        return state.ruling().withheld();
    }

    /** Why its match was withheld, safe to show. */
    public String reason() {
        return Untrusted.line(state.ruling().reason());
    }

    Optional<Refusal> obstacleToDeciding() {
        return Refusals.unless(!state.admitted(), "AlreadyAdmitted", Long.toString(number()))
                .or(() -> Refusals.unless(isWaiting(), "AlreadyRejected", Long.toString(number())));
    }

    public Address applicant() {
        return new Address(state.applicant());
    }

    public Address payout() {
        return new Address(state.payout());
    }

    /** Whether the viewer applied with it, or is paid for it. */
    public boolean isViewersOwn() {
        return applicant().equals(round.viewer()) || payout().equals(round.viewer());
    }

    public long donors() {
        return state.tally().donors();
    }

    public Amount donated() {
        return round.amount(state.tally().donated());
    }

    /** The viewer's total to this project. */
    public Amount mine() {
        return round.amount(state.mine());
    }

    /** The gifts and the match that its payout address can collect now. */
    public Amount due(Instant now) {
        boolean waiting = round.phase(now) == RoundPhase.FINALIZED && !state.collected();
        return waiting
                ? donated().plus(round.amount(state.award()))
                : round.fund().asset().zero();
    }
}
