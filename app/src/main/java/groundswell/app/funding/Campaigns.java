package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.funding.Proposal.Transfer;
import groundswell.app.funding.Proposal.Wording;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CampaignEvent;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.Permit;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.token.SignedPermit;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Planner;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * Prepares each action on a campaign: reads the campaign anew, applies the rules, and simulates. A method gives a
 * {@link Proposal} for the campaign's viewer to sign, or throws a {@link Refusal}. It sends nothing.
 */
public final class Campaigns {
    private final Node node;
    private final Tokens tokens;
    private final Planner planner;
    private final CampaignReader reader;

    public Campaigns(Node node, Tokens tokens, Planner planner) {
        this.node = node;
        this.tokens = tokens;
        this.planner = planner;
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
        Instant now = node.now();
        require(TermRules.all(fund, draft, now));
        Optional<Instant> start = draft.start().filter(now::isBefore);
        String data = CrowdFund.launchWith(new CrowdFund.Terms(
                draft.goal().units(),
                start.map(Instant::getEpochSecond).orElse(0L),
                draft.end().getEpochSecond(),
                draft.beneficiary().orElse(Address.ZERO).hex(),
                draft.keepWhatYouRaise(),
                draft.mayCloseEarly(),
                draft.title(),
                draft.story(),
                draft.cover()));
        List<Detail> details = List.of(
                Detail.of("goal", draft.goal()),
                Detail.of("opens", start.isPresent() ? start.get() : Words.text("detail.atOnce")),
                Detail.of("deadline", draft.end()),
                Detail.of("beneficiary", draft.beneficiary().orElse(creator)),
                Detail.of("funding", Words.text(draft.keepWhatYouRaise() ? "terms.keep" : "terms.allOrNothing")),
                Detail.of("closeEarly", Words.text(draft.mayCloseEarly() ? "terms.mayClose" : "terms.runsToEnd")));
        return Wording.of("launch", Untrusted.line(draft.title()))
                .propose(
                        Optional.of(fund.address()),
                        Optional.empty(),
                        details,
                        planner.plan(creator, intent(fund, data)));
    }

    public Proposal pledge(Campaign seen, Amount amount) {
        Campaign campaign = fresh(seen);
        Fund fund = campaign.fund();
        Amount balance = tokens.balance(fund.asset(), campaign.viewer());
        AmountRule.forPledge(campaign, Optional.of(balance), node.now()).enforce(amount);
        Intent intent = Intent.paying(
                fund.address(),
                amount,
                CrowdFund.pledge(campaign.number(), amount.units()),
                permit -> CrowdFund.pledgeWithPermit(campaign.number(), amount.units(), onWire(permit)),
                new Reverts(fund.asset()));
        String terms = Words.text(campaign.state().keepWhatYouRaise() ? "promise.keep" : "promise.allOrNothing");
        return propose(
                campaign,
                Wording.of("pledge", campaign.title(), amount, campaign.mine().plus(amount), terms),
                Optional.of(new Transfer(amount, campaign.viewer(), fund.address())),
                intent);
    }

    public Proposal unpledge(Campaign seen, Amount amount) {
        Campaign campaign = fresh(seen);
        AmountRule.forUnpledge(campaign, node.now()).enforce(amount);
        Wording wording =
                Wording.of("unpledge", campaign.title(), amount, campaign.mine().minusOrZero(amount));
        return payOut(
                campaign, wording, amount, campaign.viewer(), CrowdFund.unpledge(campaign.number(), amount.units()));
    }

    public Proposal claim(Campaign seen) {
        Campaign campaign = allowed(CampaignAction.CLAIM, seen);
        Wording wording = Wording.of("claim", campaign.title(), campaign.pledged());
        return payOut(
                campaign, wording, campaign.pledged(), campaign.beneficiary(), CrowdFund.claim(campaign.number()));
    }

    /** To the viewer, unless another recipient is given. */
    public Proposal refund(Campaign seen, Optional<Address> recipient) {
        Campaign campaign = allowed(CampaignAction.REFUND, seen);
        require(recipient.flatMap(to -> TermRules.recipient(campaign.fund(), to)));
        String data = recipient
                .map(to -> CrowdFund.refundTo(campaign.number(), to.hex()))
                .orElseGet(() -> CrowdFund.refund(campaign.number()));
        Wording wording = Wording.of("refund", campaign.title(), campaign.mine());
        return payOut(campaign, wording, campaign.mine(), recipient.orElse(campaign.viewer()), data);
    }

    public Proposal extend(Campaign seen, Instant end) {
        Campaign campaign = allowed(CampaignAction.EXTEND, seen);
        require(TermRules.extension(campaign, end));
        return decide(
                campaign,
                Wording.of("extend", campaign.title(), end, campaign.end()),
                CrowdFund.extend(campaign.number(), end.getEpochSecond()));
    }

    public Proposal cancel(Campaign seen) {
        Campaign campaign = allowed(CampaignAction.CANCEL, seen);
        return decide(campaign, Wording.of("cancel", campaign.title()), CrowdFund.cancel(campaign.number()));
    }

    public Proposal closeEarly(Campaign seen) {
        Campaign campaign = allowed(CampaignAction.CLOSE_EARLY, seen);
        return decide(
                campaign,
                Wording.of("closeEarly", campaign.title(), campaign.pledged()),
                CrowdFund.closeEarly(campaign.number()));
    }

    public Proposal callOff(Campaign seen) {
        Campaign campaign = allowed(CampaignAction.CALL_OFF, seen);
        return decide(
                campaign,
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

    private Proposal decide(Campaign campaign, Wording wording, String data) {
        return propose(campaign, wording, Optional.empty(), intent(campaign.fund(), data));
    }

    private Proposal payOut(Campaign campaign, Wording wording, Amount amount, Address to, String data) {
        Transfer transfer = new Transfer(amount, campaign.fund().address(), to);
        return propose(campaign, wording, Optional.of(transfer), intent(campaign.fund(), data));
    }

    private Proposal propose(Campaign campaign, Wording wording, Optional<Transfer> transfer, Intent intent) {
        // Anyone can copy a title, so the number and the creator are shown too.
        String which = Words.text("detail.which", Long.toString(campaign.number()), campaign.creator());
        return wording.propose(
                Optional.of(campaign.fund().address()),
                transfer,
                List.of(Detail.of("campaign", which)),
                planner.plan(campaign.viewer(), intent));
    }

    private static Intent intent(Fund fund, String data) {
        return Intent.of(Call.of(fund.address(), data), new Reverts(fund.asset()));
    }

    private static Permit onWire(SignedPermit permit) {
        return new Permit(permit.deadline().getEpochSecond(), permit.v(), permit.r(), permit.s());
    }

    private static void require(Optional<Refusal> objection) {
        if (objection.isPresent()) {
            throw objection.get();
        }
    }
}
