package groundswell.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/** How soon a pledge is on screen, and what the watching costs in calls. */
final class PledgeBenchmark implements Benchmark {
    private static final int PLEDGES = 12;
    private static final int MOST_EXTRA_MILLIS = 100;
    private static final int MOST_REMOTE_MILLIS = 1_500;
    private static final int MOST_CALLS_A_SECOND = 3;

    @Override
    public String name() {
        return "pledge";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        try (Display display = Display.open();
                BenchAnvil anvil = SeededChain.withCampaigns(ListBenchmark.PAGE)) {
            Trial devnet = Trial.java("devnet", Pledges.class, DataFolders.demo(), PLEDGES, 250)
                    .on(display);
            Runner.Results results = runner.interleave(devnet);
            Timing screen = pooled(results, devnet, Pledges.SCREEN);
            Timing bare = pooled(results, devnet, Pledges.BARE);
            double extra = (screen.percentile(95) - bare.percentile(95)) / 1e6;

            long calls = runner.once(
                            Trial.java("idle", IdleCalls.class, anvil.url()).on(display))
                    .getOrDefault("calls", 0L);
            Figure.require("The idle window polls", calls > 0, true);
            long seconds = IdleCalls.SPAN.toSeconds();

            Trial remote = Trial.java(
                            "remote",
                            Pledges.class,
                            DataFolders.remote(Folders.empty("remote"), anvil.url()),
                            PLEDGES,
                            1_000,
                            anvil.url())
                    .on(display);
            Timing polled = new Timing(runner.once(remote).entrySet().stream()
                    .filter(figure -> figure.getKey().startsWith(Pledges.SCREEN))
                    .map(Map.Entry::getValue)
                    .toList());
            return List.of(
                    ReportRow.judged(
                            "A pledge on the devnet until it is on screen, on " + display.name(),
                            describe(screen),
                            String.format(Locale.ROOT, "A bare client: %s; %.0f ms more", describe(bare), extra),
                            "At most 100 ms more",
                            extra <= MOST_EXTRA_MILLIS),
                    ReportRow.judged(
                            "The same on a remote network, over HTTP",
                            polled.toString(),
                            "",
                            "At most 1.5 s",
                            polled.percentile(100) / 1e6 <= MOST_REMOTE_MILLIS),
                    ReportRow.judged(
                            "An idle window on a remote network with five blocks a second",
                            calls + " calls in " + seconds + " s",
                            "",
                            "At most 3 a second",
                            calls <= MOST_CALLS_A_SECOND * seconds));
        }
    }

    /** Every pledge of every run. */
    private static Timing pooled(Runner.Results results, Trial trial, String figure) {
        return new Timing(IntStream.range(0, PLEDGES)
                .boxed()
                .flatMap(i -> results.of(trial, figure + i).nanos().stream())
                .toList());
    }

    private static String describe(Timing delays) {
        return String.format(Locale.ROOT, "%s, 95th percentile %.0f ms", delays, delays.percentile(95) / 1e6);
    }
}
