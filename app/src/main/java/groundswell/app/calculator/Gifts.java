package groundswell.app.calculator;

import groundswell.app.rings.Cocm;
import groundswell.app.rings.GiftMatrix;
import groundswell.app.rings.RingCheck;
import groundswell.contracts.Formula;
import groundswell.contracts.Sharing;
import groundswell.contracts.Tally;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/**
 * What a file's gifts add up to.
 *
 * @param projects in the order of their first gifts
 * @param count the rows that were counted
 * @param warnings what was left out or assumed, in sentences that are safe to show
 * @param matrix empty if there are too many gifts to keep
 */
public record Gifts(List<Project> projects, long count, List<String> warnings, Optional<GiftMatrix> matrix) {
    public Gifts(List<Project> projects, long count, List<String> warnings) {
        this(projects, count, warnings, Optional.empty());
    }

    /** Refuses gifts that are too many for it. Blocks. */
    public Cocm cocm() {
        return new Cocm(matrix.orElseThrow(Cocm::tooLarge));
    }

    /** From these gifts' {@link #cocm}, with matches as under {@code full-pool}. Blocks. */
    public RingCheck ringCheck(Cocm cocm, BigDecimal pool, int cap) {
        BigInteger budget = Figures.units(pool);
        Sharing sharing = Sharing.of(
                Formula.FULL_POOL,
                budget,
                cap,
                Figures.STEP,
                projects.stream().map(Project::tally).toList());
        return new RingCheck(cocm, sharing, CocmColumn.largest(budget, cap), Figures.STEP);
    }

    /** The name is the file's own text. */
    public record Project(String name, Tally tally) {}
}
