package groundswell.app.cover;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Where a picture is clear, from a grid of samples, and what must go behind it for the rest to be seen. */
final class ClearAreas {
    // White, else near-black for a light logo, else grey for one with light and dark parts.
    private static final List<Color> BACKDROPS = List.of(Color.WHITE, new Color(0x1C2128), new Color(0x7D8590));
    private static final float LEAST_CONTRAST = 1.5f;
    private static final float TOLERATED_LOSS = 0.15f;
    private static final int MOST_SAMPLES = 400_000;

    private final int stride;
    private final int columns;
    private final int[] samples;
    private final int strongestAlpha;

    ClearAreas(BufferedImage picture) {
        int width = picture.getWidth();
        int height = picture.getHeight();
        // One sample says all about a picture that cannot be clear.
        stride = picture.getColorModel().hasAlpha()
                ? (int) Math.ceil(Math.sqrt((double) width * height / MOST_SAMPLES))
                : Math.max(width, height);
        columns = (width + stride - 1) / stride;
        samples = IntStream.range(0, columns * ((height + stride - 1) / stride))
                .map(i -> picture.getRGB(i % columns * stride, i / columns * stride))
                .toArray();
        strongestAlpha = IntStream.of(samples).map(argb -> argb >>> 24).max().orElseThrow();
    }

    boolean isAllClear() {
        return strongestAlpha == 0;
    }

    /** Whether this is a logo, which has clear corners and much clear around it, and reaches beyond the area. */
    boolean isLogoBeyond(Rectangle area) {
        int last = samples.length - 1;
        long clear = IntStream.rangeClosed(0, last).filter(this::isClear).count();
        // A photo with rounded corners is less than a tenth clear, and a round badge a fifth.
        return clear > samples.length / 10
                && IntStream.of(0, columns - 1, last - columns + 1, last)
                                .filter(this::isClear)
                                .count()
                        >= 2
                && IntStream.rangeClosed(0, last)
                        .anyMatch(i -> !isClear(i) && !area.contains(i % columns * stride, i / columns * stride));
    }

    /** Only the outline meets the backdrop: white letters inside a blue badge can be read on any. */
    Color backdrop() {
        double[] outline = IntStream.range(0, samples.length)
                .filter(this::isOutline)
                .mapToDouble(i -> luminance(new Color(samples[i])))
                .toArray();
        return BACKDROPS.stream()
                .filter(backdrop -> lost(outline, backdrop) <= TOLERATED_LOSS * outline.length)
                .findFirst()
                .or(() -> BACKDROPS.stream().min(Comparator.comparingLong(backdrop -> lost(outline, backdrop))))
                .orElseThrow();
    }

    /** Against the strongest part, so that a faint watermark has an outline and a soft shadow has none. */
    private boolean isClear(int sample) {
        return (samples[sample] >>> 24) <= strongestAlpha / 2;
    }

    private boolean isOutline(int sample) {
        int column = sample % columns;
        return !isClear(sample)
                && ((column > 0 && isClear(sample - 1))
                        || (column < columns - 1 && isClear(sample + 1))
                        || (sample >= columns && isClear(sample - columns))
                        || (sample + columns < samples.length && isClear(sample + columns)));
    }

    private static long lost(double[] outline, Color backdrop) {
        double behind = luminance(backdrop);
        return DoubleStream.of(outline)
                .filter(front -> (Math.max(front, behind) + 0.05) / (Math.min(front, behind) + 0.05) < LEAST_CONTRAST)
                .count();
    }

    /** Close to WCAG's, whose ratio {@link #lost} uses. */
    private static double luminance(Color colour) {
        return 0.2126 * linear(colour.getRed())
                + 0.7152 * linear(colour.getGreen())
                + 0.0722 * linear(colour.getBlue());
    }

    private static double linear(int channel) {
        return Math.pow(channel / 255.0, 2.2);
    }
}
