package groundswell.bench;

import java.util.List;

/** Sets a scene, has a {@link Runner} time some trials in it, and judges them. {@link Bench} lists them all. */
interface Benchmark {
    /** What {@code tools/bench} calls it. */
    String name();

    List<ReportRow> run(Runner runner) throws Exception;
}
