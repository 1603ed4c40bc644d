package groundswell.app.cli.tour;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.round.RoundReports;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.devnet.Devnet;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Preview;
import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.Round;
import groundswell.app.funding.RoundDraft;
import groundswell.app.funding.RoundReader;
import groundswell.app.funding.Rounds;
import groundswell.app.funding.Standings;
import groundswell.app.words.Times;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Node;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Plays the tour's round, and holds what the contract pays to what the app showed before it was finalized. */
public final class RoundTour {
    private final Devnet devnet;
    private final Node node;
    private final Rounds rounds;
    private final Fund fund;
    private final Output output;
    private final SampleAccount organiser;
    private final TourChapter chapter;
    private final Map<Long, SampleAccount> applicants = new LinkedHashMap<>();
    private final Map<SampleAccount, BigDecimal> expected = new HashMap<>();
    private long number;

    /** The first of the cast is the organiser and the only sponsor. */
    public RoundTour(Devnet devnet, Fund fund, Output output, List<SampleAccount> cast) {
        this.devnet = devnet;
        this.node = devnet.chain().node();
        this.rounds = devnet.chain().rounds();
        this.fund = fund;
        this.output = output;
        this.organiser = cast.get(0);
        this.chapter = new TourChapter(devnet, fund.asset(), output, cast);
    }

    void say(String text) {
        chapter.say(text);
    }

    public void create(String title, String pool) {
        RoundDraft draft = new RoundDraft(
                title,
                "",
                Cover.NONE,
                Optional.empty(),
                node.now().plus(TourChapter.LENGTH),
                Formula.STANDARD,
                Matching.NO_CAP,
                fund.asset().zero(),
                List.of());
        say(Words.text("tour.round.runs", title, Times.span(TourChapter.LENGTH)));
        number = Rounds.created(chapter.send(
                organiser, Words.text("tour.deed.creates"), rounds.create(fund, organiser.address(), draft)));
        Amount amount = fund.asset().of(pool);
        chapter.move(organiser, "tour.deed.funds", rounds.fund(seenBy(organiser), amount));
        expect(organiser, amount.wholeTokens().negate());
    }

    public long apply(SampleAccount applicant, String title) {
        long project = Rounds.applied(chapter.send(
                applicant,
                Words.text("tour.deed.enters", title),
                rounds.apply(seenBy(applicant), ProjectDraft.plain(title))));
        applicants.put(project, applicant);
        return project;
    }

    public void admitAll() {
        chapter.send(
                organiser,
                Words.text("tour.deed.admits"),
                rounds.admit(seenBy(organiser), List.copyOf(applicants.keySet())));
    }

    public void give(SampleAccount donor, Map<Long, String> typed) {
        Map<Long, Amount> basket = new TreeMap<>();
        typed.forEach((project, amount) -> basket.put(project, fund.asset().of(amount)));
        Preview preview = standings(donor).preview(basket);
        chapter.move(donor, "tour.deed.gives", rounds.give(seenBy(donor), basket));
        preview.gifts().forEach(gift -> output.narrate(TextTable.wrap(gift.sentence(), "    ")));
        expect(donor, preview.total().wholeTokens().negate());
    }

    /** Ends the round, and has everybody collect. Fails unless each gets what the app worked out beforehand. */
    public ObjectNode settle(SampleAccount finalizer, String moral) {
        devnet.skipTo(seenBy(organiser).end().plusSeconds(1));
        Standings forecast = standings(organiser);
        say(Words.text("tour.round.deadline"));
        output.narrate("\n" + RoundReports.table(forecast));
        say(Words.text("tour.round.finalize"));
        chapter.send(finalizer, Words.text("tour.deed.finalizes"), rounds.finalizeRound(seenBy(finalizer)));
        applicants.forEach((project, applicant) -> collect(applicant, "tour.deed.collects"));
        collect(organiser, "tour.deed.getsUnspent");
        for (Standings.Row row : forecast.rows()) {
            Optional.ofNullable(applicants.get(row.project().number()))
                    .ifPresent(applicant -> expect(applicant, row.total().wholeTokens()));
        }
        expect(organiser, forecast.unspent().wholeTokens());
        ObjectNode json = chapter.audit(number, RoundReports.status(seenBy(organiser), node.now()), expected, moral);
        json.set("projects", Output.array(forecast.rows().stream().map(RoundReports::json)));
        return json;
    }

    private void collect(SampleAccount account, String deedKey) {
        chapter.move(account, deedKey, rounds.collect(seenBy(account), Optional.empty()));
    }

    private void expect(SampleAccount account, BigDecimal change) {
        expected.merge(account, change, BigDecimal::add);
    }

    private Standings standings(SampleAccount viewer) {
        return new Standings(new RoundReader(node).lineup(seenBy(viewer), 0));
    }

    private Round seenBy(SampleAccount account) {
        return rounds.find(fund, number, account.address());
    }
}
