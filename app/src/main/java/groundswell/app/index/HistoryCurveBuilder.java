package groundswell.app.index;

import groundswell.app.index.History.Total;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A funding curve that keeps one sum for each span of time, so changes may come in any order. The spans double whenever
 * there are too many.
 */
final class HistoryCurveBuilder {
    static final int MOST_POINTS = 256;

    /** The net change in one span, with its first block and its last moment. */
    record Change(long block, long epochSecond, BigInteger units) {
        Change and(Change other) {
            return new Change(
                    Math.min(block, other.block), Math.max(epochSecond, other.epochSecond), units.add(other.units));
        }
    }

    private final NavigableMap<Long, Change> spans = new TreeMap<>();
    private int doublings;

    /** With no doublings, a span is one second. */
    HistoryCurveBuilder(int doublings, List<Change> changes) {
        this.doublings = doublings;
        changes.forEach(this::merge);
    }

    void add(Change change) {
        merge(change);
        while (spans.size() > MOST_POINTS) {
            List<Change> finer = changes();
            spans.clear();
            doublings++;
            finer.forEach(this::merge);
        }
    }

    int doublings() {
        return doublings;
    }

    List<Change> changes() {
        return List.copyOf(spans.values());
    }

    /** The total at the last moment of each span. */
    List<Total> points(Asset asset) {
        List<Total> points = new ArrayList<>();
        BigInteger total = BigInteger.ZERO;
        for (Change change : spans.values()) {
            total = total.add(change.units()).max(BigInteger.ZERO);
            points.add(new Total(Instant.ofEpochSecond(change.epochSecond()), asset.units(total)));
        }
        return List.copyOf(points);
    }

    private void merge(Change change) {
        spans.merge(change.epochSecond() >> doublings, change, Change::and);
    }
}
