package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.tx.Planner;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prepares a launch on a classic contract, which takes a goal and two dates and nothing else. */
record ClassicLaunch(Node node, Planner planner, Fund fund) {
    /** The contract refuses a start that has passed when the launch is mined, so "now" lies this far after signing. */
    private static final Duration LEAD = Duration.ofMinutes(2);

    /** The draft's title is left out, and the proposal says so. Any other extra is refused. */
    Proposal propose(Address creator, Draft draft) {
        Instant now = node.now();
        Instant soonest = now.plus(LEAD);
        Optional<Instant> chosen = draft.start().filter(soonest::isBefore);
        require(unless(isPlain(draft), "NotOnClassic.terms"));
        AmountRule.forGoal(fund).enforce(draft.goal());
        require(TermRules.deadline(Optional.of(chosen.orElse(soonest)), draft.end(), now));
        List<Detail> details = new ArrayList<>(List.of(
                Detail.of("goal", draft.goal()),
                chosen.isPresent()
                        ? Detail.opens(chosen)
                        : Detail.of("opens", Words.text("detail.afterSigning", LEAD.toMinutes())),
                Detail.of("deadline", draft.end()),
                Detail.of("beneficiary", creator),
                Detail.of("funding", Words.text("terms.allOrNothing"))));
        if (!draft.title().isBlank()) {
            details.add(Detail.of("title", Words.text("detail.notStored")));
        }
        return new Proposer(planner, fund, creator, details)
                .callRenewed(Wording.of("launchClassic", draft.goal()), () -> data(draft));
    }

    private String data(Draft draft) {
        Instant soonest = node.now().plus(LEAD);
        Instant start = draft.start().filter(soonest::isBefore).orElse(soonest);
        return CrowdFund.launch(
                draft.goal().units(), start.getEpochSecond(), draft.end().getEpochSecond());
    }

    private static boolean isPlain(Draft draft) {
        return draft.story().isEmpty()
                && draft.cover().equals(Cover.NONE)
                && draft.beneficiary().isEmpty()
                && !draft.keepWhatYouRaise()
                && !draft.mayCloseEarly();
    }
}
