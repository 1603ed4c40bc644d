package groundswell.app.funding;

import static java.math.BigInteger.ZERO;

import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.ProjectSummary;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.RoundOutcome;
import groundswell.contracts.RoundSummary;
import groundswell.contracts.Tally;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Builds a round that is open from {@link Samples#LAUNCH}, for tests that need no chain. Amounts are whole USDC. */
final class SampleRound {
    private static final BigInteger STEP = units("0.01");
    private static final Fund FUND =
            new Fund(Samples.address('f'), Fund.Kind.ROUNDS, Samples.USDC, QuadraticFund.quant(STEP));
    private static final String SOMEBODY = Samples.address('c').hex();

    String pool = "100";
    String minGift = "0";
    String title = "";
    Formula formula = Formula.STANDARD;
    int cap = Matching.NO_CAP;
    boolean matched = true;
    RoundOutcome outcome = RoundOutcome.UNDECIDED;

    private final List<ProjectSummary> projects = new ArrayList<>();

    /** Adds an admitted project with the viewer's total and other donors'. */
    SampleRound project(String mine, String... others) {
        Tally tally = Tally.empty(STEP).withGift(ZERO, units(mine), matched);
        for (String gift : others) {
            tally = tally.withGift(ZERO, units(gift), true);
        }
        projects.add(new ProjectSummary(
                projects.size() + 1L, SOMEBODY, SOMEBODY, true, false, tally, ZERO, units(mine), 1, 1, title));
        return this;
    }

    Round round() {
        long start = Samples.LAUNCH.getEpochSecond();
        RoundSummary state = new RoundSummary(
                1,
                SOMEBODY,
                new QuadraticFund.Terms(start, Samples.END.getEpochSecond(), formula, cap, units(minGift)),
                outcome,
                start,
                0,
                units(pool),
                projects.stream().map(project -> project.tally().donated()).reduce(ZERO, BigInteger::add),
                ZERO,
                0,
                matched ? 0 : 1,
                projects.size(),
                projects.size(),
                new RoundSummary.Stake(ZERO, ZERO, matched, ZERO, ZERO),
                1,
                1,
                title);
        return new Round(FUND, Samples.address('b'), state);
    }

    Standings standings() {
        Round round = round();
        return new Standings(new Lineup(
                round, projects.stream().map(state -> new Project(round, state)).toList(), List.of()));
    }

    private static BigInteger units(String amount) {
        return Samples.USDC.of(amount).units();
    }
}
