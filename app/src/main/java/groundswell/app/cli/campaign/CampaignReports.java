package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.QuotedText;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.CampaignAction;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Fund;
import groundswell.app.index.Activity;
import groundswell.app.index.BackerList;
import groundswell.app.index.History;
import groundswell.app.index.Scan;
import groundswell.app.words.Notes;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.Phase;
import groundswell.contracts.Summary;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountFormat;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Campaigns as the index has them, in text and in JSON. */
public final class CampaignReports {
    private final Invocation invocation;

    CampaignReports(Invocation invocation) {
        this.invocation = invocation;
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
        List<Campaign> campaigns = all(fund);
        Instant now = invocation.chain().node().now();
        invocation.result(
                Output.array(campaigns.stream().map(campaign -> json(campaign, now))),
                () -> listText(fund, campaigns, now));
    }

    void show(long id) {
        Campaign campaign = find(id);
        Instant now = invocation.chain().node().now();
        invocation.result(
                json(campaign, now),
                () -> campaign.title() + "\n" + facts(campaign, now)
                        + QuotedText.story(
                                invocation.output(),
                                () -> invocation.session().index().description(campaign)));
    }

    void history(long id) {
        History history = history(find(id));
        ObjectNode json = Output.object().put("complete", history.complete());
        json.set("events", Output.array(history.events().stream().map(CampaignReports::json)));
        invocation.result(json, () -> historyText(history));
    }

    void backers(long id, Optional<Path> out) {
        BackerList list = BackerList.of(history(find(id)));
        if (out.isPresent() && !invocation.options().dryRun) {
            list.save(out.get());
            invocation.output().note(Words.text("backers.saved", list.rows().size(), out.get()));
        }
        invocation.result(Output.array(list.rows().stream().map(CampaignReports::json)), () -> backersText(list));
    }

    private History history(Campaign campaign) {
        return campaign.fund().isClassic()
                ? scan(campaign)
                : invocation.session().index().history(campaign);
    }

    private History scan(Campaign campaign) {
        int told = -1;
        while (true) {
            Scan scan = invocation.session().index().scan(campaign);
            if (!scan.goesOn()) {
                return scan.history();
            }
            if (scan.percent() != told) {
                told = scan.percent();
                invocation.output().note(Words.text("history.scanning", told));
            }
        }
    }

    private List<Campaign> all(Fund fund) {
        invocation.warnIfUnproven(fund);
        return invocation
                .session()
                .index()
                .board(List.of(fund), invocation.viewer())
                .campaigns();
    }

    private Campaign find(long id) {
        return all(invocation.fund(Fund.Kind.CAMPAIGNS)).stream()
                .filter(campaign -> campaign.number() == id)
                .findFirst()
                .orElseThrow(() -> Words.refusal("NoSuchCampaign", Long.toString(id)));
    }

    private static ObjectNode json(Campaign campaign, Instant now) {
        return Output.object()
                .put("id", campaign.number())
                .put("title", campaign.title())
                .put("status", status(campaign, now))
                .put("goal", campaign.goal().plain())
                .put("pledged", campaign.pledged().plain())
                .put("mine", campaign.mine().plain());
    }

    private static ObjectNode json(BackerList.Row row) {
        return Output.object()
                .put("account", row.account().toString())
                .put("pledged", row.pledge().plain())
                .put("refunded", row.refunded())
                .put("name", row.name())
                .put("message", row.message());
    }

    private static ObjectNode json(Activity event) {
        ObjectNode json = Output.object()
                .put("type", event.type())
                .put("account", event.account().map(Address::toString).orElse(null))
                .put("amount", event.amount().map(Amount::plain).orElse(null))
                .put("block", event.block())
                .put("tx", event.tx());
        return switch (event.kind()) {
            case UPDATE -> json.put("text", event.text());
            case NOTE -> json.put("name", event.name()).put("message", event.text());
            default -> json;
        };
    }

    private static String listText(Fund fund, List<Campaign> campaigns, Instant now) {
        if (campaigns.isEmpty()) {
            return Words.text("cli.campaign.none", fund.address());
        }
        AmountFormat amounts = Words.amounts();
        TextTable table = new TextTable("", 0, 2, 3, 4)
                .headings("label.id", "label.status", "label.pledged", "label.goal", "label.mine", "label.title");
        for (Campaign campaign : campaigns) {
            table.row(
                    Long.toString(campaign.number()),
                    status(campaign, now),
                    amounts.number(campaign.pledged()),
                    amounts.number(campaign.goal()),
                    campaign.mine().isZero() ? "-" : amounts.number(campaign.mine()),
                    campaign.title());
        }
        return Words.text("cli.campaign.heading", fund.asset().symbol(), fund.address()) + "\n\n" + table;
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
                        Words.text(
                                "cli.numberAt",
                                Long.toString(campaign.number()),
                                campaign.fund().address()))
                .fact("label.status", status(campaign, now) + left)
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
                .fact("label.creator", invocation.name(campaign.creator()))
                .fact("label.paidTo", invocation.name(campaign.beneficiary()))
                .fact("label.funding", Words.text(state.keepWhatYouRaise() ? "terms.keep" : "terms.allOrNothing"))
                .fact("label.closing", Words.text(state.mayCloseEarly() ? "terms.mayClose" : "terms.runsToEnd"))
                .fact("label.step", campaign.fund().step());
        FinePrint.of(campaign).forEach(line -> table.row(line.label(), line.value()));
        if (!campaign.viewer().equals(Address.ZERO)) {
            String actions = Stream.of(CampaignAction.values())
                    .filter(action -> action.isOpen(campaign, now))
                    .map(Words::scriptName)
                    .collect(Collectors.joining(", "));
            table.fact("label.you", invocation.name(campaign.viewer()))
                    .fact("label.yourPledge", campaign.mine())
                    .fact("label.youCan", actions.isEmpty() ? Words.text("cli.nothingToDo") : actions);
        }
        return table;
    }

    private String historyText(History history) {
        TextTable table = new TextTable("", 0, 3)
                .headings("label.block", "label.time", "label.event", "label.amount", "label.account");
        for (Activity event : history.events()) {
            table.row(
                    Long.toString(event.block()),
                    event.time(),
                    event.type(),
                    event.amount().map(Words.amounts()::exact).orElse(""),
                    event.account().map(this::shortName).orElse(""));
        }
        List<String> said = history.events().stream()
                .map(event ->
                        event.kind() == Activity.Kind.NOTE ? Notes.sentence(event.name(), event.text()) : event.text())
                .toList();
        return withQuotes(table, said) + (history.complete() ? "" : "\n\n" + Words.text("cli.campaign.incomplete"));
    }

    private String backersText(BackerList list) {
        if (list.rows().isEmpty()) {
            return Words.text("page.backers.none");
        }
        TextTable table = new TextTable("", 0).headings("label.pledged", "label.refunded", "label.account");
        list.rows()
                .forEach(row -> table.row(
                        row.pledge(),
                        row.refunded() ? Words.text("cli.yes") : Words.text("cli.no"),
                        invocation.name(row.account())));
        return withQuotes(
                table,
                list.rows().stream()
                        .map(row -> Notes.sentence(row.name(), row.message()))
                        .toList());
    }

    /** Under each row but the heading, what was said with it. */
    private static String withQuotes(TextTable table, List<String> said) {
        List<String> rows = table.toString().lines().toList();
        StringBuilder text = new StringBuilder(rows.get(0));
        for (int i = 0; i < said.size(); i++) {
            text.append('\n')
                    .append(rows.get(i + 1))
                    .append(said.get(i).isEmpty() ? "" : "\n" + QuotedText.of(said.get(i), " ".repeat(7)));
        }
        return text.toString();
    }

    private String shortName(Address address) {
        return invocation.session().accounts().sampleName(address).orElseGet(address::toString);
    }
}
