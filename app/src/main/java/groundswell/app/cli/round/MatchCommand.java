package groundswell.app.cli.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.calculator.Comparison;
import groundswell.app.calculator.Figures;
import groundswell.app.calculator.Gifts;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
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

@Command(name = "match", sortOptions = false, sortSynopsis = false)
public final class MatchCommand implements Runnable {
    @Parameters(paramLabel = "FILE", descriptionKey = "help.match.file")
    Path file = Path.of("");

    @Option(names = "--pool", paramLabel = "AMOUNT", required = true, descriptionKey = "help.match.pool")
    String pool = "";

    @Option(names = "--formula", paramLabel = "F", descriptionKey = "help.match.formula")
    String formula = Formulas.name(Formula.STANDARD);

    @Option(names = "--cap", paramLabel = "PERCENT", descriptionKey = "help.cap")
    Optional<String> cap = Optional.empty();

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "help.match.out")
    Optional<Path> out = Optional.empty();

    @Mixin
    final GiftOptions reading = new GiftOptions();

    private final Invocation invocation;

    public MatchCommand(Invocation invocation) {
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
            invocation.output().note(Words.text("cli.match.dryRun"));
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
        return Words.text(
                        cap == Matching.NO_CAP ? "cli.match.uncapped" : "cli.match.capped",
                        Words.text(
                                "calculator.counted",
                                gifts.count(),
                                gifts.projects().size()),
                        Figures.exact(pool),
                        Caps.show(cap))
                + "\n\n";
    }

    private static TextTable table(Comparison comparison, Formula order) {
        Figures gifts = new Figures(comparison.donated());
        Figures matches = new Figures(comparison.pool());
        TextTable table = new TextTable("", 0, 1, 2, 3, 4)
                .row(cells(
                        Words.text("label.donors"),
                        Words.text("label.donated"),
                        Formulas::name,
                        Words.text("label.project")));
        for (Comparison.Line line : comparison.ranking(order)) {
            table.row(cells(
                    line.donors(),
                    gifts.show(line.donated()),
                    formula -> matches.show(line.match(formula)),
                    Untrusted.line(line.project())));
        }
        String donated = gifts.show(comparison.donated());
        return table.row()
                .row(cells(
                        "", donated, formula -> matches.show(comparison.matched(formula)), Words.text("label.total")))
                .row(cells("", "", formula -> matches.show(comparison.unspent(formula)), Words.text("label.unspent")));
    }

    private static Object[] cells(Object donors, String donated, Function<Formula, String> match, String project) {
        return Stream.of(Stream.of(donors, donated), Stream.of(Formula.values()).map(match), Stream.of(project))
                .flatMap(part -> part)
                .toArray();
    }
}
