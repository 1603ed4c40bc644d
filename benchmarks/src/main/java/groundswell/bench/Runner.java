package groundswell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;

/** Runs trials in turn, several times round, so that a change in the machine's load falls on all alike. */
record Runner(int runs, boolean profile, List<String> flags) {
    private static final int PATIENCE_MINUTES = 10;

    /** The figures of every run. */
    static final class Results {
        private final Map<List<String>, List<Long>> nanos = new HashMap<>();

        Timing of(Trial trial, String figure) {
            return new Timing(Objects.requireNonNull(nanos.get(List.of(trial.name(), figure)), figure));
        }

        private void add(Trial trial, String figure, long value) {
            nanos.computeIfAbsent(List.of(trial.name(), figure), key -> new ArrayList<>())
                    .add(value);
        }
    }

    Results interleave(Trial... trials) throws IOException, InterruptedException {
        Results results = new Results();
        for (int run = 0; run < runs; run++) {
            for (int i = 0; i < trials.length; i++) {
                // Each round starts with another, so that none always has the same one before it.
                Trial trial = trials[(run + i) % trials.length];
                once(trial).forEach((figure, value) -> results.add(trial, figure, value));
            }
        }
        return results;
    }

    /** By itself, it warms up a server or fills a cache. */
    Map<String, Long> once(Trial trial) throws IOException, InterruptedException {
        Path folder = Folders.empty("run");
        Path output = folder.resolve("output");
        ProcessBuilder builder = new ProcessBuilder(recorded(trial).command(flags))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        builder.environment().putAll(trial.environment());
        builder.environment().put(Figure.STARTED, Instant.now().toString());
        long start = System.nanoTime();
        Process process = builder.start();
        boolean ended = process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES);
        long elapsed = System.nanoTime() - start;
        process.destroyForcibly();
        String printed = Files.readString(output);
        if (!ended || process.exitValue() != 0 || !printed.contains(trial.prints())) {
            throw new IllegalStateException("The trial " + trial.name() + " failed. Its output is in " + output);
        }
        Map<String, Long> figures = new LinkedHashMap<>();
        printed.lines()
                .filter(line -> line.startsWith(Figure.MARK))
                .map(line -> line.split(" ", -1))
                .forEach(words -> figures.put(words[1], Long.parseLong(words[2])));
        figures.put(Figure.PROCESS, elapsed);
        StringBuilder progress = new StringBuilder("  " + trial.name() + ":");
        figures.forEach((figure, value) -> progress.append(" %s %.1f ms".formatted(figure, value / 1e6)));
        System.err.println(progress);
        return figures;
    }

    private Trial recorded(Trial trial) throws IOException {
        if (!profile || trial.kind() == Trial.Kind.PROGRAM) {
            return trial;
        }
        Path file = Files.createDirectories(Folders.TARGET.resolve("profiles")).resolve(trial.name() + ".jfr");
        return trial.withFlag("-XX:StartFlightRecording=settings=profile,filename=" + file);
    }
}
