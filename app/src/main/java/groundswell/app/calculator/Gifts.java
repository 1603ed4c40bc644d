package groundswell.app.calculator;

import groundswell.contracts.Tally;
import java.util.List;

/**
 * What a file's gifts add up to.
 *
 * @param projects in the order of their first gifts
 * @param count the rows that were counted
 * @param warnings what was left out or assumed, in sentences that are safe to show
 */
public record Gifts(List<Project> projects, long count, List<String> warnings) {
    /** The name is the file's own text. */
    public record Project(String name, Tally tally) {}
}
