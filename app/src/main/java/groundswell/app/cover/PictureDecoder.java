package groundswell.app.cover;

import com.drew.imaging.FileType;
import com.drew.imaging.FileTypeDetector;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.FileImageInputStream;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** Decodes a PNG or a JPEG in bounded memory, or says why it cannot. */
final class PictureDecoder {
    private static final long MEGAPIXEL = 1_000_000;
    private static final long MAX_FILE_PIXELS = 200 * MEGAPIXEL;
    private static final long MAX_CHAIN_PIXELS = 4 * MEGAPIXEL;
    private static final long MAX_DECODED_PIXELS = 16 * MEGAPIXEL;
    private static final int MAX_SIDE = 65_535;
    private static final int ENOUGH_SIDE = 2 * CoverPictures.WIDTH;
    private static final int SNIFFED_BYTES = 4096;
    private static final Set<String> FORMATS = Set.of("png", "jpeg");
    private static final Pattern MARKUP = Pattern.compile("(?is)\\P{Graph}*(?=<).*?<(svg|html)\\b.*");
    private static final Pattern JPEG_XL = Pattern.compile("ff0a|0000000c4a584c20");

    private PictureDecoder() {}

    /** @throws Refusal {@code BadPicture}, with the cause */
    static BufferedImage fromFile(Path file) {
        String name = name(file);
        if (!Files.isRegularFile(file)) {
            throw Words.refusal(Files.exists(file) ? "BadPicture.notPlain" : "BadPicture.missing", name);
        }
        try (InputStream bytes = Files.newInputStream(file);
                ImageInputStream in = new FileImageInputStream(file.toFile())) {
            requireKnownFormat(bytes.readNBytes(SNIFFED_BYTES), name);
            return decode(in, MAX_FILE_PIXELS, name);
        } catch (IOException e) {
            throw Words.refusal("BadPicture.unreadable", name);
        }
    }

    static Optional<BufferedImage> fromChain(byte[] bytes) {
        try {
            return Optional.of(
                    decode(new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes)), MAX_CHAIN_PIXELS, ""));
        } catch (Refusal nobodyToTell) {
            return Optional.empty();
        }
    }

    /** Safe to show. */
    static String name(Path file) {
        return Untrusted.line(
                Optional.ofNullable(file.getFileName()).orElse(file).toString());
    }

    private static void requireKnownFormat(byte[] start, String name) {
        if (start.length == 0) {
            throw Words.refusal("BadPicture.empty", name);
        }
        String format = format(start).orElseThrow(() -> Words.refusal("BadPicture", name));
        if (!FORMATS.contains(format.toLowerCase(Locale.ROOT))) {
            throw Words.refusal(format.equals("HTML") ? "BadPicture.webPage" : "BadPicture.format", name, format);
        }
    }

    /** By the content, since a browser saves a picture under whatever name its address has. */
    private static Optional<String> format(byte[] start) {
        if (JPEG_XL.matcher(HexFormat.of().formatHex(start)).lookingAt()) {
            return Optional.of("JPEG XL");
        }
        Matcher markup = MARKUP.matcher(new String(start, StandardCharsets.ISO_8859_1));
        if (markup.matches()) {
            return Optional.of(markup.group(1).toUpperCase(Locale.ROOT));
        }
        try {
            return Optional.of(FileTypeDetector.detectFileType(new ByteArrayInputStream(start)))
                    .filter(type -> type != FileType.Unknown)
                    // People know HEIF by the ending that their phones give it.
                    .map(type -> type == FileType.Heif ? "HEIC" : type.getName());
        } catch (IOException | RuntimeException tooShort) {
            return Optional.empty();
        }
    }

    private static BufferedImage decode(ImageInputStream in, long maxPixels, String name) {
        Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
        if (!readers.hasNext()) {
            throw Words.refusal("BadPicture.damaged", name);
        }
        ImageReader reader = readers.next();
        try {
            if (!FORMATS.contains(reader.getFormatName().toLowerCase(Locale.ROOT))) {
                throw Words.refusal("BadPicture", name);
            }
            reader.setInput(in, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            long pixels = (long) width * height;
            if (pixels > maxPixels) {
                // Rounded up, so that it never reads as the limit itself.
                long megapixels = (pixels + MEGAPIXEL - 1) / MEGAPIXEL;
                throw Words.refusal("BadPicture.pixels", name, width, height, megapixels, maxPixels / MEGAPIXEL);
            }
            if (Math.max(width, height) > MAX_SIDE) {
                throw Words.refusal("BadPicture.side", name, width, height, MAX_SIDE);
            }
            ImageReadParam sampling = reader.getDefaultReadParam();
            int stride = Math.max(1, Math.min(width, height) / ENOUGH_SIDE);
            // A long, narrow picture has to be thinned too.
            stride = Math.max(stride, (int) Math.ceil(Math.sqrt((double) pixels / MAX_DECODED_PIXELS)));
            sampling.setSourceSubsampling(stride, stride, 0, 0);
            // The JPEG reader paints the missing part of a file grey, and only warns.
            List<String> warnings = new ArrayList<>();
            reader.addIIOReadWarningListener((source, warning) -> warnings.add(warning));
            BufferedImage picture = reader.read(0, sampling);
            if (warnings.stream().anyMatch(warning -> warning.contains("premature end"))) {
                throw Words.refusal("BadPicture.damaged", name);
            }
            return ColourCorrection.asMeant(picture);
        } catch (Refusal explained) {
            throw explained;
        } catch (IOException | RuntimeException broken) {
            // Such as a JPEG with twelve bits to a colour, which is whole.
            boolean unusual = String.valueOf(broken.getMessage()).startsWith("Unsupported");
            throw Words.refusal(unusual ? "BadPicture.unusual" : "BadPicture.damaged", name);
        } finally {
            reader.dispose();
        }
    }
}
