package groundswell.app.cli.campaign;

import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.TimeArgument;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.node.Receipt;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "campaign")
public final class CampaignCommands {

    private final Invocation invocation;
    private final ProposalSender sender;
    private final CampaignFinder finder;
    private final CampaignReports reports;

    public CampaignCommands(Invocation invocation) {
        this.invocation = invocation;
        this.sender = new ProposalSender(invocation);
        this.finder = new CampaignFinder(invocation);
        this.reports = new CampaignReports(invocation);
    }

    /** The commands of this group that are in other files. */
    public List<Runnable> more() {
        return Stream.of(
                        new CreatorCommands(invocation).all(),
                        new TierCommands(invocation).all(),
                        new CommentCommands(invocation).all(),
                        new RevisionCommands(invocation).all(),
                        List.<Runnable>of(
                                new RefundAllCommand(invocation),
                                new RecordCommand(invocation),
                                new PageCommand(invocation),
                                new CalendarCommand(invocation)))
                .flatMap(List::stream)
                .toList();
    }

    @Command(name = "launch", sortOptions = false, sortSynopsis = false)
    void launch(@Mixin LaunchOptions terms) {
        Fund fund = invocation.fundForLaunch(Fund.Kind.CAMPAIGNS);
        Draft draft = terms.draft(fund, invocation.chain().node().now());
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
        new HistoryReports(invocation).history(id);
    }

    @Command(name = "pledge")
    void pledge(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Parameters(paramLabel = "AMOUNT", descriptionKey = "help.campaign.amount") String amount,
            @Mixin PledgeOptions options) {
        options.check(finder);
        Campaign campaign = finder.toActOn(id);
        sender.send(options.propose(campaigns(), campaign, parse(amount, campaign)));
    }

    @Command(name = "unpledge")
    void unpledge(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Parameters(paramLabel = "AMOUNT", descriptionKey = "help.campaign.amount") String amount) {
        Campaign campaign = finder.toActOn(id);
        sender.send(campaigns().unpledge(campaign, parse(amount, campaign)));
    }

    @Command(name = "claim")
    void claim(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        Campaign campaign = finder.toActOn(id);
        payOut(campaign, campaigns().claim(campaign), "propose.claimStages.done");
    }

    @Command(name = "refund")
    void refund(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Option(names = "--to", paramLabel = "ADDRESS", descriptionKey = "help.to") Optional<Address> to) {
        Campaign campaign = finder.toActOn(id);
        payOut(campaign, campaigns().refund(campaign, to), "propose.refundStages.done");
    }

    @Command(name = "leave")
    void leave(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Option(names = "--to", paramLabel = "ADDRESS", descriptionKey = "help.to") Optional<Address> to) {
        Campaign campaign = finder.needing(Feature.STAGES, "campaign leave").toActOn(id);
        payOut(campaign, campaigns().leave(campaign, to), "propose.leave.done");
    }

    @Command(name = "give-back")
    void giveBack(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        sender.send(campaigns()
                .giveBack(
                        finder.needing(Feature.GIVE_BACK, "campaign give-back").toActOn(id)));
    }

    @Command(name = "cancel")
    void cancel(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        sender.send(campaigns().cancel(finder.toActOn(id)));
    }

    @Command(name = "extend")
    void extend(
            @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id,
            @Option(names = "--end", paramLabel = "TIME", required = true, descriptionKey = "help.campaign.extend.end")
                    TimeArgument end) {
        Instant now = invocation.chain().node().now();
        sender.send(end.explainAsDeadline(campaigns().extend(finder.toActOn(id), end.from(now), end.asSpan())));
    }

    @Command(name = "close-early")
    void closeEarly(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        Campaign campaign = finder.toActOn(id);
        sender.send(
                campaigns().closeEarly(campaign),
                (receipt, json, text) -> new CampaignReceipt(campaign, receipt)
                        .noticeEnd()
                        .ifPresent(end -> {
                            json.put("end", end.toString());
                            text.fact("label.end", end);
                        }));
    }

    @Command(name = "call-off")
    void callOff(@Parameters(paramLabel = "ID", descriptionKey = "help.campaignId") long id) {
        sender.send(campaigns().callOff(finder.toActOn(id)));
    }

    private Campaigns campaigns() {
        return invocation.chain().campaigns();
    }

    /** With stages the amount depends on the time, so it is taken from the receipt and worded by {@code doneKey}. */
    private void payOut(Campaign campaign, Proposal proposal, String doneKey) {
        if (!campaign.hasStages()) {
            sender.send(proposal);
            return;
        }
        Function<Receipt, Amount> paid = receipt -> new CampaignReceipt(campaign, receipt).paid();
        sender.send(
                proposal,
                receipt -> Words.text(doneKey, campaign.title(), paid.apply(receipt)),
                (receipt, json, text) -> json.put("amount", paid.apply(receipt).plain()));
    }

    private static Amount parse(String typed, Campaign campaign) {
        return AmountParser.forCommandLine().parse(typed, campaign.fund().asset());
    }
}
