package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.ContractName;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.QuotedText;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Fund;
import groundswell.app.funding.OptionAction;
import groundswell.app.stages.Schedule;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Campaigns as the index has them, in text and in JSON. */
public final class CampaignReports {
    private final Invocation invocation;
    private final CampaignFinder finder;

    CampaignReports(Invocation invocation) {
        this.invocation = invocation;
        this.finder = new CampaignFinder(invocation);
    }

    /** Spelled out, so that renaming a phase cannot change what scripts see. */
    public static String status(Campaign campaign, Instant now) {
        return switch (campaign.phase(now)) {
            case UPCOMING -> "upcoming";
            case OPEN -> "open";
            case CLAIMABLE -> "claimable";
            case CLAIMED -> "claimed";
            case FAILED -> "failed";
            case CALLED_OFF -> "called-off";
            case CANCELLED -> "cancelled";
            case UNCLAIMED -> "unclaimed";
        };
    }

    void list() {
        Fund fund = invocation.fund(Fund.Kind.CAMPAIGNS);
        List<Campaign> campaigns = finder.all(fund);
        Instant now = invocation.chain().node().now();
        invocation.result(
                Output.array(campaigns.stream().map(campaign -> json(campaign, now))),
                () -> listText(fund, campaigns, now));
    }

    void show(long id) {
        Campaign campaign = finder.toRead(id);
        Instant now = invocation.chain().node().now();
        invocation.result(
                json(campaign, now),
                () -> campaign.title() + "\n" + facts(campaign, now) + new StageReport(campaign, now).timeline()
                        + new TierReport(campaign).list()
                        + QuotedText.story(
                                invocation.output(),
                                () -> invocation.session().index().description(campaign)));
    }

    /** The status, told apart where one word would mislead about money that moves in parts or was given back. */
    private static String standing(Campaign campaign, Instant now) {
        Schedule schedule = campaign.schedule(now);
        if (campaign.wasGivenBack()) {
            return "given-back";
        }
        if (campaign.phase(now) == Phase.CLAIMABLE) {
            return campaign.hasStages() && schedule.claimable().isEmpty() ? "in-stages" : status(campaign, now);
        }
        return schedule.first(Schedule.State.PAID).isPresent()
                        && schedule.first(Schedule.State.RETURNED).isPresent()
                ? "partly-claimed"
                : status(campaign, now);
    }

    /** A campaign has the fields of an option only if it uses that option. */
    private static ObjectNode json(Campaign campaign, Instant now) {
        ObjectNode json = Output.object()
                .put("id", campaign.number())
                .put("title", campaign.title())
                .put("status", status(campaign, now))
                .put("goal", campaign.goal().plain())
                .put("pledged", campaign.pledged().plain())
                .put("mine", campaign.mine().plain());
        if (campaign.hasStages() || campaign.wasGivenBack()) {
            json.put("standing", standing(campaign, now));
        }
        if (campaign.hasFairFinish()) {
            Amount free = campaign.phase(now) == Phase.OPEN
                    ? campaign.withdrawable(now)
                    : campaign.fund().asset().zero();
            json.put("fairFinish", true).put("end", campaign.end().toString()).put("withdrawable", free.plain());
        }
        if (campaign.wasRevised()) {
            json.put("revised", true);
        }
        new StageReport(campaign, now).addTo(json);
        new TierReport(campaign).addTo(json);
        return json;
    }

    private static String listText(Fund fund, List<Campaign> campaigns, Instant now) {
        if (campaigns.isEmpty()) {
            return Words.text("cli.campaign.none", ContractName.of(fund));
        }
        AmountFormat amounts = Words.amounts();
        TextTable table = new TextTable("", 0, 2, 3, 4)
                .headings("label.id", "label.status", "label.pledged", "label.goal", "label.mine", "label.title");
        for (Campaign campaign : campaigns) {
            table.row(
                    Long.toString(campaign.number()),
                    standing(campaign, now),
                    amounts.number(campaign.pledged()),
                    amounts.number(campaign.goal()),
                    campaign.mine().isZero() ? "-" : amounts.number(campaign.mine()),
                    campaign.title());
        }
        return Words.text("cli.campaign.heading", fund.asset().symbol(), ContractName.of(fund)) + "\n\n" + table;
    }

    private TextTable facts(Campaign campaign, Instant now) {
        if (campaign.isDeleted()) {
            return new TextTable("  ")
                    .fact("label.status", status(campaign, now))
                    .fact("label.terms", Words.text("explain.deleted"));
        }
        Summary state = campaign.state();
        String left = campaign.phase(now) == Phase.OPEN
                ? Words.text("cli.campaign.left", Times.span(Duration.between(now, campaign.end())))
                : "";
        TextTable table = new TextTable("  ")
                .fact(
                        "label.campaign",
                        Words.text("cli.numberAt", Long.toString(campaign.number()), ContractName.of(campaign.fund())))
                .fact("label.status", standing(campaign, now) + left)
                .fact("label.goal", campaign.goal())
                .fact(
                        "label.pledged",
                        Words.amounts().exact(campaign.pledged()) + " (" + campaign.percentFunded() + "%)")
                .fact(
                        "label.backers",
                        campaign.backers().isPresent()
                                ? campaign.backers().getAsLong()
                                : Words.text("cli.campaign.notCounted"))
                .fact("label.start", campaign.start())
                .fact("label.end", campaign.end())
                .fact("label.creator", invocation.lookUpName(campaign.creator()))
                .fact("label.paidTo", invocation.lookUpName(campaign.beneficiary()))
                .fact("label.funding", Words.text(state.keepWhatYouRaise() ? "terms.keep" : "terms.allOrNothing"))
                .fact("label.closing", Words.text(state.mayCloseEarly() ? "terms.mayClose" : "terms.runsToEnd"))
                .fact("label.step", campaign.fund().step());
        new StageReport(campaign, now).addTotals(table);
        FinePrint.of(campaign).forEach(line -> table.row(line.label(), line.value()));
        if (campaign.wasRevised()) {
            table.fact("label.story", Words.text("cli.campaign.revised", Long.toString(campaign.number())));
        }
        if (!campaign.viewer().equals(Address.ZERO)) {
            addViewersPart(table, campaign, now);
        }
        return table;
    }

    private void addViewersPart(TextTable table, Campaign campaign, Instant now) {
        table.fact("label.you", invocation.name(campaign.viewer())).fact("label.yourPledge", campaign.mine());
        if (campaign.phase(now) == Phase.OPEN && campaign.mine().exceeds(campaign.withdrawable(now))) {
            table.fact("label.withdrawable", Words.text("cli.campaign.guarded", campaign.withdrawable(now)));
        }
        new TierReport(campaign).addViewersPart(table);
        new StageReport(campaign, now).addViewersPart(table);
        String actions = Stream.concat(
                        Stream.of(CampaignAction.values())
                                .filter(action -> action.isOpen(campaign, now))
                                .map(Words::scriptName),
                        Stream.of(OptionAction.values())
                                .filter(action -> action.isOpen(campaign, now) && isWorthNaming(action, campaign))
                                .map(Words::scriptName))
                .collect(Collectors.joining(", "));
        table.fact("label.youCan", actions.isEmpty() ? Words.text("cli.nothingToDo") : actions);
    }

    /** Only the history tells whether anybody still waits for a refund, and only a pledge can cover a tier. */
    private static boolean isWorthNaming(OptionAction action, Campaign campaign) {
        return action != OptionAction.REFUND_ALL && (action != OptionAction.CHOOSE_TIER || campaign.isBackedByViewer());
    }
}
