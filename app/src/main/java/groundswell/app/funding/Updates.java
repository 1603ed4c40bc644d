package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Untrusted;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Outcome;
import groundswell.wallet.Refusal;
import java.util.List;
import java.util.Optional;

/** A creator's news for the backers, which can go on long after the campaign has ended. It sends nothing. */
public record Updates(Chain chain) {
    private static final int EXCERPT = 140;

    /** Why the campaign's viewer cannot post; empty if they can. */
    public static Optional<Refusal> obstacle(Campaign campaign) {
        return unless(!campaign.fund().isClassic(), "NotOnClassic.update")
                .or(() -> unless(campaign.state().outcome() != Outcome.CANCELLED, "WrongPhase.update"))
                .or(() -> unless(campaign.isViewersOwn(), "NotCreator"));
    }

    public Proposal post(Campaign seen, String text) {
        Campaign campaign = chain.campaigns().find(seen.fund(), seen.number(), seen.viewer());
        require(obstacle(campaign).or(() -> TermRules.update(text)));
        List<Detail> details = List.of(
                Detail.which("campaign", campaign.number(), campaign.creator()),
                Detail.of("update", Untrusted.excerpt(text, EXCERPT)));
        return chain.funds()
                .proposalBuilder(campaign.fund(), campaign.viewer(), details)
                .call(Wording.of("update", campaign.title()), CrowdFund.postUpdate(campaign.number(), text));
    }
}
