package groundswell.app.cli;

import groundswell.app.csv.DonorList;
import groundswell.app.funding.Fund;
import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundDraft;
import groundswell.app.funding.Rounds;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import groundswell.wallet.node.Patience;
import groundswell.wallet.node.Receipt;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "round", description = "Create, read, give in and settle quadratic funding rounds.")
final class RoundCommands {
    private static final String ID = "The round's number.";
    private static final Duration BLOCK_PATIENCE = Duration.ofSeconds(20);
    private static final Pattern GIFT = Pattern.compile("(\\d{1,18})=(.+)");

    private final Invocation invocation;
    private final Signing signing;
    private final RoundReports reports;

    RoundCommands(Invocation invocation) {
        this.invocation = invocation;
        this.signing = new Signing(invocation);
        this.reports = new RoundReports(invocation);
    }

    @Command(name = "create", description = "Create a round.", sortOptions = false, sortSynopsis = false)
    void create(@Mixin RoundOptions terms) {
        Fund fund = invocation.fund(Fund.Kind.ROUNDS);
        RoundDraft draft = terms.draft(fund.asset(), invocation.chain().node().now());
        signing.send(rounds().create(fund, invocation.actor(), draft), (receipt, json, text) -> {
            long id = Rounds.created(receipt);
            listTheRest(id, Rounds.batches(draft.donors()), receipt);
            json.put("id", id);
            text.row("Round", Long.toString(id));
        });
    }

    @Command(name = "list", description = "List the contract's rounds.")
    void list() {
        reports.list();
    }

    @Command(name = "show", description = "Show a round's terms, and each project's gifts and match.")
    void show(@Parameters(paramLabel = "ID", description = ID) long id) {
        reports.show(id);
    }

    @Command(name = "applications", description = "List the applications that wait to be admitted.")
    void applications(@Parameters(paramLabel = "ID", description = ID) long id) {
        reports.applications(id);
    }

    @Command(name = "fund", description = "Add to a round's pool.")
    void fund(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Parameters(paramLabel = "AMOUNT", description = "In whole tokens, such as 5000.") String amount) {
        Round round = find(id);
        signing.send(rounds().fund(round, parse(amount, round)));
    }

    @Command(
            name = "apply",
            description = "Enter a project. The organiser's own are admitted at once.",
            sortOptions = false,
            sortSynopsis = false)
    void apply(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Mixin DescriptionOptions about,
            @Option(names = "--payout", paramLabel = "ADDRESS", description = "Who is paid; by default the applicant.")
                    Optional<Address> payout) {
        ProjectDraft draft = new ProjectDraft(about.title(), about.story(), about.cover(), payout);
        signing.send(rounds().apply(find(id), draft), (receipt, json, text) -> {
            long project = Rounds.applied(receipt);
            json.put("project", project);
            text.row("Project", Long.toString(project));
        });
    }

    @Command(name = "admit", description = "Let projects take gifts in your round.")
    void admit(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Parameters(paramLabel = "PROJECT", arity = "1..*", description = "The projects' numbers.")
                    List<Long> projects) {
        signing.send(rounds().admit(find(id), projects));
    }

    @Command(name = "add-donors", description = "Add to your round's list of matched donors, until its first gift.")
    void addDonors(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Parameters(paramLabel = "FILE", description = "One address to a line, or a table with a column of them.")
                    Path file) {
        List<List<Address>> batches = Rounds.batches(DonorList.read(file));
        if (batches.size() > 1) {
            invocation.output().note("This list takes " + batches.size() + " transactions.\n");
        }
        signing.send(
                rounds().listDonors(find(id), batches.get(0)),
                (receipt, json, text) -> listTheRest(id, batches, receipt));
    }

    @Command(name = "give", description = "Give to one or more projects, in one transaction.")
    void give(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Parameters(paramLabel = "PROJECT=AMOUNT", arity = "1..*", description = "Such as 1=25 3=12.50.")
                    List<String> gifts) {
        Round round = find(id);
        Map<Long, Amount> basket = new LinkedHashMap<>();
        for (String gift : gifts) {
            Matcher parts = GIFT.matcher(gift);
            if (!parts.matches()) {
                throw new Refusal("Usage", "Write each gift as a project’s number, = and an amount, such as 1=25.");
            }
            basket.merge(Long.parseLong(parts.group(1)), parse(parts.group(2), round), Amount::plus);
        }
        signing.send(rounds().give(round, basket));
    }

    @Command(name = "finalize", description = "Fix the matches of a round that has ended. Anyone can.")
    void finalizeRound(@Parameters(paramLabel = "ID", description = ID) long id) {
        signing.send(rounds().finalizeRound(find(id)));
    }

    @Command(name = "collect", description = "Take all that a finalized or cancelled round owes the account.")
    void collect(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Option(names = "--to", paramLabel = "ADDRESS", description = "Send it to another account.")
                    Optional<Address> to) {
        signing.send(rounds().collect(find(id), to));
    }

    @Command(name = "pay-out", description = "Send your project's gifts and match to its payout address.")
    void payOut(
            @Parameters(paramLabel = "ID", description = ID) long id,
            @Parameters(paramLabel = "PROJECT", description = "The project's number.") long project) {
        signing.send(rounds().payOut(find(id), project));
    }

    @Command(name = "cancel", description = "Call your round off, so that everybody can collect their own money.")
    void cancel(@Parameters(paramLabel = "ID", description = ID) long id) {
        signing.send(rounds().cancel(find(id)));
    }

    /** Sends the batches after the first, whose receipt is given. */
    private void listTheRest(long id, List<List<Address>> batches, Receipt first) {
        for (int done = 1; done < batches.size(); done++) {
            try {
                // Behind a load balancer, the next node asked may not have the round yet.
                Patience.await(BLOCK_PATIENCE, () -> invocation.chain().node().block(first.block()));
                signing.sendAnother(rounds().listDonors(find(id), batches.get(done)));
            } catch (Failure failure) {
                // Never a refusal: something was sent, and the round's number must not be lost.
                throw new Failure(
                        failure.name(),
                        "Round " + id + " has " + done + " of the " + batches.size() + " parts of this list. "
                                + failure.getMessage() + " “groundswell round add-donors” can add the rest.",
                        failure);
            }
        }
    }

    private Rounds rounds() {
        return invocation.chain().rounds();
    }

    private Round find(long id) {
        return rounds().find(invocation.fund(Fund.Kind.ROUNDS), id, invocation.actor());
    }

    private static Amount parse(String typed, Round round) {
        return AmountParser.forCommandLine().parse(typed, round.fund().asset());
    }
}
