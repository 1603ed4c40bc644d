package groundswell.app.gas;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** One contract's gas beside a baseline's. */
record GasTable(String contract, String baseline, List<Row> rows) {
    static final double NO_LIMIT = Double.POSITIVE_INFINITY;

    /** The limit is the highest ratio allowed. */
    record Row(String action, long baseline, long ours, double limit) {
        double ratio() {
            return (double) ours / baseline;
        }

        private String markdown() {
            String shown = Double.isInfinite(limit) ? "none" : String.format(Locale.ROOT, "%.2f", limit);
            return String.format(
                    Locale.ROOT, "| %s | %,d | %,d | %.3f | %s |\n", action, baseline, ours, ratio(), shown);
        }
    }

    /** For actions that no other contract has. */
    static String withoutBaseline(String heading, Map<String, Long> gas) {
        return "## " + heading + "\n\n| Action | Gas |\n| --- | ---: |\n"
                + gas.entrySet().stream()
                        .map(row -> String.format(Locale.ROOT, "| %s | %,d |\n", row.getKey(), row.getValue()))
                        .collect(Collectors.joining());
    }

    String markdown() {
        return "## " + contract + "\n\n| Action | " + baseline + " | " + contract + " | Ratio | Limit |\n"
                + "| --- | ---: | ---: | ---: | ---: |\n"
                + rows.stream().map(Row::markdown).collect(Collectors.joining());
    }
}
