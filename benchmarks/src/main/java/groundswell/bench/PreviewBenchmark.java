package groundswell.bench;

import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The match preview for a key press, with each formula and several caps. The slowest case is the one judged. */
final class PreviewBenchmark implements Benchmark {
    // In millionths of the pool. The smallest holds most of the projects with a match at the cap.
    private static final List<Integer> CAPS = List.of(Matching.NO_CAP, 1_200, 10_000);

    @Override
    public String name() {
        return "preview";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        List<Trial> trials = new ArrayList<>();
        for (Formula formula : Formula.values()) {
            for (int cap : CAPS) {
                trials.add(Trial.java(formula + "-cap-" + cap, KeyPresses.class, formula, cap));
            }
        }
        Runner.Results results = runner.interleave(trials.toArray(Trial[]::new));
        Timing usual = slowest(results, trials, "median");
        return List.of(
                ReportRow.judged(
                        "The match preview for one key press: 1,000 projects, 100 gifts, slowest formula and cap",
                        usual.toString(),
                        "",
                        "Under 5 ms",
                        usual.medianMillis() < 5),
                ReportRow.reported(
                        "The same, 95th percentile of a new JVM's first 200 presses",
                        slowest(results, trials, "p95").toString(),
                        "Its very first: " + slowest(results, trials, "first")));
    }

    private static Timing slowest(Runner.Results results, List<Trial> trials, String figure) {
        return trials.stream()
                .map(trial -> results.of(trial, figure))
                .max(Comparator.comparingLong(Timing::median))
                .orElseThrow();
    }
}
