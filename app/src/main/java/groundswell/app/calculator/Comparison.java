package groundswell.app.calculator;

import groundswell.app.csv.CsvExport;
import groundswell.app.funding.Formulas;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.Tally;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One round, as the contract would pay it under each formula. */
public final class Comparison {
    /**
     * One project's result.
     *
     * @param project the file's own text, not yet safe to show
     * @param matches in the order of the formulas
     */
    public record Line(String project, long donors, BigDecimal donated, List<BigDecimal> matches) {
        public BigDecimal match(Formula formula) {
            return matches.get(formula.code());
        }
    }

    private final BigDecimal pool;
    private final List<Line> lines;
    private final Optional<CocmColumn> cocm;
    private final IdentityHashMap<Line, BigDecimal> underCocm = new IdentityHashMap<>();

    /** The cap is in millionths of the pool, or {@link Matching#NO_CAP}. */
    public Comparison(Gifts gifts, BigDecimal pool, int cap) {
        this(gifts, pool, cap, Optional.empty());
    }

    /** With a column for COCM, which the contract cannot pay. */
    public Comparison(Gifts gifts, BigDecimal pool, int cap, Optional<CocmColumn> cocm) {
        this.cocm = cocm;
        List<Tally> tallies =
                gifts.projects().stream().map(Gifts.Project::tally).toList();
        List<Matching.Result> results = Stream.of(Formula.values())
                .map(formula -> Matching.matches(formula, Figures.units(pool), cap, Figures.STEP, tallies))
                .toList();
        this.pool = pool;
        this.lines = IntStream.range(0, tallies.size())
                .mapToObj(i -> new Line(
                        gifts.projects().get(i).name(),
                        tallies.get(i).donors(),
                        Figures.amount(tallies.get(i).donated()),
                        results.stream()
                                .map(result -> Figures.amount(result.matches().get(i)))
                                .toList()))
                .toList();
        cocm.ifPresent(column -> IntStream.range(0, lines.size())
                .forEach(i -> underCocm.put(lines.get(i), column.matches().get(i))));
    }

    public Optional<CocmColumn> cocm() {
        return cocm;
    }

    /** Zero without that column. */
    public BigDecimal underCocm(Line line) {
        return underCocm.getOrDefault(line, BigDecimal.ZERO);
    }

    public BigDecimal pool() {
        return pool;
    }

    /** In the order of each project's first gift. */
    public List<Line> lines() {
        return lines;
    }

    /** The largest match first. */
    public List<Line> ranking(Formula formula) {
        return rankingBy(line -> line.match(formula));
    }

    public List<Line> rankingBy(Function<Line, BigDecimal> match) {
        return lines.stream()
                .sorted(Comparator.comparing(match).thenComparing(Line::donated).reversed())
                .toList();
    }

    public BigDecimal donated() {
        return sum(Line::donated);
    }

    public BigDecimal matched(Formula formula) {
        return sum(line -> line.match(formula));
    }

    public BigDecimal unspent(Formula formula) {
        return pool.subtract(matched(formula));
    }

    /** Writes every formula's matches, unrounded. {@code source} is the file of gifts, which it never replaces. */
    public void export(Path file, Path source) {
        if (isSame(file, source)) {
            throw Words.refusal("SameFile");
        }
        export(file);
    }

    /** For gifts that came from no file. */
    public void export(Path file) {
        List<String> header = new ArrayList<>(List.of("project", "donors", "donated"));
        Stream.of(Formula.values()).map(Formulas::name).forEach(header::add);
        cocm.ifPresent(column -> header.add(CocmColumn.NAME));
        CsvExport.write(file, header, lines.stream().map(this::cells).toList());
    }

    private List<Object> cells(Line line) {
        List<Object> cells = new ArrayList<>(List.of(line.project(), line.donors(), line.donated()));
        cells.addAll(line.matches());
        cocm.ifPresent(column -> cells.add(column.isBlank() ? "" : underCocm(line)));
        return cells;
    }

    private static boolean isSame(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException oneIsAbsent) {
            return false;
        }
    }

    private BigDecimal sum(Function<Line, BigDecimal> figure) {
        return lines.stream().map(figure).reduce(BigDecimal.ZERO, BigDecimal::add);
    }
}
