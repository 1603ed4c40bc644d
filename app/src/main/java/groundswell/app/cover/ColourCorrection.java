package groundswell.app.cover;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.Raster;
import java.util.function.ToIntFunction;

/** Java takes CMYK without a profile, and grey with transparency, for linear light, which washes them out. */
final class ColourCorrection {
    private static final int FULL = 255;

    private ColourCorrection() {}

    static BufferedImage asMeant(BufferedImage picture) {
        ColorModel model = picture.getColorModel();
        ColorSpace space = model.getColorSpace();
        if (space.getType() == ColorSpace.TYPE_CMYK && !(space instanceof ICC_ColorSpace)) {
            return convert(picture, ink -> argb(FULL, light(ink, 0), light(ink, 1), light(ink, 2)));
        }
        if (space.getType() == ColorSpace.TYPE_GRAY && model.hasAlpha()) {
            return convert(picture, grey -> argb(grey[1], grey[0], grey[0], grey[0]));
        }
        return picture;
    }

    /** The function gets each pixel's samples at eight bits. */
    private static BufferedImage convert(BufferedImage picture, ToIntFunction<int[]> colour) {
        Raster raster = picture.getRaster();
        int most = (1 << picture.getColorModel().getComponentSize(0)) - 1;
        int[] samples = new int[raster.getNumBands()];
        BufferedImage result = new BufferedImage(picture.getWidth(), picture.getHeight(), BufferedImage.TYPE_INT_ARGB);
        for (int y = 0; y < picture.getHeight(); y++) {
            for (int x = 0; x < picture.getWidth(); x++) {
                raster.getPixel(x, y, samples);
                for (int band = 0; band < samples.length; band++) {
                    samples[band] = samples[band] * FULL / most;
                }
                result.setRGB(x, y, colour.applyAsInt(samples));
            }
        }
        return result;
    }

    private static int light(int[] ink, int band) {
        return (FULL - ink[band]) * (FULL - ink[3]) / FULL;
    }

    private static int argb(int alpha, int red, int green, int blue) {
        return (alpha << 24) | (red << 16) | (green << 8) | blue;
    }
}
