package groundswell.bench;

import java.util.ArrayList;
import java.util.List;

/** Runs the benchmarks that are named, or all. Progress goes to standard error, and the table to standard output. */
final class Bench {
    private static final List<Benchmark> ALL = List.of(
            new IngestBenchmark(),
            new MillionBenchmark(),
            new HistoryBenchmark(),
            new PreviewBenchmark(),
            new ListBenchmark(),
            new CocmBenchmark(),
            new PledgeBenchmark(),
            new StartBenchmark(),
            new StallBenchmark());
    private static final String RUNS = "--runs=";
    private static final int USUAL_RUNS = 5;

    private Bench() {}

    public static void main(String[] args) throws Exception {
        int runs = USUAL_RUNS;
        boolean profile = false;
        List<Benchmark> chosen = new ArrayList<>();
        for (String arg : args) {
            if (arg.matches(RUNS + "[1-9]\\d{0,2}")) {
                runs = Integer.parseInt(arg.substring(RUNS.length()));
            } else if (arg.equals("--list-classes")) {
                ClassList.write(new Runner(1, false, Launcher.flags()));
                System.exit(0);
            } else if (arg.equals("--profile")) {
                profile = true;
            } else {
                List<Benchmark> named =
                        ALL.stream().filter(each -> each.name().equals(arg)).toList();
                if (named.isEmpty()) {
                    System.err.println("Usage: tools/bench [--runs=N] [--profile] [NAME...], with names from "
                            + ALL.stream().map(Benchmark::name).toList());
                    System.exit(2);
                }
                chosen.addAll(named);
            }
        }
        // An interrupted run must leave no anvil behind.
        Runtime.getRuntime()
                .addShutdownHook(new Thread(
                        () -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly)));
        Report report = new Report(runs);
        Runner runner = new Runner(runs, profile, Launcher.flags());
        System.err.println("Java's flags: " + String.join(" ", runner.flags()));
        for (Benchmark benchmark : chosen.isEmpty() ? ALL : chosen) {
            System.err.println(benchmark.name());
            benchmark.run(runner).forEach(report::add);
        }
        System.out.print(report.markdown());
        System.exit(report.allHold() ? 0 : 1);
    }
}
