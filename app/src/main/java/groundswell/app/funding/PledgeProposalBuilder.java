package groundswell.app.funding;

import groundswell.app.funding.Campaigns.Pledge;
import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.tiers.Tier;
import groundswell.app.words.Words;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Node;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Words and encodes pledges that the rules have let through. */
record PledgeProposalBuilder(Node node, Funds funds) {
    Proposal several(List<Pledge> pledges, PledgeNote note) {
        Campaign first = pledges.get(0).campaign();
        // Labelled by number, since anyone can copy a title.
        List<Detail> lines = pledges.stream()
                .map(pledge -> new Detail(
                        Words.text(
                                "campaign.untitled",
                                Long.toString(pledge.campaign().number())),
                        Words.text(
                                "detail.pledge",
                                pledge.amount(),
                                pledge.campaign().title(),
                                pledge.campaign().creator().brief(),
                                promise(pledge))))
                .toList();
        return pledgeMany(
                funds.proposalBuilder(first.fund(), first.viewer(), lines)
                        .with(risks(pledges.stream().map(Pledge::campaign).toList())),
                Wording.of(
                        "pledgeAll",
                        pledges.size(),
                        total(pledges),
                        pledges.stream()
                                .map(Pledge::campaign)
                                .filter(Campaign::hasFairFinish)
                                .count()),
                pledges,
                note);
    }

    private static Proposal pledgeMany(
            ProposalBuilder builder, Wording wording, List<Pledge> pledges, PledgeNote note) {
        List<CrowdFund.Share> shares = pledges.stream()
                .map(pledge -> new CrowdFund.Share(
                        pledge.campaign().number(), pledge.amount().units()))
                .toList();
        return builder.with(note.details())
                .payIn(
                        wording,
                        total(pledges),
                        CrowdFund.pledgeMany(shares, note.name(), note.message()),
                        permit -> CrowdFund.pledgeManyWithPermit(shares, note.name(), note.message(), permit));
    }

    private static Amount total(List<Pledge> pledges) {
        return pledges.stream().map(Pledge::amount).reduce(Amount::plus).orElseThrow();
    }

    /** What each pledge risks. Where there are several, a line names its campaign. */
    private List<Detail> risks(List<Campaign> campaigns) {
        Set<Campaign> rewarded = new RewardReader(node)
                .read(campaigns.get(0).viewer(), campaigns)
                .keySet();
        return campaigns.stream()
                .flatMap(campaign -> FinePrint.forBacker(campaign, rewarded.contains(campaign)).stream()
                        .map(line -> campaigns.size() == 1
                                ? line
                                : new Detail(
                                        line.label(),
                                        Words.text("pledges.about", campaign.title(), line.value()),
                                        line.isCaution())))
                .toList();
    }

    Proposal one(Campaign campaign, Amount amount, PledgeNote note) {
        Wording wording = wording(campaign, amount);
        ProposalBuilder builder = about(campaign, amount);
        if (!note.isEmpty()) {
            return pledgeMany(builder, wording, List.of(new Pledge(campaign, amount)), note);
        }
        return builder.payIn(
                wording,
                amount,
                CrowdFund.pledge(campaign.number(), amount.units()),
                permit -> CrowdFund.pledgeWithPermit(campaign.number(), amount.units(), permit));
    }

    Proposal withTier(Campaign campaign, Amount amount, PledgeNote note, Tier tier) {
        long id = campaign.number();
        return about(campaign, amount)
                .with(List.of(Detail.of("tier", tier.terms().inWords()), FinePrint.ofTiers()))
                .with(note.details())
                .payIn(
                        wording(campaign, amount),
                        amount,
                        CrowdFundOptions.pledgeTier(id, amount.units(), tier.number(), note.name(), note.message()),
                        permit -> CrowdFundOptions.pledgeTierWithPermit(
                                id, amount.units(), tier.number(), note.name(), note.message(), permit));
    }

    Proposal forAnother(Campaign campaign, Amount amount, Address backer) {
        long id = campaign.number();
        return about(campaign, amount)
                .with(List.of(Detail.of("belongsTo", backer)))
                .with(funds.payees().check(backer, amount.asset()))
                .payIn(
                        Wording.of("pledgeFor", campaign.title(), amount, backer.brief()),
                        amount,
                        CrowdFundOptions.pledgeFor(id, backer.hex(), amount.units()),
                        permit -> CrowdFundOptions.pledgeForWithPermit(id, backer.hex(), amount.units(), permit));
    }

    private ProposalBuilder about(Campaign campaign, Amount amount) {
        return funds.proposalBuilder(campaign).with(stages(campaign, amount)).with(risks(List.of(campaign)));
    }

    private static Wording wording(Campaign campaign, Amount amount) {
        return Wording.of(
                "pledge",
                campaign.title(),
                amount,
                campaign.mine().plus(amount),
                FinePrint.promise(campaign),
                campaign.hasFairFinish() ? 1 : 0);
    }

    /** How much of the pledge the creator gets at once. Without stages that is all of it, as the outcome says. */
    private static List<Detail> stages(Campaign campaign, Amount amount) {
        if (!campaign.hasStages()) {
            return List.of();
        }
        Amount atOnce = campaign.schedule(campaign.end()).atOnce(amount);
        return List.of(Detail.of("ifFunded", Words.text("detail.atOnceAndHeld", atOnce, amount.minusOrZero(atOnce))));
    }

    private static String promise(Pledge pledge) {
        return Stream.concat(
                        Stream.of(FinePrint.promise(pledge.campaign())),
                        stages(pledge.campaign(), pledge.amount()).stream()
                                .map(line -> line.label() + ": " + line.value()))
                .collect(Collectors.joining(" "));
    }
}
