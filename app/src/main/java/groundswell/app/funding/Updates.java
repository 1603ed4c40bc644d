package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Untrusted;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.contracts.Outcome;
import groundswell.wallet.Refusal;
import java.util.List;
import java.util.Optional;

/** Updates, comments and revisions, which can go on long after the campaign has ended. It sends nothing. */
public record Updates(Chain chain) {
    private static final int EXCERPT = 140;

    /** Why the campaign's viewer cannot post; empty if they can. */
    public static Optional<Refusal> obstacle(Campaign campaign) {
        return unless(!campaign.fund().isClassic(), "NotOnClassic.update")
                .or(() -> unless(campaign.state().outcome() != Outcome.CANCELLED, "WrongPhase.update"))
                .or(() -> unless(campaign.isViewersOwn(), "NotCreator"));
    }

    public static Optional<Refusal> obstacleToComment(Campaign campaign) {
        return Feature.COMMENTS
                .obstacleOn(campaign.fund())
                .or(() -> unless(campaign.state().outcome() != Outcome.CANCELLED, "WrongPhase.cancelled"))
                .or(() -> unless(campaign.isViewersOwn() || campaign.isBackedByViewer(), "NotBacker"));
    }

    public static Optional<Refusal> obstacleToRevision(Campaign campaign) {
        return Feature.REVISIONS
                .obstacleOn(campaign.fund())
                .or(() -> unless(campaign.state().outcome() != Outcome.CANCELLED, "WrongPhase.cancelled"))
                .or(() -> unless(campaign.isViewersOwn(), "NotCreator"));
    }

    public Proposal post(Campaign seen, String text) {
        Campaign campaign = fresh(seen);
        require(obstacle(campaign).or(() -> TermRules.update(text)));
        return quoting(campaign, "update", text)
                .call(Wording.of("update", campaign.title()), CrowdFund.postUpdate(campaign.number(), text));
    }

    public Proposal comment(Campaign seen, String text) {
        Campaign campaign = fresh(seen);
        require(obstacleToComment(campaign).or(() -> TermRules.comment(text)));
        return quoting(campaign, "comment", text)
                .call(Wording.of("comment", campaign.title()), CrowdFundOptions.comment(campaign.number(), text));
    }

    /** Replaces both the story and the cover, so pass the present one of either to keep it. */
    public Proposal revise(Campaign seen, String story, Cover cover) {
        Campaign campaign = fresh(seen);
        require(obstacleToRevision(campaign).or(() -> TermRules.story(story)));
        return quoting(campaign, "story", story)
                .call(Wording.of("revise", campaign.title()), CrowdFundOptions.revise(campaign.number(), story, cover));
    }

    private Campaign fresh(Campaign seen) {
        return chain.campaigns().find(seen.fund(), seen.number(), seen.viewer());
    }

    private ProposalBuilder quoting(Campaign campaign, String what, String text) {
        return chain.funds().proposalBuilder(campaign).with(List.of(Detail.of(what, Untrusted.excerpt(text, EXCERPT))));
    }
}
