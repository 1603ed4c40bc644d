package groundswell.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/** {@code match --formula cocm} as a whole process in a 256 MB heap, beside {@code full-pool} on the same file. */
final class CocmBenchmark implements Benchmark {
    private static final int DONORS = 20_000;
    private static final int PROJECTS = 100;
    private static final Path REAL = Folders.HOME.resolve("../shared/vectors/qf/gitcoin-gr8-large/donations.csv");

    @Override
    public String name() {
        return "cocm";
    }

    @Override
    public List<ReportRow> run(Runner runner) throws Exception {
        List<ReportRow> rows = new ArrayList<>(List.of(measure(runner, "20,000 donors and 100 projects", madeUp(), 2)));
        if (Files.exists(REAL)) {
            rows.add(measure(runner, "Gitcoin's 17,659 gifts to 549 projects", REAL, 10));
        }
        return rows;
    }

    private static ReportRow measure(Runner runner, String what, Path gifts, int seconds)
            throws IOException, InterruptedException {
        Trial cocm = match(gifts, "cocm");
        Trial plain = match(gifts, "full-pool");
        runner.once(cocm);
        Runner.Results results = runner.interleave(cocm, plain);
        Timing time = results.of(cocm, Figure.PROCESS);
        return ReportRow.judged(
                "COCM, whole process: " + what,
                time.toString(),
                ReportRow.beside("`full-pool`", results.of(plain, Figure.PROCESS), time),
                "Under " + seconds + " s",
                time.medianMillis() < seconds * 1000);
    }

    private static Trial match(Path gifts, String formula) {
        return Trial.java(
                        formula,
                        groundswell.app.Main.class,
                        "match",
                        gifts.toAbsolutePath(),
                        "--pool=10000",
                        "--formula=" + formula,
                        "--json",
                        "--data-dir=data")
                .withFlag("-Xmx256m")
                .printing("\"unspent\":\"0");
    }

    /** Each donor makes one to six gifts, and the first projects are the popular ones. */
    private static Path madeUp() throws IOException {
        Random random = new Random(1);
        StringBuilder csv = new StringBuilder("donor,project,amount\n");
        for (int donor = 0; donor < DONORS; donor++) {
            for (int gifts = 1 + random.nextInt(6); gifts > 0; gifts--) {
                int project = (int) (PROJECTS * Math.pow(random.nextDouble(), 2));
                csv.append(
                        String.format(Locale.ROOT, "0x%040x,Project %d,%d\n", donor, project, 1 + random.nextInt(100)));
            }
        }
        return Files.writeString(Folders.empty("gifts").resolve("gifts.csv"), csv);
    }
}
