package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Words;
import groundswell.contracts.CampaignEvent;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Planner;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Prepares each action on a campaign: reads the campaign anew, applies the rules, and simulates. A method gives a
 * {@link Proposal} for the campaign's viewer to sign, or throws a {@link Refusal}. It sends nothing.
 */
public final class Campaigns {
    /** One line of a basket. */
    public record Pledge(Campaign campaign, Amount amount) {}

    private final Node node;
    private final Tokens tokens;
    private final Funds funds;
    private final CampaignReader reader;

    public Campaigns(Node node, Tokens tokens, Planner planner) {
        this(node, tokens, new Funds(node, tokens, planner));
    }

    Campaigns(Node node, Tokens tokens, Funds funds) {
        this.node = node;
        this.tokens = tokens;
        this.funds = funds;
        this.reader = new CampaignReader(node);
    }

    /** The number of the campaign that a confirmed launch created. */
    public static long launched(Receipt receipt) {
        return receipt.logs().stream()
                .flatMap(log -> CampaignEvent.decode(log.topics(), log.data()).stream())
                .findFirst()
                .orElseThrow()
                .id();
    }

    public Campaign find(Fund fund, long number, Address viewer) {
        return reader.latest(fund, number, viewer);
    }

    public Proposal launch(Fund fund, Address creator, Draft draft) {
        return launch(fund, creator, draft, Optional.empty());
    }

    /**
     * A launch that is recognised when it is asked for again later.
     *
     * @param spans the dates as they were asked for, if one counts from now. They then stand in for the draft's dates
     *     when the journal looks for the same launch.
     */
    public Proposal launch(Fund fund, Address creator, Draft draft, Optional<String> spans) {
        return new LaunchProposalBuilder(node, funds, fund, creator).propose(draft, spans);
    }

    /** Why the campaign cannot be backed from a basket now; empty if it can. */
    public static Optional<Refusal> obstacleToBasket(Campaign campaign, Instant now) {
        return Refusals.unless(!campaign.fund().isClassic(), "NotOnClassic.basket")
                .or(() -> CampaignAction.PLEDGE.obstacle(campaign, now));
    }

    public Proposal pledge(Campaign seen, Amount amount) {
        return pledge(seen, amount, PledgeNote.NONE);
    }

    public Proposal pledge(Campaign seen, Amount amount, PledgeNote note) {
        Campaign campaign = fresh(seen);
        Fund fund = campaign.fund();
        require(note.objection(fund));
        Amount balance = tokens.balance(fund.asset(), campaign.viewer());
        AmountRule.forPledge(campaign, Optional.of(balance), node.now()).enforce(amount);
        return pledgeOne(campaign, amount, note);
    }

    /** One proposal for each contract in the basket. A campaign may be in it once, and all have the same viewer. */
    public List<Proposal> pledgeAll(List<Pledge> basket, PledgeNote note) {
        require(Refusals.unless(!basket.isEmpty(), "NoneChosen.campaigns"));
        Instant now = node.now();
        Map<Asset, Amount> balances = new HashMap<>();
        Map<Asset, Amount> totals = new HashMap<>();
        Map<Fund, List<Pledge>> byContract = new LinkedHashMap<>();
        for (Pledge pledge : basket) {
            Campaign campaign = fresh(pledge.campaign());
            Asset asset = campaign.fund().asset();
            Amount balance = balances.computeIfAbsent(asset, held -> tokens.balance(held, campaign.viewer()));
            AmountRule.forBasket(campaign, totals.getOrDefault(asset, asset.zero()), Optional.of(balance), now)
                    .objection(pledge.amount())
                    .map(AmountRule.Objection::refusal)
                    .ifPresent(refusal -> {
                        throw new Refusal(
                                refusal.name(), Words.text("pledges.about", campaign.title(), refusal.getMessage()));
                    });
            require(note.objection(campaign.fund()));
            totals.merge(asset, pledge.amount(), Amount::plus);
            byContract
                    .computeIfAbsent(campaign.fund(), fund -> new ArrayList<>())
                    .add(new Pledge(campaign, pledge.amount()));
        }
        return byContract.values().stream()
                .map(pledges -> pledges.size() == 1
                        ? pledgeOne(pledges.get(0).campaign(), pledges.get(0).amount(), note)
                        : pledgeSeveral(pledges, note))
                .toList();
    }

    private Proposal pledgeSeveral(List<Pledge> pledges, PledgeNote note) {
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
                                FinePrint.promise(pledge.campaign()))))
                .toList();
        return pledgeMany(
                funds.proposalBuilder(first.fund(), first.viewer(), lines)
                        .with(risks(pledges.stream().map(Pledge::campaign).toList())),
                Wording.of("pledgeAll", pledges.size(), total(pledges)),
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

    private Proposal pledgeOne(Campaign campaign, Amount amount, PledgeNote note) {
        Wording wording = Wording.of(
                "pledge", campaign.title(), amount, campaign.mine().plus(amount), FinePrint.promise(campaign));
        ProposalBuilder builder = about(campaign).with(risks(List.of(campaign)));
        if (!note.isEmpty()) {
            return pledgeMany(builder, wording, List.of(new Pledge(campaign, amount)), note);
        }
        return builder.payIn(
                wording,
                amount,
                CrowdFund.pledge(campaign.number(), amount.units()),
                permit -> CrowdFund.pledgeWithPermit(campaign.number(), amount.units(), permit));
    }

    public Proposal unpledge(Campaign seen, Amount amount) {
        Campaign campaign = fresh(seen);
        AmountRule.forUnpledge(campaign, node.now()).enforce(amount);
        Wording wording =
                Wording.of("unpledge", campaign.title(), amount, campaign.mine().minusOrZero(amount));
        return about(campaign)
                .payOut(wording, amount, campaign.viewer(), CrowdFund.unpledge(campaign.number(), amount.units()));
    }

    public Proposal claim(Campaign seen) {
        Campaign campaign = allowed(CampaignAction.CLAIM, seen);
        Wording wording = Wording.of("claim", campaign.title(), campaign.pledged());
        // The creator's own address could sign, so it can pay out.
        List<Detail> cautions = campaign.beneficiary().equals(campaign.creator())
                ? List.of()
                : funds.payees().recheck(campaign.beneficiary(), campaign.fund().asset(), "BadRecipient.beneficiary");
        return about(campaign)
                .with(cautions)
                .payOut(wording, campaign.pledged(), campaign.beneficiary(), CrowdFund.claim(campaign.number()));
    }

    /** To the viewer, unless another recipient is given. */
    public Proposal refund(Campaign seen, Optional<Address> recipient) {
        Campaign campaign = allowed(CampaignAction.REFUND, seen);
        require(Refusals.unless(recipient.isEmpty() || !campaign.fund().isClassic(), "NotOnClassic.recipient"));
        String data = recipient
                .map(to -> CrowdFund.refundTo(campaign.number(), to.hex()))
                .orElseGet(() -> CrowdFund.refund(campaign.number()));
        Wording wording = Wording.of("refund", campaign.title(), campaign.mine());
        return about(campaign)
                .with(funds.payees().check(recipient, campaign.fund().asset()))
                .payOut(wording, campaign.mine(), recipient.orElse(campaign.viewer()), data);
    }

    public Proposal extend(Campaign seen, Instant end) {
        return extend(seen, end, Optional.empty());
    }

    /** With {@code span} as in {@link #launch(Fund, Address, Draft, Optional)}. */
    public Proposal extend(Campaign seen, Instant end, Optional<String> span) {
        Campaign campaign = allowed(CampaignAction.EXTEND, seen);
        require(TermRules.extension(campaign, end));
        String data = CrowdFund.extend(campaign.number(), end.getEpochSecond());
        return about(campaign)
                .call(
                        Wording.of("extend", campaign.title(), end, campaign.end()),
                        data,
                        span.map(asked -> CrowdFund.extend(campaign.number(), 0) + asked)
                                .orElse(data));
    }

    public Proposal cancel(Campaign seen) {
        Campaign campaign = allowed(CampaignAction.CANCEL, seen);
        return about(campaign).call(Wording.of("cancel", campaign.title()), CrowdFund.cancel(campaign.number()));
    }

    public Proposal closeEarly(Campaign seen) {
        Campaign campaign = allowed(CampaignAction.CLOSE_EARLY, seen);
        return about(campaign)
                .call(
                        Wording.of("closeEarly", campaign.title(), campaign.pledged()),
                        CrowdFund.closeEarly(campaign.number()));
    }

    public Proposal callOff(Campaign seen) {
        Campaign campaign = allowed(CampaignAction.CALL_OFF, seen);
        return about(campaign)
                .call(
                        Wording.of("callOff", campaign.title(), campaign.pledged()),
                        CrowdFund.callOff(campaign.number()));
    }

    private Campaign fresh(Campaign seen) {
        return find(seen.fund(), seen.number(), seen.viewer());
    }

    private Campaign allowed(CampaignAction action, Campaign seen) {
        Campaign campaign = fresh(seen);
        require(action.obstacle(campaign, node.now()));
        return campaign;
    }

    private ProposalBuilder about(Campaign campaign) {
        Detail which = Detail.which("campaign", campaign.number(), campaign.creator());
        return funds.proposalBuilder(campaign.fund(), campaign.viewer(), List.of(which));
    }
}
