package groundswell.app.index;

import groundswell.app.index.History.Total;
import java.util.ArrayList;
import java.util.List;

/** A funding curve that keeps the last total of each span of time. The spans double whenever there are too many. */
final class HistoryCurveBuilder {
    static final int MOST_POINTS = 256;

    private List<Total> points;
    private int doublings;

    /** With no doublings, a span is one second. */
    HistoryCurveBuilder(int doublings, List<Total> points) {
        this.doublings = doublings;
        this.points = new ArrayList<>(points);
    }

    void add(Total total) {
        append(total);
        while (points.size() > MOST_POINTS) {
            List<Total> finer = points;
            points = new ArrayList<>();
            doublings++;
            finer.forEach(this::append);
        }
    }

    int doublings() {
        return doublings;
    }

    List<Total> points() {
        return List.copyOf(points);
    }

    private void append(Total total) {
        int last = points.size() - 1;
        if (last >= 0 && span(points.get(last)) == span(total)) {
            points.set(last, total);
        } else {
            points.add(total);
        }
    }

    private long span(Total total) {
        return total.time().getEpochSecond() >> doublings;
    }
}
