package groundswell.app.cli.round;

import groundswell.app.cli.support.DescriptionOptions;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.ProposalSender;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.Attestations;
import groundswell.app.funding.Feature;
import groundswell.app.funding.Fund;
import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.Proposal;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundDraft;
import groundswell.app.funding.Rounds;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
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

@Command(name = "round")
public final class RoundCommands {
    private static final Duration BLOCK_PATIENCE = Duration.ofSeconds(20);
    private static final Pattern GIFT = Pattern.compile("(\\d{1,18})=(.+)");

    private final Invocation invocation;
    private final ProposalSender sender;
    private final RoundReports reports;

    public RoundCommands(Invocation invocation) {
        this.invocation = invocation;
        this.sender = new ProposalSender(invocation);
        this.reports = new RoundReports(invocation);
    }

    @Command(name = "create", sortOptions = false, sortSynopsis = false)
    void create(@Mixin CreateOptions terms) {
        Fund fund = invocation.fundForLaunch(Fund.Kind.ROUNDS);
        RoundDraft draft = terms.draft(fund, invocation.chain().node().now(), invocation::donors);
        Proposal creation = rounds().create(fund, invocation.actor(), draft, terms.dates.spans());
        sender.send(terms.dates.end.explainAsDeadline(creation), (receipt, json, text) -> {
            long id = Rounds.created(receipt);
            listTheRest(id, Rounds.batches(draft.donors()), receipt);
            json.put("id", id);
            text.fact("label.round", Long.toString(id));
        });
    }

    @Command(name = "list")
    void list() {
        reports.list();
    }

    @Command(name = "show")
    void show(@Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id) {
        reports.show(id);
    }

    @Command(name = "applications")
    void applications(@Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id) {
        reports.applications(id);
    }

    @Command(name = "fund")
    void fund(
            @Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id,
            @Parameters(paramLabel = "AMOUNT", descriptionKey = "help.round.fund.amount") String amount) {
        Round round = find(id);
        sender.send(rounds().fund(round, parse(amount, round)));
    }

    @Command(name = "apply", sortOptions = false, sortSynopsis = false)
    void apply(
            @Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id,
            @Mixin DescriptionOptions about,
            @Option(names = "--payout", paramLabel = "ADDRESS", descriptionKey = "help.round.apply.payout")
                    Optional<Address> payout) {
        ProjectDraft draft = new ProjectDraft(about.title(), about.story(), about.cover(), payout);
        sender.send(rounds().apply(find(id), draft), (receipt, json, text) -> {
            long project = Rounds.applied(receipt);
            json.put("project", project);
            text.fact("label.project", Long.toString(project));
        });
    }

    @Command(name = "admit")
    void admit(
            @Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id,
            @Parameters(paramLabel = "PROJECT", arity = "1..*", descriptionKey = "help.round.admit.project")
                    List<Long> projects) {
        sender.send(rounds().admit(find(id), projects));
    }

    @Command(name = "add-donors")
    void addDonors(
            @Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id,
            @Parameters(paramLabel = "FILE", descriptionKey = "help.round.addDonors.file") Path file) {
        List<List<Address>> batches = Rounds.batches(invocation.donors(file));
        if (batches.size() > 1) {
            invocation.output().note(Words.text("cli.round.batches", batches.size()) + "\n");
        }
        sender.send(
                rounds().listDonors(find(id), batches.get(0)),
                (receipt, json, text) -> listTheRest(id, batches, receipt));
    }

    @Command(name = "give")
    void give(
            @Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id,
            @Parameters(paramLabel = "PROJECT=AMOUNT", arity = "1..*", descriptionKey = "help.round.give.projectAmount")
                    List<String> gifts,
            @Option(names = "--attestation", paramLabel = "UID", descriptionKey = "help.round.give.attestation")
                    Optional<String> attestation) {
        Round round = find(id);
        attestation.ifPresent(
                typed -> Usage.require(Feature.ATTESTED_DONORS.obstacleOn(round.fund(), "--attestation")));
        Optional<String> uid = attestation
                .map(typed -> Usage.naming("--attestation", () -> Attestations.parseId(typed)))
                .or(() -> new Attestations(invocation.chain().node()).find(round));
        Map<Long, Amount> basket = new LinkedHashMap<>();
        for (String gift : gifts) {
            Matcher parts = GIFT.matcher(gift);
            if (!parts.matches()) {
                throw Words.refusal("Usage.gift");
            }
            basket.merge(Long.parseLong(parts.group(1)), parse(parts.group(2), round), Amount::plus);
        }
        sender.send(rounds().give(round, basket, uid));
    }

    @Command(name = "finalize")
    void finalizeRound(@Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id) {
        sender.send(rounds().finalizeRound(find(id)));
    }

    @Command(name = "collect")
    void collect(
            @Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id,
            @Option(names = "--to", paramLabel = "ADDRESS", descriptionKey = "help.to") Optional<Address> to) {
        sender.send(rounds().collect(find(id), to));
    }

    @Command(name = "pay-out")
    void payOut(
            @Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id,
            @Parameters(paramLabel = "PROJECT", descriptionKey = "help.round.payOut.project") long project) {
        sender.send(rounds().payOut(find(id), project));
    }

    @Command(name = "cancel")
    void cancel(@Parameters(paramLabel = "ID", descriptionKey = "help.roundId") long id) {
        sender.send(rounds().cancel(find(id)));
    }

    /** Sends the batches after the first, whose receipt is given. */
    private void listTheRest(long id, List<List<Address>> batches, Receipt first) {
        for (int done = 1; done < batches.size(); done++) {
            try {
                // Behind a load balancer, the next node asked may not have the round yet.
                Patience.await(BLOCK_PATIENCE, () -> invocation.chain().node().block(first.block()));
                sender.sendAnother(rounds().listDonors(find(id), batches.get(done)));
            } catch (Failure failure) {
                // Never a refusal: something was sent, and the round's number must not be lost.
                throw new Failure(
                        failure.name(),
                        Words.text(
                                "cli.round.partlyListed",
                                Long.toString(id),
                                done,
                                batches.size(),
                                failure.getMessage()),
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
