package groundswell.app.cli;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.funding.PledgeNote;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "campaign", description = "Launch, read, back and settle campaigns.")
final class CampaignCommands {
    private static final String ID = "The campaign's number.";
    private static final String AMOUNT = "In whole tokens, such as 25 or 12.50.";

    private final Invocation invocation;
    private final Signing signing;
    private final CampaignReports reports;

    CampaignCommands(Invocation invocation) {
        this.invocation = invocation;
        this.signing = new Signing(invocation);
        this.reports = new CampaignReports(invocation);
    }

    @Command(name = "launch", description = "Launch a campaign.", sortOptions = false, sortSynopsis = false)
    void launch(@Mixin LaunchOptions terms) {
        Fund fund = invocation.fund(Fund.Kind.CAMPAIGNS);
        Draft draft = terms.draft(fund.asset(), invocation.chain().node().now());
        signing.send(campaigns().launch(fund, invocation.actor(), draft), (receipt, json, text) -> {
            long id = Campaigns.launched(receipt);
            json.put("id", id);
            text.row("Campaign", Long.toString(id));
        });
    }

    @Command(name = "list", description = "List the contract's campaigns.")
    void list() {
        reports.list();
    }

    @Command(name = "show", description = "Show a campaign's figures, terms and story.")
    void show(@Parameters(paramLabel = "ID", description = ID) long id) {
        reports.show(id);
    }

    @Command(name = "history", description = "List what has happened to a campaign, oldest first.")
    void history(@Parameters(paramLabel = "ID", description = ID) long id) {
        reports.history(id);
    }

    @Command(name = "pledge", description = "Back an open campaign.")
    void pledge(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Parameters(paramLabel = "AMOUNT", description = AMOUNT) String amount,
            @Option(
                            names = "--name",
                            paramLabel = "TEXT",
                            description = "A name to show with the pledge. It is public for good.")
                    Optional<String> name,
            @Option(
                            names = "--message",
                            paramLabel = "TEXT",
                            description = "A message to show with the pledge. It is public for good.")
                    Optional<String> message) {
        Campaign campaign = find(id);
        signing.send(campaigns()
                .pledge(campaign, parse(amount, campaign), new PledgeNote(name.orElse(""), message.orElse(""))));
    }

    @Command(name = "unpledge", description = "Take some or all of a pledge back while the campaign is open.")
    void unpledge(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Parameters(paramLabel = "AMOUNT", description = AMOUNT) String amount) {
        Campaign campaign = find(id);
        signing.send(campaigns().unpledge(campaign, parse(amount, campaign)));
    }

    @Command(name = "claim", description = "Pay a funded campaign's money to its beneficiary.")
    void claim(@Parameters(paramLabel = "ID", description = ID) long id) {
        signing.send(campaigns().claim(find(id)));
    }

    @Command(
            name = "refund",
            description = "Get your pledge back from a campaign that failed, was called off or was left unclaimed.")
    void refund(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Option(names = "--to", paramLabel = "ADDRESS", description = "Send it to another account.")
                    Optional<Address> to) {
        signing.send(campaigns().refund(find(id), to));
    }

    @Command(name = "cancel", description = "Cancel your campaign before it opens.")
    void cancel(@Parameters(paramLabel = "ID", description = ID) long id) {
        signing.send(campaigns().cancel(find(id)));
    }

    @Command(name = "extend", description = "Move your open campaign's deadline later.")
    void extend(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Option(
                            names = "--end",
                            paramLabel = "TIME",
                            required = true,
                            description = "The new deadline: ISO-8601, or a span from now (not from the old deadline).")
                    When end) {
        signing.send(
                campaigns().extend(find(id), end.from(invocation.chain().node().now())));
    }

    @Command(name = "close-early", description = "End your funded campaign now, if its terms allow.")
    void closeEarly(@Parameters(paramLabel = "ID", description = ID) long id) {
        signing.send(campaigns().closeEarly(find(id)));
    }

    @Command(name = "call-off", description = "End your open campaign now, and open refunds.")
    void callOff(@Parameters(paramLabel = "ID", description = ID) long id) {
        signing.send(campaigns().callOff(find(id)));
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
