package groundswell.app.funding;

import groundswell.app.cover.CoverPictures;
import groundswell.contracts.Cover;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.NullMarked;

/** @deprecated Moved to {@link CoverPictures}. */
@Deprecated
@NullMarked
public final class Covers {
    private Covers() {}

    public static Cover fromFile(Path file) {
        return CoverPictures.fromFile(file);
    }

    public static Optional<BufferedImage> pixels(Cover cover) {
        return CoverPictures.pixels(cover);
    }
}
