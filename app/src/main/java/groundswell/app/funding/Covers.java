package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.plugins.jpeg.JPEGImageWriteParam;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Makes a picture small enough for the chain, and checks the ones that come from there. */
public final class Covers {
    private static final int WIDTH = 800;
    private static final int SMALLEST_WIDTH = 160;
    private static final float[] QUALITIES = {0.9f, 0.8f, 0.7f, 0.6f, 0.5f, 0.4f};
    private static final long MAX_FILE_PIXELS = 200_000_000;
    private static final long MAX_CHAIN_PIXELS = 4_000_000;
    private static final long MAX_DECODED_PIXELS = 16_000_000;
    private static final int MAX_SIDE = 65_535;
    private static final int MAX_SCANS = 16;
    private static final int START_OF_SCAN = 0xDA;
    private static final Set<String> FORMATS = Set.of("png", "jpeg");

    static {
        // Otherwise drawing into a picture starts AWT's own toolkit, which gets in the way of JavaFX's.
        System.setProperty("java.awt.headless", "true");
    }

    private Covers() {}

    /** The middle of the picture at 16:9, as the best JPEG that fits. No metadata, such as a location, is kept. */
    public static Cover fromFile(Path file) {
        try (ImageInputStream in = new FileImageInputStream(file.toFile())) {
            BufferedImage picture = read(in, MAX_FILE_PIXELS)
                    .map(stored -> Orientation.upright(stored, file))
                    .orElseThrow(() -> Words.refusal("BadPicture", file.getFileName()));
            for (int width = WIDTH; width >= SMALLEST_WIDTH; width = width * 4 / 5) {
                BufferedImage framed = frame(picture, width);
                for (float quality : QUALITIES) {
                    byte[] jpeg = compress(framed, quality);
                    if (jpeg.length <= CrowdFund.MAX_COVER_BYTES) {
                        return new Cover(jpeg);
                    }
                }
            }
            throw Words.refusal("BadPicture", file.getFileName());
        } catch (IOException e) {
            throw Words.refusal("BadPicture", file.getFileName());
        }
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
        return read(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)), MAX_CHAIN_PIXELS)
                .map(picture -> frame(picture, WIDTH));
    }

    /** A progressive JPEG is decoded whole once for each scan, and a scan can be ten bytes long. */
    private static long scans(byte[] bytes) {
        return IntStream.range(1, bytes.length)
                .filter(i -> bytes[i - 1] == (byte) 0xFF && bytes[i] == (byte) START_OF_SCAN)
                .count();
    }

    private static Optional<BufferedImage> read(ImageInputStream in, long maxPixels) {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) {
            return Optional.empty();
        }
        ImageReader reader = readers.next();
        try {
            if (!FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                return Optional.empty();
            }
            reader.setInput(in, true, true);
            long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
            if (pixels > maxPixels || Math.max(reader.getWidth(0), reader.getHeight(0)) > MAX_SIDE) {
                return Optional.empty();
            }
            ImageReadParam sampling = reader.getDefaultReadParam();
            int stride = Math.max(1, Math.min(reader.getWidth(0), reader.getHeight(0)) / (2 * WIDTH));
            // A long, narrow picture has to be thinned too.
            stride = Math.max(stride, (int) Math.ceil(Math.sqrt((double) pixels / MAX_DECODED_PIXELS)));
            sampling.setSourceSubsampling(stride, stride, 0, 0);
            // The JPEG reader paints the missing part of a file grey, and only warns.
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            BufferedImage picture = reader.read(0, sampling);
            return warnings.stream().anyMatch(warning -> warning.contains("premature end"))
                    ? Optional.empty()
                    : Optional.of(Colours.asMeant(picture));
        } catch (IOException | RuntimeException broken) {
            return Optional.empty();
        } finally {
            reader.dispose();
        }
    }

    private static BufferedImage frame(BufferedImage picture, int width) {
        int cropWidth = Math.max(1, Math.min(picture.getWidth(), picture.getHeight() * 16 / 9));
        int cropHeight = Math.max(1, Math.min(picture.getHeight(), picture.getWidth() * 9 / 16));
        BufferedImage result = picture.getSubimage(
                (picture.getWidth() - cropWidth) / 2, (picture.getHeight() - cropHeight) / 2, cropWidth, cropHeight);
        // Bilinear scaling skips pixels when it more than halves.
        while (result.getWidth() > 2 * width) {
            result = scale(result, result.getWidth() / 2);
        }
        return scale(result, width);
    }

    private static BufferedImage scale(BufferedImage picture, int width) {
        BufferedImage scaled = new BufferedImage(width, width * 9 / 16, BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = scaled.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
        graphics.drawImage(picture, 0, 0, scaled.getWidth(), scaled.getHeight(), Color.WHITE, null);
        graphics.dispose();
        return scaled;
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
