package groundswell.bench;

import java.util.List;
import java.util.Locale;

/** Several measurements of one thing, in nanoseconds. */
record Timing(List<Long> nanos) {
    Timing {
        nanos = nanos.stream().sorted().toList();
    }

    long median() {
        return (nanos.get((nanos.size() - 1) / 2) + nanos.get(nanos.size() / 2)) / 2;
    }

    /** By the nearest rank. */
    long percentile(int percent) {
        return nanos.get((nanos.size() * percent + 99) / 100 - 1);
    }

    double medianMillis() {
        return median() / 1e6;
    }

    double over(Timing other) {
        return (double) median() / other.median();
    }

    /** The median, then the least and the most. */
    @Override
    public String toString() {
        double unit = median() < 1e9 ? 1e6 : 1e9;
        String number = median() / unit < 20 ? "%.2f" : "%.0f";
        return String.format(
                Locale.ROOT,
                number + " %s (" + number + "–" + number + ")",
                median() / unit,
                median() < 1e9 ? "ms" : "s",
                nanos.get(0) / unit,
                nanos.get(nanos.size() - 1) / unit);
    }
}
