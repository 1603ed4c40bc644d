package groundswell.app.cli.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.ContractName;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.QuotedText;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Caps;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Formulas;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundAction;
import groundswell.app.funding.RoundOptionAction;
import groundswell.app.funding.Standings;
import groundswell.app.index.Index;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.RoundPhase;
import groundswell.contracts.RoundSummary;
import groundswell.wallet.Address;
import groundswell.wallet.money.AmountFormat;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Rounds as the index has them, in text and in JSON. */
public final class RoundReports {
    private static final int MOST_APPLICATIONS = 5_000;

    private final Invocation invocation;

    RoundReports(Invocation invocation) {
        this.invocation = invocation;
    }

    /** Spelled out, so that renaming a phase cannot change what scripts see. */
    public static String status(Round round, Instant now) {
        return switch (round.phase(now)) {
            case UPCOMING -> "upcoming";
            case OPEN -> "open";
            case ENDED -> "ended";
            case FINALIZED -> "finalized";
            case LAPSED -> "lapsed";
            case CANCELLED -> "cancelled";
        };
    }

    public static ObjectNode json(Standings.Row row) {
        ObjectNode json = json(row.project())
                .put("donors", row.project().donors())
                .put("donated", row.project().donated().plain())
                .put("match", row.match().plain());
        return row.project().isWithheld() ? json.put("withheld", row.project().reason()) : json;
    }

    public static TextTable table(Standings standings) {
        AmountFormat amounts = Words.amounts();
        TextTable table = new TextTable("  ", 0, 1, 2, 3)
                .headings("label.project", "label.donors", "label.gifts", "label.match", "label.title");
        for (Standings.Row row : standings.rows()) {
            Project project = row.project();
            table.row(
                    Long.toString(project.number()),
                    project.donors(),
                    amounts.number(project.donated()),
                    amounts.number(row.match()),
                    project.isWithheld()
                            ? Words.text("rings.withheldTitle", project.title()) + ": " + project.reason()
                            : project.title());
        }
        return table;
    }

    void list() {
        Fund fund = fund();
        List<Round> rounds = index().board(List.of(fund), invocation.viewer()).rounds();
        Instant now = invocation.chain().node().now();
        invocation.result(
                Output.array(rounds.stream().map(round -> json(round, now))), () -> listText(fund, rounds, now));
    }

    void show(long id) {
        Standings standings = new Standings(index().projects(find(id), 0));
        Round round = standings.round();
        ObjectNode json = withOptions(Output.object().put("pool", round.pool().plain()), round);
        json.set("projects", Output.array(standings.rows().stream().map(RoundReports::json)));
        invocation.result(
                json,
                () -> round.title() + "\n" + facts(standings) + "\n\n"
                        + (standings.rows().isEmpty() ? "  " + Words.text("cli.round.noProject") : table(standings))
                        + QuotedText.story(invocation.output(), () -> index().description(round)));
    }

    void applications(long id) {
        Lineup lineup = index().projects(find(id), MOST_APPLICATIONS);
        List<Project> waiting = lineup.waiting();
        long all = lineup.round().waiting();
        if (waiting.size() < all) {
            invocation.output().note(Words.text("cli.round.oldest", waiting.size(), all));
        }
        TextTable table = new TextTable("", 0).headings("label.project", "label.paidTo", "label.title");
        waiting.forEach(project -> table.row(Long.toString(project.number()), project.payout(), project.title()));
        Stream<ObjectNode> items = waiting.stream()
                .map(project -> json(project)
                        .put("applicant", project.applicant().toString())
                        .put("payout", project.payout().toString()));
        invocation.result(
                Output.array(items),
                () -> waiting.isEmpty() ? Words.text("cli.round.noApplication") : table.toString());
    }

    private Index index() {
        return invocation.session().index();
    }

    private Round find(long id) {
        return invocation.chain().rounds().find(fund(), id, invocation.viewer());
    }

    private Fund fund() {
        Fund fund = invocation.fund(Fund.Kind.ROUNDS);
        invocation.warnIfUnproven(fund);
        return fund;
    }

    private static ObjectNode json(Project project) {
        return Output.object().put("project", project.number()).put("title", project.title());
    }

    private static ObjectNode json(Round round, Instant now) {
        ObjectNode json = Output.object()
                .put("id", round.number())
                .put("title", round.title())
                .put("status", status(round, now))
                .put("formula", Formulas.name(round.formula()))
                .put("pool", round.pool().plain())
                .put("donated", round.donated().plain())
                .put("due", round.due(now).plain());
        return withOptions(json, round);
    }

    /** Adds fields only for a round that uses an option. */
    private static ObjectNode withOptions(ObjectNode json, Round round) {
        if (round.isGuarded()) {
            json.put("guarded", true)
                    .put("entriesClose", round.entriesClose().toString())
                    .put("reviewEnd", round.reviewEnd().toString());
        }
        if (round.options().hasAttester()) {
            json.put("attester", new Address(round.options().attester()).toString())
                    .put("schema", round.options().schema())
                    .put("matched", round.matchesViewer());
        }
        return json;
    }

    private static String listText(Fund fund, List<Round> rounds, Instant now) {
        if (rounds.isEmpty()) {
            return Words.text("cli.round.none", ContractName.of(fund));
        }
        AmountFormat amounts = Words.amounts();
        TextTable table = new TextTable("", 0, 2, 3, 4)
                .headings("label.id", "label.status", "label.pool", "label.gifts", "label.dueToMe", "label.title");
        for (Round round : rounds) {
            table.row(
                    Long.toString(round.number()),
                    status(round, now),
                    amounts.number(round.pool()),
                    amounts.number(round.donated()),
                    round.due(now).isZero() ? "-" : amounts.number(round.due(now)),
                    round.title());
        }
        return Words.text("cli.round.heading", fund.asset().symbol(), ContractName.of(fund)) + "\n\n" + table;
    }

    private TextTable facts(Standings standings) {
        Round round = standings.round();
        RoundSummary state = round.state();
        Instant now = invocation.chain().node().now();
        String left = round.phase(now) == RoundPhase.OPEN
                ? Words.text("cli.round.left", Times.span(Duration.between(now, round.end())))
                : "";
        TextTable table = new TextTable("  ")
                .fact(
                        "label.round",
                        Words.text("cli.numberAt", Long.toString(round.number()), ContractName.of(round.fund())))
                .fact(
                        "label.status",
                        status(round, now) + (round.isInReview(now) ? Words.text("cli.round.inReview") : left))
                .fact("label.pool", round.pool())
                .fact("label.unspent", standings.unspent())
                .fact("label.gifts", round.donated())
                .fact("label.donors", state.donors())
                .fact("label.start", round.start())
                .fact("label.end", round.end())
                .fact("label.organiser", invocation.lookUpName(round.organiser()))
                .fact("label.formula", Formulas.name(round.formula()))
                .fact("label.cap", Caps.show(round.cap()))
                .fact(
                        "label.smallestGift",
                        round.minGift().isZero() ? round.fund().step() : round.minGift())
                .fact("label.matched", round.matchedDonors())
                .fact("label.waitingProjects", round.waiting());
        if (round.isGuarded()) {
            table.fact("label.entriesClose", round.entriesClose()).fact("label.reviewEnd", round.reviewEnd());
        }
        round.collectDeadline().ifPresent(deadline -> table.fact("label.collectBy", deadline));
        FinePrint.of(round).forEach(line -> table.row(line.label(), line.value()));
        if (!round.viewer().equals(Address.ZERO)) {
            String actions = Stream.concat(
                            Stream.of(RoundAction.values())
                                    .filter(action -> action.isOpen(round, now))
                                    .map(action -> action == RoundAction.LIST_DONORS
                                            ? "add-donors"
                                            : Words.scriptName(action)),
                            Stream.of(RoundOptionAction.values())
                                    .filter(action -> action.isOpen(round, now))
                                    .map(Words::scriptName))
                    .collect(Collectors.joining(", "));
            table.fact(
                            "label.you",
                            invocation.name(round.viewer())
                                    + (round.matchesViewer() ? "" : Words.text("cli.round.notMatched")))
                    .fact("label.yourGifts", round.given())
                    .fact("label.dueToYou", round.due(now))
                    .fact("label.youCan", actions.isEmpty() ? Words.text("cli.nothingToDo") : actions);
        }
        return table;
    }
}
