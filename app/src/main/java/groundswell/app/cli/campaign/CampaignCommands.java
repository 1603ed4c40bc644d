package groundswell.app.cli.campaign;

import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.TimeArgument;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.funding.PledgeNote;
import groundswell.app.funding.Proposal;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import java.time.Instant;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "campaign")
public final class CampaignCommands {

    private final Invocation invocation;
    private final ProposalSender sender;
    private final CampaignReports reports;

    public CampaignCommands(Invocation invocation) {
        this.invocation = invocation;
        this.sender = new ProposalSender(invocation);
        this.reports = new CampaignReports(invocation);
    }

    @Command(name = "launch", sortOptions = false, sortSynopsis = false)
    void launch(@Mixin LaunchOptions terms) {
        Fund fund = invocation.fundForLaunch(Fund.Kind.CAMPAIGNS);
        Draft draft = terms.draft(fund.asset(), invocation.chain().node().now());
        Proposal launch = campaigns().launch(fund, invocation.actor(), draft, terms.dates.spans());
        sender.send(terms.dates.end.explainAsDeadline(launch), (receipt, json, text) -> {
            long id = Campaigns.launched(receipt);
            json.put("id", id);
            text.fact("label.campaign", Long.toString(id));
        });
    }

    @Command(name = "list")
    void list() {
        reports.list();
    }

    @Command(name = "show")
    void show(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        reports.show(id);
    }

    @Command(name = "history")
    void history(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        reports.history(id);
    }

    @Command(name = "pledge")
    void pledge(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Parameters(paramLabel = "AMOUNT", descriptionKey = "help.campaign.amount") String amount,
            @Option(names = "--name", paramLabel = "TEXT", descriptionKey = "help.campaign.pledge.name")
                    Optional<String> name,
            @Option(names = "--message", paramLabel = "TEXT", descriptionKey = "help.campaign.pledge.message")
                    Optional<String> message) {
        Campaign campaign = find(id);
        sender.send(campaigns()
                .pledge(campaign, parse(amount, campaign), new PledgeNote(name.orElse(""), message.orElse(""))));
    }

    @Command(name = "unpledge")
    void unpledge(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Parameters(paramLabel = "AMOUNT", descriptionKey = "help.campaign.amount") String amount) {
        Campaign campaign = find(id);
        sender.send(campaigns().unpledge(campaign, parse(amount, campaign)));
    }

    @Command(name = "claim")
    void claim(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        sender.send(campaigns().claim(find(id)));
    }

    @Command(name = "refund")
    void refund(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Option(names = "--to", paramLabel = "ADDRESS", descriptionKey = "help.to") Optional<Address> to) {
        sender.send(campaigns().refund(find(id), to));
    }

    @Command(name = "cancel")
    void cancel(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        sender.send(campaigns().cancel(find(id)));
    }

    @Command(name = "extend")
    void extend(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Option(names = "--end", paramLabel = "TIME", required = true, descriptionKey = "help.campaign.extend.end")
                    TimeArgument end) {
        Instant now = invocation.chain().node().now();
        sender.send(end.explainAsDeadline(campaigns().extend(find(id), end.from(now), end.asSpan())));
    }

    @Command(name = "close-early")
    void closeEarly(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        sender.send(campaigns().closeEarly(find(id)));
    }

    @Command(name = "call-off")
    void callOff(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        sender.send(campaigns().callOff(find(id)));
    }

    private Campaigns campaigns() {
        return invocation.chain().campaigns();
    }

    private Campaign find(long id) {
        return campaigns().find(invocation.fund(Fund.Kind.CAMPAIGNS), id, invocation.actor());
    }

    private static Amount parse(String typed, Campaign campaign) {
        return AmountParser.forCommandLine().parse(typed, campaign.fund().asset());
    }
}
