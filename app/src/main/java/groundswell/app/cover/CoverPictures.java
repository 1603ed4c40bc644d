package groundswell.app.cover;

import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes a picture small enough for the chain, and checks the ones that come from there. */
public final class CoverPictures {
    static final int WIDTH = 800;

    private static final int SMALLEST_WIDTH = 160;
    private static final float[] QUALITIES = {0.9f, 0.8f, 0.7f, 0.6f, 0.5f, 0.4f};
    private static final int LOGO_PERCENT = 84;
    private static final int MAX_SCANS = 16;
    private static final int START_OF_SCAN = 0xDA;

    static {
        // Otherwise drawing into a picture starts AWT's own toolkit, which gets in the way of JavaFX's.
        System.setProperty("java.awt.headless", "true");
    }

    private CoverPictures() {}

    /**
     * The middle of the picture at 16:9, or the whole of a logo, as the best JPEG that fits. No metadata, such as a
     * location, is kept.
     */
    public static Cover fromFile(Path file) {
        BufferedImage picture = ExifOrientation.upright(PictureDecoder.fromFile(file), file);
        ClearAreas clearAreas = new ClearAreas(picture);
        if (clearAreas.isAllClear()) {
            throw Words.refusal("BadPicture.clear", PictureDecoder.name(file));
        }
        try {
            for (int width = WIDTH; width >= SMALLEST_WIDTH; width = width * 4 / 5) {
                BufferedImage framed = frame(picture, clearAreas, width);
                for (float quality : QUALITIES) {
                    byte[] jpeg = compress(framed, quality);
                    if (jpeg.length <= CrowdFund.MAX_COVER_BYTES) {
                        return new Cover(jpeg);
                    }
                }
            }
        } catch (IOException inMemory) {
            throw new UncheckedIOException(inMemory);
        }
        throw Words.refusal("BadPicture.detail", PictureDecoder.name(file));
    }

    /**
     * A cover from the chain at 16:9 and the usual width. Empty if it is broken, or if its few kilobytes declare a
     * picture that would take gigabytes or minutes to decode.
     */
    public static Optional<BufferedImage> pixels(Cover cover) {
        byte[] bytes = cover.bytes();
        if (scans(bytes) > MAX_SCANS) {
            return Optional.empty();
        }
        return PictureDecoder.fromChain(bytes).map(picture -> frame(picture, new ClearAreas(picture), WIDTH));
    }

    /** A progressive JPEG is decoded whole once for each scan, and a scan can be ten bytes long. */
    private static long scans(byte[] bytes) {
        return IntStream.range(1, bytes.length)
                .filter(i -> bytes[i - 1] == (byte) 0xFF && bytes[i] == (byte) START_OF_SCAN)
                .count();
    }

    private static BufferedImage frame(BufferedImage picture, ClearAreas clearAreas, int width) {
        int height = width * 9 / 16;
        int cropWidth = Math.max(1, Math.min(picture.getWidth(), picture.getHeight() * 16 / 9));
        int cropHeight = Math.max(1, Math.min(picture.getHeight(), picture.getWidth() * 9 / 16));
        Rectangle middle = new Rectangle(
                (picture.getWidth() - cropWidth) / 2, (picture.getHeight() - cropHeight) / 2, cropWidth, cropHeight);
        Color backdrop = clearAreas.backdrop();
        if (!clearAreas.isLogoBeyond(middle)) {
            return scale(picture.getSubimage(middle.x, middle.y, cropWidth, cropHeight), width, height, backdrop);
        }
        double factor = LOGO_PERCENT
                / 100.0
                * Math.min((double) width / picture.getWidth(), (double) height / picture.getHeight());
        BufferedImage logo = scale(
                picture,
                Math.max(1, (int) (picture.getWidth() * factor)),
                Math.max(1, (int) (picture.getHeight() * factor)),
                backdrop);
        Rectangle centre = new Rectangle(
                (width - logo.getWidth()) / 2, (height - logo.getHeight()) / 2, logo.getWidth(), logo.getHeight());
        return draw(logo, centre, width, height, backdrop);
    }

    private static BufferedImage scale(BufferedImage picture, int width, int height, Color backdrop) {
        // Bilinear scaling skips pixels when it more than halves.
        BufferedImage source = picture.getWidth() > 2 * width || picture.getHeight() > 2 * height
                ? scale(picture, 2 * width, 2 * height, backdrop)
                : picture;
        return draw(source, new Rectangle(width, height), width, height, backdrop);
    }

    private static BufferedImage draw(BufferedImage picture, Rectangle place, int width, int height, Color backdrop) {
        BufferedImage canvas = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = canvas.createGraphics();
        graphics.setBackground(backdrop);
        graphics.clearRect(0, 0, width, height);
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(picture, place.x, place.y, place.width, place.height, null);
        graphics.dispose();
        return canvas;
    }

    private static byte[] compress(BufferedImage picture, float quality) throws IOException {
        JPEGImageWriteParam settings = new JPEGImageWriteParam(null);
        settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        settings.setCompressionQuality(quality);
        settings.setOptimizeHuffmanTables(true);
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(picture, null, null), settings);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
