package groundswell.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The table, and the machine that it was measured on. */
final class Report {
    private final OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    private final double loadBefore = system.getSystemLoadAverage();
    private final List<ReportRow> rows = new ArrayList<>();
    private final int runs;

    Report(int runs) {
        this.runs = runs;
    }

    void add(ReportRow row) {
        rows.add(row);
    }

    boolean allHold() {
        return rows.stream().noneMatch(row -> row.verdict() == ReportRow.Verdict.MISSED);
    }

    String markdown() throws IOException {
        List<String> lines =
                new ArrayList<>(List.of("| What | Measured | Beside | Target | Holds |", "| --- ".repeat(5) + "|"));
        for (ReportRow row : rows) {
            String verdict = switch (row.verdict()) {
                case HOLDS -> "yes";
                case MISSED -> "**no**";
                case NO_TARGET -> "";
            };
            lines.add(
                    "| " + String.join(" | ", row.what(), row.measured(), row.beside(), row.target(), verdict) + " |");
        }
        lines.add(String.format(
                Locale.ROOT,
                "%nMedians of %d runs, with the least and the most. %s, %d cores, %d GB; %s %s; Java %s."
                        + " Load average at the start: %.1f.%n",
                runs,
                processor(),
                system.getAvailableProcessors(),
                Math.round(system.getTotalMemorySize() / (double) (1 << 30)),
                system.getName(),
                system.getVersion(),
                Runtime.version(),
                loadBefore));
        return String.join("\n", lines);
    }

    private String processor() throws IOException {
        Path info = Path.of("/proc/cpuinfo");
        List<String> lines = Files.isReadable(info) ? Files.readAllLines(info) : List.of();
        return lines.stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst()
                .orElse(system.getArch());
    }
}
