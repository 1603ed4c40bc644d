package groundswell.bench;

import java.util.ArrayList;
import java.util.List;

/** The longest that anything holds the JavaFX thread, with a long list and with a long history. */
final class StallBenchmark implements Benchmark {
    private static final int MOST_MILLIS = 50;

    @Override
    public String name() {
        return "stalls";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        List<ReportRow> rows = new ArrayList<>();
        try (Display display = Display.open()) {
            try (BenchAnvil anvil = SeededChain.withCampaigns(10_000)) {
                String data = "--data-dir=" + DataFolders.remote(Folders.empty("remote"), anvil.url());
                runner.once(Trial.java("fill", StartBenchmark.FirstList.class, DataFolders.REMOTE, data)
                        .on(display));
                Trial browse = Trial.java("browse", Browse.class, DataFolders.REMOTE, data)
                        .on(display);
                Runner.Results results = runner.interleave(browse);
                rows.add(judge(
                        "The longest hold on the JavaFX thread with 10,000 campaigns, on " + display.name()
                                + ": just after the start",
                        results,
                        browse,
                        "rest"));
                rows.add(judge("The same while scrolling", results, browse, "scroll"));
                rows.add(judge("The same while searching", results, browse, "search"));
            }
            try (BenchAnvil anvil = SeededChain.withPledges()) {
                Trial page = Trial.java("page", OpenPage.class, anvil.url()).on(display);
                Runner.Results results = runner.interleave(page);
                rows.add(judge("The same while opening a campaign with 100,000 pledges", results, page, "open"));
                rows.add(
                        judge("The same while it syncs, until its backers and curve are drawn", results, page, "sync"));
            }
        }
        return rows;
    }

    private static ReportRow judge(String what, Runner.Results results, Trial trial, String step) {
        Timing pulse = results.of(trial, step + TaskClock.PULSE);
        Timing task = results.of(trial, step + TaskClock.TASK);
        return ReportRow.judged(
                what,
                "A pulse: " + pulse + "; a task or event: " + task,
                "The most processor time of either: " + results.of(trial, step + TaskClock.CPU),
                "At most 50 ms",
                Math.max(pulse.medianMillis(), task.medianMillis()) <= MOST_MILLIS);
    }
}
