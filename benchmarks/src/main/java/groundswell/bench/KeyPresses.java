package groundswell.bench;

import static java.math.BigInteger.ZERO;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Preview;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.app.funding.Standings;
import groundswell.contracts.Formula;
import groundswell.contracts.ProjectSummary;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.RoundOutcome;
import groundswell.contracts.RoundSummary;
import groundswell.contracts.Tally;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/**
 * Changes one amount of a basket again and again, and times each preview, with no warm-up. Half of the basket's gifts go
 * to projects with no donor yet, each with another amount. Arguments: the formula, the cap.
 */
final class KeyPresses {
    private static final int PROJECTS = 1_000;
    private static final int GIFTS = 100;
    private static final int PRESSES = 200;
    // ETH has the longest numbers.
    private static final Fund FUND = Funds.common(Fund.Kind.ROUNDS, Asset.ETH);
    private static final String SOMEBODY = Address.ZERO.hex();
    private static final Random RANDOM = new Random(1);

    private KeyPresses() {}

    public static void main(String[] args) {
        Standings standings = standings(round(Formula.valueOf(args[0]), Integer.parseInt(args[1])));
        Map<Long, Amount> basket = new LinkedHashMap<>();
        for (long project = 1; project <= GIFTS; project++) {
            basket.put(project, gift());
        }
        List<Long> nanos = new ArrayList<>();
        for (long press = 0; press < PRESSES; press++) {
            basket.put(1 + press % GIFTS, gift());
            long start = System.nanoTime();
            Preview preview = standings.preview(basket);
            nanos.add(System.nanoTime() - start);
            Figure.require("Gifts in the preview", preview.gifts().size(), GIFTS);
        }
        Timing presses = new Timing(nanos);
        Figure.print("first", nanos.get(0));
        Figure.print("median", presses.median());
        Figure.print("p95", presses.percentile(95));
    }

    private static Standings standings(Round round) {
        List<Project> projects = new ArrayList<>();
        for (int number = 1; number <= PROJECTS; number++) {
            Tally tally = Tally.empty(FUND.quant().step());
            int donors = number <= GIFTS / 2 ? 0 : 2 + RANDOM.nextInt(30);
            for (int donor = 0; donor < donors; donor++) {
                tally = tally.withGift(ZERO, gift().units(), true);
            }
            projects.add(new Project(
                    round, new ProjectSummary(number, SOMEBODY, SOMEBODY, true, false, tally, ZERO, ZERO, 1, 1, "")));
        }
        return new Standings(new Lineup(round, projects, List.of()));
    }

    private static Round round(Formula formula, int cap) {
        RoundSummary state = new RoundSummary(
                1,
                SOMEBODY,
                new QuadraticFund.Terms(0, 1, formula, cap, ZERO),
                RoundOutcome.UNDECIDED,
                0,
                0,
                Asset.ETH.of("10000").units(),
                ZERO,
                ZERO,
                0,
                0,
                PROJECTS,
                PROJECTS,
                new RoundSummary.Stake(ZERO, ZERO, true, ZERO, ZERO),
                1,
                1,
                "");
        return new Round(FUND, Address.ZERO, state);
    }

    private static Amount gift() {
        return Asset.ETH.units(FUND.quant().step().multiply(BigInteger.valueOf(1 + RANDOM.nextInt(1_000_000_000))));
    }
}
