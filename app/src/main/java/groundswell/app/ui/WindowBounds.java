package groundswell.app.ui;

import java.util.Comparator;
import java.util.List;
import javafx.geometry.Rectangle2D;

/** Where the window is. While it is maximised, the bounds are those that it goes back to. */
record WindowBounds(int x, int y, int width, int height, boolean maximised) {
    static final int LEAST_WIDTH = 1024;
    static final int LEAST_HEIGHT = 600;

    static WindowBounds usual(Rectangle2D screen) {
        return new WindowBounds(0, 0, 1360, 900, false).centredOn(screen);
    }

    /** Wholly on the screen that holds most of it, or in the middle of the first if none holds any. */
    WindowBounds within(List<Rectangle2D> screens) {
        return screens.stream()
                .filter(screen -> overlap(screen) > 0)
                .max(Comparator.comparingDouble(this::overlap))
                .map(screen -> fittedTo(screen, x, y))
                .orElseGet(() -> centredOn(screens.get(0)));
    }

    private WindowBounds centredOn(Rectangle2D screen) {
        return fittedTo(
                screen,
                screen.getMinX() + (screen.getWidth() - width) / 2,
                screen.getMinY() + (screen.getHeight() - height) / 2);
    }

    private WindowBounds fittedTo(Rectangle2D screen, double left, double top) {
        int across = (int) Math.min(Math.max(width, LEAST_WIDTH), screen.getWidth());
        int down = (int) Math.min(Math.max(height, LEAST_HEIGHT), screen.getHeight());
        return new WindowBounds(
                (int) Math.max(screen.getMinX(), Math.min(left, screen.getMaxX() - across)),
                (int) Math.max(screen.getMinY(), Math.min(top, screen.getMaxY() - down)),
                across,
                down,
                maximised);
    }

    private double overlap(Rectangle2D screen) {
        double across = Math.min((double) x + width, screen.getMaxX()) - Math.max(x, screen.getMinX());
        double down = Math.min((double) y + height, screen.getMaxY()) - Math.max(y, screen.getMinY());
        return Math.max(0, across) * Math.max(0, down);
    }
}
