package groundswell.app.cover;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** A camera stores a photo as its sensor lay, with an EXIF tag that says how to turn it. */
final class ExifOrientation {
    private static final int AS_STORED = 1;
    private static final int FIRST_SIDEWAYS = 5;
    private static final int LAST = 8;

    private ExifOrientation() {}

    static BufferedImage upright(BufferedImage picture, Path file) {
        int tag = tagOf(file);
        if (tag <= AS_STORED || tag > LAST) {
            return picture;
        }
        int width = picture.getWidth();
        int height = picture.getHeight();
        AffineTransform turn = switch (tag) {
            case 2 -> new AffineTransform(-1, 0, 0, 1, width, 0);
            case 3 -> new AffineTransform(-1, 0, 0, -1, width, height);
            case 4 -> new AffineTransform(1, 0, 0, -1, 0, height);
            case 5 -> new AffineTransform(0, 1, 1, 0, 0, 0);
            case 6 -> new AffineTransform(0, 1, -1, 0, height, 0);
            case 7 -> new AffineTransform(0, -1, -1, 0, height, width);
            default -> new AffineTransform(0, -1, 1, 0, 0, width);
        };
        boolean sideways = tag >= FIRST_SIDEWAYS;
        BufferedImage turned =
                new BufferedImage(sideways ? height : width, sideways ? width : height, BufferedImage.TYPE_INT_ARGB);
        Graphics2D graphics = turned.createGraphics();
        graphics.drawImage(picture, turn, null);
        graphics.dispose();
        return turned;
    }

    private static int tagOf(Path file) {
        try {
            return Optional.ofNullable(ImageMetadataReader.readMetadata(file.toFile())
                            .getFirstDirectoryOfType(ExifIFD0Directory.class))
                    .map(exif -> exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION))
                    .orElse(AS_STORED);
        } catch (ImageProcessingException | IOException | RuntimeException damaged) {
            // The pixels were readable, and the preview shows how they lie.
            return AS_STORED;
        }
    }
}
