package groundswell.app.index;

import java.util.OptionalLong;

/** How many blocks one endpoint serves logs for at a time. Limits change, and some depend on how busy the blocks are. */
final class LogWindowWidth {
    private static final long FIRST = 10_000;
    private static final long WIDEST = 50_000;
    private static final int LEAST_PATIENCE = 8;
    private static final int MOST_PATIENCE = 256;

    private long width = FIRST;
    private int patience = LEAST_PATIENCE;
    private int fullWindows;

    /** What is expected to work. */
    synchronized long known() {
        return width;
    }

    /** What to try: after enough windows of the known width, twice that. */
    synchronized long next() {
        return fullWindows < patience ? width : Math.min(WIDEST, width * 2);
    }

    synchronized void served(long span, boolean afterRefusal) {
        if (afterRefusal || span > width) {
            patience = span > width ? LEAST_PATIENCE : patience;
            width = span;
            fullWindows = 0;
        } else if (span == width) {
            fullWindows++;
        }
    }

    /** Gives a narrower span to try. Nothing is learnt until one works, as the width may not be what was wrong. */
    synchronized long refused(long span, OptionalLong named) {
        if (span > width) {
            // Each failed try at growing is a wasted call, so they get rarer.
            patience = Math.min(MOST_PATIENCE, patience * 2);
            return width;
        }
        return named.orElse(span) < span ? named.getAsLong() : span / 2;
    }
}
