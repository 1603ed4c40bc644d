package groundswell.bench;

import java.util.List;

/** 1,000,000 pledges beside 100,000, both from replayed replies, so that anvil's time hides nothing. */
final class MillionBenchmark implements Benchmark {
    private static final int COPIES = 10;

    @Override
    public String name() {
        return "million";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        Recording recording;
        try (BenchAnvil anvil = SeededChain.withPledges()) {
            recording = new Recording(anvil);
        }
        try (Replay once = new Replay(recording, 1);
                Replay tenfold = new Replay(recording, COPIES)) {
            Trial small = Trial.java("replayed", Ingest.class, once.url(), SeededChain.PLEDGES)
                    .withFlag("-Xmx256m");
            Trial large = Trial.java("million", Ingest.class, tenfold.url(), COPIES * SeededChain.PLEDGES)
                    .withFlag("-Xmx256m");
            runner.once(small);
            Runner.Results results = runner.interleave(small, large);

            Timing sync = results.of(large, "sync");
            Timing tenth = results.of(small, "sync");
            return List.of(
                    ReportRow.judged(
                            "1,000,000 pledges, replayed, in a 256 MB heap",
                            sync.toString(),
                            ReportRow.beside("100,000, replayed", tenth, sync),
                            "At most 11 times",
                            sync.over(tenth) <= 11),
                    ReportRow.judged(
                            "Then the top backers and the curve, the first time",
                            results.of(large, "sums").toString(),
                            "With 100,000: " + results.of(small, "sums"),
                            "At most 2 times",
                            results.of(large, "sums").over(results.of(small, "sums")) <= 2),
                    ReportRow.reported(
                            "Then all that a page reads of them, again",
                            results.of(large, "again").toString(),
                            "With 100,000: " + results.of(small, "again")));
        }
    }
}
