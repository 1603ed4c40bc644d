package groundswell.app.funding;

import groundswell.contracts.RoundOutcome;
import groundswell.contracts.Sharing;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * The match of every admitted project: what the contract would pay if the round ended now, its own awards once it is
 * finalized, and nothing once it is cancelled. Immutable, and asks no node.
 */
public final class Standings {
    public record Row(Project project, Amount match) {
        /** Gifts and match together. */
        public Amount total() {
            return project.donated().plus(match);
        }
    }

    private final Round round;
    private final Sharing sharing;
    private final List<Row> rows;
    private final Map<Long, Integer> places = new HashMap<>();

    public Standings(Lineup lineup) {
        this.round = lineup.round();
        List<Project> projects = lineup.admitted();
        Sharing plain = Sharing.of(
                round.formula(),
                round.state().pool(),
                round.cap(),
                round.fund().quant().step(),
                projects.stream().map(project -> project.state().tally()).toList());
        this.sharing = round.isGuarded() ? plain.guarded() : plain;
        List<BigInteger> matches = round.state().outcome() == RoundOutcome.UNDECIDED
                ? sharing.matches()
                : projects.stream().map(project -> project.state().award()).toList();
        this.rows = IntStream.range(0, projects.size())
                .mapToObj(i -> new Row(
                        projects.get(i), round.amount(projects.get(i).isWithheld() ? BigInteger.ZERO : matches.get(i))))
                .toList();
        for (int i = 0; i < projects.size(); i++) {
            places.put(projects.get(i).number(), i);
        }
    }

    /** As of the same block as the rows. */
    public Round round() {
        return round;
    }

    /** By the projects' numbers. */
    public List<Row> rows() {
        return rows;
    }

    /** Zero for a project that is not admitted. */
    public Amount match(long project) {
        OptionalInt place = placeOf(project);
        return place.isPresent() ? rows.get(place.getAsInt()).match() : round.amount(BigInteger.ZERO);
    }

    public Amount spent() {
        return rows.stream().map(Row::match).reduce(round.amount(BigInteger.ZERO), Amount::plus);
    }

    /** What goes back to the sponsors. */
    public Amount unspent() {
        return round.pool().minusOrZero(spent());
    }

    /**
     * For the round's viewer and a basket of amounts by project number. What cannot be counted is left out, so that a
     * half-typed basket has a preview too: an amount that is zero or off the step, or a project that is not admitted.
     */
    public Preview preview(Map<Long, Amount> basket) {
        return preview(basket, false);
    }

    /** The same for a donor who shows a good attestation with it, if {@code attested}. */
    public Preview preview(Map<Long, Amount> basket, boolean attested) {
        return new MatchPreviewer(this, basket, attested || round.matchesViewer()).preview();
    }

    OptionalInt placeOf(long project) {
        Integer place = places.get(project);
        return place == null ? OptionalInt.empty() : OptionalInt.of(place);
    }

    /** In the order of the rows, with nothing withheld. */
    @API(status = API.Status.INTERNAL)
    public Sharing sharing() {
        return sharing;
    }
}
