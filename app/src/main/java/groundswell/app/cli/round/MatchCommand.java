package groundswell.app.cli.round;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.calculator.CocmColumn;
import groundswell.app.calculator.Comparison;
import groundswell.app.calculator.Figures;
import groundswell.app.calculator.Gifts;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.funding.Caps;
import groundswell.app.funding.Formulas;
import groundswell.app.rings.Cocm;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.wallet.money.AmountParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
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

    @Option(names = "--blend", paramLabel = "PERCENT", descriptionKey = "help.match.blend")
    Optional<String> blend = Optional.empty();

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
        boolean isCocm = formula.strip().equalsIgnoreCase(CocmColumn.NAME);
        if (blend.isPresent() && !isCocm) {
            throw Words.refusal("Usage.blend");
        }
        Optional<Formula> chosen = isCocm ? Optional.empty() : Optional.of(Formulas.parse(formula));
        int percent = blend.map(CocmColumn::parseBlend).orElse(Cocm.WHOLE_BLEND);
        int most = cap.map(Caps::parse).orElse(Matching.NO_CAP);
        Output output = invocation.output();
        Gifts gifts = reading.read(file, output);
        Optional<CocmColumn> cocm =
                isCocm ? Optional.of(CocmColumn.of(gifts.cocm(), shared, most, percent)) : Optional.empty();
        cocm.flatMap(CocmColumn::notice).ifPresent(notice -> output.note(Words.text("cli.warning", notice)));
        Comparison comparison = new Comparison(gifts, shared, most, cocm);
        Function<Comparison.Line, BigDecimal> match =
                line -> chosen.map(line::match).orElseGet(() -> comparison.underCocm(line));
        out.ifPresent(target -> save(comparison, target));
        output.result(json(comparison, match), () -> heading(gifts, shared, most) + table(comparison, match));
    }

    private void save(Comparison comparison, Path target) {
        if (invocation.options().dryRun) {
            invocation.output().note(Words.text("cli.match.dryRun"));
        } else {
            comparison.export(target, file);
            invocation.output().note(Words.text("calculator.saved", Untrusted.line(target.toString())));
        }
    }

    private static ObjectNode json(Comparison comparison, Function<Comparison.Line, BigDecimal> match) {
        ObjectNode json = Output.object();
        json.set(
                "projects",
                Output.array(comparison.lines().stream()
                        .map(line -> Output.object()
                                .put("project", line.project())
                                .put("donors", line.donors())
                                .put("donated", Figures.plain(line.donated()))
                                .put("match", Figures.plain(match.apply(line))))));
        json.put(
                "unspent",
                Figures.plain(comparison.lines().stream().map(match).reduce(comparison.pool(), BigDecimal::subtract)));
        comparison.cocm().flatMap(CocmColumn::notice).ifPresent(notice -> json.put("notice", notice));
        return json;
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

    private static TextTable table(Comparison comparison, Function<Comparison.Line, BigDecimal> order) {
        Figures gifts = new Figures(comparison.donated());
        Figures matches = new Figures(comparison.pool());
        Map<String, Function<Comparison.Line, BigDecimal>> columns = new LinkedHashMap<>();
        Stream.of(Formula.values())
                .forEach(formula -> columns.put(Formulas.name(formula), line -> line.match(formula)));
        comparison
                .cocm()
                .filter(column -> !column.isBlank())
                .ifPresent(column -> columns.put(CocmColumn.NAME, comparison::underCocm));
        TextTable table = new TextTable(
                        "", IntStream.range(0, 2 + columns.size()).boxed().toArray(Integer[]::new))
                .row(cells(
                        Words.text("label.donors"),
                        Words.text("label.donated"),
                        columns.keySet().stream(),
                        Words.text("label.project")));
        for (Comparison.Line line : comparison.rankingBy(order)) {
            table.row(cells(
                    line.donors(),
                    gifts.show(line.donated()),
                    columns.values().stream().map(match -> matches.show(match.apply(line))),
                    Untrusted.line(line.project())));
        }
        List<BigDecimal> totals = columns.values().stream()
                .map(match -> comparison.lines().stream().map(match).reduce(BigDecimal.ZERO, BigDecimal::add))
                .toList();
        return table.row()
                .row(cells(
                        "",
                        gifts.show(comparison.donated()),
                        totals.stream().map(matches::show),
                        Words.text("label.total")))
                .row(cells(
                        "",
                        "",
                        totals.stream().map(comparison.pool()::subtract).map(matches::show),
                        Words.text("label.unspent")));
    }

    private static Object[] cells(Object donors, String donated, Stream<String> matches, String project) {
        return Stream.of(Stream.of(donors, donated), matches, Stream.of(project))
                .flatMap(part -> part)
                .toArray();
    }
}
