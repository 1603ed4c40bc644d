package groundswell.app.funding;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A round and its projects, all read in one block.
 *
 * @param admitted all of them, by their numbers
 * @param waiting some of the applications that wait, those with a title first; {@link Round#waiting} says how many there are in all
 */
public record Lineup(Round round, List<Project> admitted, List<Project> waiting) {
    public Optional<Project> project(long number) {
        return Stream.concat(admitted.stream(), waiting.stream())
                .filter(project -> project.number() == number)
                .findFirst();
    }
}
