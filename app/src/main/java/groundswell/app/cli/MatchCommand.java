package groundswell.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.calculator.Comparison;
import groundswell.app.calculator.Figures;
import groundswell.app.calculator.Gifts;
import groundswell.app.funding.Caps;
import groundswell.app.funding.Formulas;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.wallet.money.AmountParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "match",
        sortOptions = false,
        sortSynopsis = false,
        description = "Work out a quadratic funding round from a CSV file of gifts. It needs no chain.")
final class MatchCommand implements Runnable {
    @Parameters(paramLabel = "FILE", description = "A row for each gift, with its donor, project and amount.")
    Path file = Path.of("");

    @Option(
            names = "--pool",
            paramLabel = "AMOUNT",
            required = true,
            description = "What there is to share, in the currency of the gifts.")
    String pool = "";

    @Option(
            names = "--formula",
            paramLabel = "F",
            description =
                    "standard (the default), full-pool or proportional. The JSON has this one; the table has all three, and is sorted by it.")
    String formula = Formulas.name(Formula.STANDARD);

    @Option(names = "--cap", paramLabel = "PERCENT", description = "The most of the pool that one project may get.")
    Optional<String> cap = Optional.empty();

    @Option(names = "--out", paramLabel = "FILE", description = "Also save all three results as CSV.")
    Optional<Path> out = Optional.empty();

    @Mixin
    final GiftOptions reading = new GiftOptions();

    private final Invocation invocation;

    MatchCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        BigDecimal shared = Figures.pool(pool, AmountParser.forCommandLine());
        Formula chosen = Formulas.parse(formula);
        int most = cap.map(Caps::parse).orElse(Matching.NO_CAP);
        Output output = invocation.output();
        Gifts gifts = reading.read(file, output);
        Comparison comparison = new Comparison(gifts, shared, most);
        out.ifPresent(target -> save(comparison, target));
        output.result(json(comparison, chosen), () -> heading(gifts, shared, most) + table(comparison, chosen));
    }

    private void save(Comparison comparison, Path target) {
        if (invocation.options().dryRun) {
            invocation.output().note("Dry run: nothing was saved.");
        } else {
            comparison.export(target, file);
            invocation.output().note(Words.text("calculator.saved", Untrusted.line(target.toString())));
        }
    }

    private static ObjectNode json(Comparison comparison, Formula formula) {
        ObjectNode json = Output.object();
        json.set(
                "projects",
                Output.array(comparison.lines().stream()
                        .map(line -> Output.object()
                                .put("project", line.project())
                                .put("donors", line.donors())
                                .put("donated", Figures.plain(line.donated()))
                                .put("match", Figures.plain(line.match(formula))))));
        return json.put("unspent", Figures.plain(comparison.unspent(formula)));
    }

    private static String heading(Gifts gifts, BigDecimal pool, int cap) {
        return Words.text("calculator.counted", gifts.count(), gifts.projects().size()) + ". Pool "
                + Figures.exact(pool) + (cap == Matching.NO_CAP ? ", no cap" : ", cap " + Caps.show(cap)) + ".\n\n";
    }

    private static Table table(Comparison comparison, Formula order) {
        Figures gifts = new Figures(comparison.donated());
        Figures matches = new Figures(comparison.pool());
        Table table = new Table("", 0, 1, 2, 3, 4).row(cells("Donors", "Donated", Formulas::name, "Project"));
        for (Comparison.Line line : comparison.ranking(order)) {
            table.row(cells(
                    line.donors(),
                    gifts.show(line.donated()),
                    formula -> matches.show(line.match(formula)),
                    Untrusted.line(line.project())));
        }
        String donated = gifts.show(comparison.donated());
        return table.row()
                .row(cells("", donated, formula -> matches.show(comparison.matched(formula)), "Total"))
                .row(cells("", "", formula -> matches.show(comparison.unspent(formula)), "Unspent"));
    }

    private static Object[] cells(Object donors, String donated, Function<Formula, String> match, String project) {
        return Stream.of(Stream.of(donors, donated), Stream.of(Formula.values()).map(match), Stream.of(project))
                .flatMap(part -> part)
                .toArray();
    }
}
