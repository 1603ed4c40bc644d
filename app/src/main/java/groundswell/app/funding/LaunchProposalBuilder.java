package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Prepares a launch, on one of our contracts or on a classic one, which takes a goal and two dates and nothing else. */
record LaunchProposalBuilder(Node node, Funds funds, Fund fund, Address creator) {
    /** A classic contract refuses a start that has passed when it is mined, so "now" lies this far after signing. */
    private static final Duration CLASSIC_LEAD = Duration.ofMinutes(2);

    Proposal propose(Draft draft, Optional<String> spans) {
        enforce(draft);
        String identity = spans.map(asked -> data(draft, Optional.empty(), Instant.EPOCH) + asked)
                .orElseGet(() -> data(draft, draft.start(), draft.end()));
        return fund.isClassic() ? classic(draft, identity) : ours(draft, identity);
    }

    private Proposal ours(Draft draft, String identity) {
        Optional<Instant> start = draft.start().filter(node.now()::isBefore);
        List<Detail> details = details(draft, Detail.opens(start));
        details.add(Detail.of("closeEarly", Words.text(draft.mayCloseEarly() ? "terms.mayClose" : "terms.runsToEnd")));
        DraftOptions options = draft.options();
        details.addAll(options.details());
        return funds.proposalBuilder(fund, creator, details)
                .with(FinePrint.ofCampaign(
                        draft.keepWhatYouRaise(),
                        draft.mayCloseEarly(),
                        options.fairFinish(),
                        !options.stages().isEmpty(),
                        !options.tiers().isEmpty()))
                .with(funds.payees().check(draft.beneficiary(), fund.asset()))
                .call(
                        Wording.of(
                                fund.has(Feature.REVISIONS) ? "launchRevisable" : "launch",
                                Untrusted.line(draft.title())),
                        data(draft, start, draft.end()),
                        identity);
    }

    /** The draft's title is left out, and the proposal says so. */
    private Proposal classic(Draft draft, String identity) {
        boolean opensLater = draft.start().filter(classicStart(draft)::equals).isPresent();
        List<Detail> details = details(
                draft,
                opensLater
                        ? Detail.opens(draft.start())
                        : Detail.of("opens", Words.text("detail.afterSigning", CLASSIC_LEAD.toMinutes())));
        if (!draft.title().isBlank()) {
            details.add(Detail.of("title", Words.text("detail.notStored")));
        }
        return funds.proposalBuilder(fund, creator, details)
                .with(FinePrint.ofCampaign(false, false, false, false, false))
                .callRenewed(
                        Wording.of("launchClassic", draft.goal()),
                        () -> data(draft, Optional.of(classicStart(draft)), draft.end()),
                        identity);
    }

    private void enforce(Draft draft) {
        if (fund.isClassic()) {
            require(draft.options().objection(fund, node.now()).or(() -> unless(isPlain(draft), "NotOnClassic.terms")));
            AmountRule.forGoal(fund).enforce(draft.goal());
            require(TermRules.deadline(Optional.of(classicStart(draft)), draft.end(), node.now()));
        } else {
            require(TermRules.all(fund.require(Fund.Kind.CAMPAIGNS), draft, node.now()));
        }
    }

    private List<Detail> details(Draft draft, Detail opens) {
        return new ArrayList<>(List.of(
                Detail.of("goal", draft.goal()),
                opens,
                Detail.of("deadline", draft.end()),
                Detail.of("beneficiary", draft.beneficiary().orElse(creator)),
                Detail.of("funding", Words.text(draft.keepWhatYouRaise() ? "terms.keep" : "terms.allOrNothing"))));
    }

    private Instant classicStart(Draft draft) {
        Instant soonest = node.now().plus(CLASSIC_LEAD);
        return draft.start().filter(soonest::isBefore).orElse(soonest);
    }

    private String data(Draft draft, Optional<Instant> start, Instant end) {
        long startAt = start.filter(Instant.EPOCH::isBefore)
                .map(Instant::getEpochSecond)
                .orElse(0L);
        if (fund.isClassic()) {
            return CrowdFund.launch(draft.goal().units(), startAt, end.getEpochSecond());
        }
        CrowdFund.Terms terms = new CrowdFund.Terms(
                draft.goal().units(),
                startAt,
                end.getEpochSecond(),
                draft.beneficiary().orElse(Address.ZERO).hex(),
                draft.keepWhatYouRaise(),
                draft.mayCloseEarly(),
                draft.title(),
                draft.story(),
                draft.cover());
        return draft.options().equals(DraftOptions.NONE)
                ? CrowdFund.launchWith(terms)
                : CrowdFundOptions.launchWithOptions(terms, draft.options().terms());
    }

    private static boolean isPlain(Draft draft) {
        return draft.story().isEmpty()
                && draft.cover().equals(Cover.NONE)
                && draft.beneficiary().isEmpty()
                && !draft.keepWhatYouRaise()
                && !draft.mayCloseEarly();
    }
}
