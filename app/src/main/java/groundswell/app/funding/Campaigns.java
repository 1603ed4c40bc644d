package groundswell.app.funding;

import static groundswell.app.funding.Refusals.require;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.stages.Schedule;
import groundswell.app.words.Words;
import groundswell.contracts.CampaignEvent;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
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
    private final PledgeProposalBuilder pledges;

    public Campaigns(Node node, Tokens tokens, Planner planner) {
        this(node, tokens, new Funds(node, tokens, planner));
    }

    Campaigns(Node node, Tokens tokens, Funds funds) {
        this.node = node;
        this.tokens = tokens;
        this.funds = funds;
        this.reader = new CampaignReader(node);
        this.pledges = new PledgeProposalBuilder(node, funds);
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
        return pledges.one(campaign, amount, note);
    }

    /** Also takes a tier, counted from 1, in place of any that the viewer holds. */
    public Proposal pledgeWithTier(Campaign seen, Amount amount, PledgeNote note, int tier) {
        Campaign campaign = fresh(seen);
        require(note.objection(campaign.fund()));
        Amount balance = tokens.balance(campaign.fund().asset(), campaign.viewer());
        AmountRule.forTier(campaign, tier, Optional.of(balance), node.now()).enforce(amount);
        return pledges.withTier(campaign, amount, note, campaign.tier(tier).orElseThrow());
    }

    /** The viewer pays for a pledge that belongs to {@code backer}, who alone can take it back. */
    public Proposal pledgeFor(Campaign seen, Amount amount, Address backer) {
        Campaign campaign = fresh(seen);
        require(Feature.PLEDGE_FOR.obstacleOn(campaign.fund()).or(() -> TermRules.recipient(campaign.fund(), backer)));
        Amount balance = tokens.balance(campaign.fund().asset(), campaign.viewer());
        AmountRule.forPledge(campaign, Optional.of(balance), node.now()).enforce(amount);
        return pledges.forAnother(campaign, amount, backer);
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
                .map(some -> some.size() == 1
                        ? pledges.one(some.get(0).campaign(), some.get(0).amount(), note)
                        : pledges.several(some, note))
                .toList();
    }

    public Proposal unpledge(Campaign seen, Amount amount) {
        Campaign campaign = fresh(seen);
        AmountRule.forUnpledge(campaign, node.now()).enforce(amount);
        Wording wording =
                Wording.of("unpledge", campaign.title(), amount, campaign.mine().minusOrZero(amount));
        List<Detail> lostTier = TierActions.lostByWithdrawing(campaign, amount).map(TierActions::lossOf).stream()
                .toList();
        return about(campaign)
                .with(lostTier)
                .payOut(wording, amount, campaign.viewer(), CrowdFund.unpledge(campaign.number(), amount.units()));
    }

    public Proposal claim(Campaign seen) {
        Campaign campaign = allowed(CampaignAction.CLAIM, seen);
        Instant now = node.now();
        Amount amount = campaign.claimable(now);
        Wording wording = campaign.hasStages()
                ? Wording.of(
                        "claimStages",
                        campaign.title(),
                        amount,
                        campaign.schedule(now).total(Schedule.State.HELD))
                : Wording.of("claim", campaign.title(), amount);
        // The creator's own address could sign, so it can pay out.
        List<Detail> cautions = campaign.beneficiary().equals(campaign.creator())
                ? List.of()
                : funds.payees().recheck(campaign.beneficiary(), campaign.fund().asset(), "BadRecipient.beneficiary");
        return about(campaign)
                .with(cautions)
                .payOut(wording, amount, campaign.beneficiary(), CrowdFund.claim(campaign.number()));
    }

    /** To the viewer, unless another recipient is given. */
    public Proposal refund(Campaign seen, Optional<Address> recipient) {
        Campaign campaign = allowed(CampaignAction.REFUND, seen);
        require(Refusals.unless(recipient.isEmpty() || !campaign.fund().isClassic(), "NotOnClassic.recipient"));
        String data = recipient
                .map(to -> CrowdFund.refundTo(campaign.number(), to.hex()))
                .orElseGet(() -> CrowdFund.refund(campaign.number()));
        Instant now = node.now();
        Amount amount = campaign.refundable(now);
        Wording wording =
                Wording.of(campaign.schedule(now).isRunning() ? "refundStages" : "refund", campaign.title(), amount);
        return about(campaign)
                .with(funds.payees().check(recipient, campaign.fund().asset()))
                .payOut(wording, amount, recipient.orElse(campaign.viewer()), data);
    }

    /** Takes back the viewer's part of the stages that have yet to open. It fails if one opens before it is mined. */
    public Proposal leave(Campaign seen, Optional<Address> recipient) {
        Instant now = node.now();
        Campaign campaign = fresh(seen);
        require(OptionAction.LEAVE.obstacle(campaign, now));
        Amount amount = campaign.schedule(now).onLeaving().orElseThrow();
        Address to = recipient.orElse(campaign.viewer());
        return about(campaign)
                .with(campaign.myTier().map(TierActions::lossOf).stream().toList())
                .with(funds.payees().check(recipient, amount.asset()))
                .payOut(
                        Wording.of(
                                "leave",
                                campaign.title(),
                                amount,
                                campaign.mine().minusOrZero(amount)),
                        amount,
                        to,
                        CrowdFundOptions.leaveTo(campaign.number(), to.hex(), amount.units()));
    }

    /** Opens refunds of all that is unclaimed in a funded campaign. */
    public Proposal giveBack(Campaign seen) {
        Campaign campaign = allowed(OptionAction.GIVE_BACK, seen);

        return about(campaign)
                .call(
                        Wording.of("giveBack", campaign.title(), campaign.unclaimed(node.now())),
                        CrowdFundOptions.giveBack(campaign.number()));
    }

    public Proposal extend(Campaign seen, Instant end) {
        return extend(seen, end, Optional.empty());
    }

    /** With {@code span} as in {@link #launch(Fund, Address, Draft, Optional)}. */
    public Proposal extend(Campaign seen, Instant end, Optional<String> span) {
        Campaign campaign = allowed(CampaignAction.EXTEND, seen);
        require(TermRules.extension(campaign, end, node.now()));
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
                        Wording.of(
                                campaign.hasFairFinish()
                                        ? "closeNotice"
                                        : campaign.hasStages() ? "closeStaged" : "closeEarly",
                                campaign.title(),
                                campaign.pledged()),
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

    Campaign allowed(OptionAction action, Campaign seen) {
        Campaign campaign = fresh(seen);
        require(action.obstacle(campaign, node.now()));
        return campaign;
    }

    private Campaign allowed(CampaignAction action, Campaign seen) {
        Campaign campaign = fresh(seen);
        require(action.obstacle(campaign, node.now()));
        return campaign;
    }

    private ProposalBuilder about(Campaign campaign) {
        return funds.proposalBuilder(campaign);
    }
}
