package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;
import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.tiers.Tier;
import groundswell.app.tiers.TierDraft;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Adding a tier, and switching tiers with no new money. {@link Campaigns#pledgeWithTier} pays for one. It sends nothing. */
@API(status = API.Status.STABLE)
public record TierActions(Chain chain) {
    /** Why the viewer cannot have a place in the tier, whatever they pledge; empty if they can. */
    public static Optional<Refusal> obstacleToPlace(Campaign campaign, int number) {
        Optional<Tier> tier = campaign.tier(number);
        return Feature.TIERS
                .obstacleOn(campaign.fund())
                .or(() -> unless(!campaign.tiers().isEmpty(), "NoSuchTier.none"))
                .or(() -> unless(
                        tier.isPresent(),
                        "NoSuchTier.range",
                        number,
                        campaign.tiers().size()))
                .or(() -> tier.filter(wanted -> wanted.isSoldOut() && !tier.equals(campaign.myTier()))
                        .map(wanted -> Words.refusal("SoldOut.named", wanted.title())));
    }

    /** How much more the viewer must pledge to cover the tier's price. */
    public static Amount missingFor(Campaign campaign, int number) {
        return campaign.tier(number)
                .map(tier -> tier.price().minusOrZero(campaign.mine()))
                .orElseGet(campaign.fund().asset()::zero);
    }

    /** The viewer's tier, if the rest of their pledge would no longer cover it. */
    public static Optional<Tier> lostByWithdrawing(Campaign campaign, Amount amount) {
        return campaign.myTier()
                .filter(tier -> tier.price().exceeds(campaign.mine().minusOrZero(amount)));
    }

    public Proposal add(Campaign seen, TierDraft tier) {
        Campaign campaign = chain.campaigns().allowed(OptionAction.ADD_TIER, seen);
        require(TermRules.tier(campaign.fund(), tier, chain.node().now()));
        return chain.funds()
                .proposalBuilder(campaign)
                .with(List.of(DraftOptions.describe(campaign.tiers().size() + 1, tier)))
                .call(
                        Wording.of("addTier", campaign.title(), Untrusted.line(tier.title())),
                        CrowdFundOptions.addTier(campaign.number(), tier.terms()));
    }

    /** Zero gives the viewer's tier up. */
    public Proposal choose(Campaign seen, int number) {
        Campaign campaign = chain.campaigns().allowed(OptionAction.CHOOSE_TIER, seen);
        require(unless(number != campaign.state().backer().tier(), "SameTier", number));
        ProposalBuilder proposer = chain.funds().proposalBuilder(campaign);
        String data = CrowdFundOptions.chooseTier(campaign.number(), Math.max(0, number));
        if (number == 0) {
            return proposer.call(
                    Wording.of(
                            "dropTier",
                            campaign.title(),
                            campaign.myTier().orElseThrow().title()),
                    data);
        }
        require(obstacleToPlace(campaign, number));
        Tier tier = campaign.tier(number).orElseThrow();
        if (tier.price().exceeds(campaign.mine())) {
            throw belowTier(campaign, tier);
        }
        return proposer.with(List.of(Detail.of("tier", tier.terms().inWords()), FinePrint.ofTiers()))
                .call(Wording.of("chooseTier", campaign.title(), tier.title()), data);
    }

    static Refusal belowTier(Campaign campaign, Tier tier) {
        return Words.refusal(
                campaign.mine().isZero() ? "BelowTier.first" : "BelowTier.more",
                tier.title(),
                tier.price(),
                tier.price().minusOrZero(campaign.mine()));
    }

    static Detail lossOf(Tier tier) {
        return Detail.caution(Words.text("tier.lost", tier.title()));
    }
}
