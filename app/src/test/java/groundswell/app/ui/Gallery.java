package groundswell.app.ui;

import static org.awaitility.Awaitility.await;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import javafx.geometry.Rectangle2D;
import javafx.scene.Scene;
import javafx.scene.SnapshotParameters;
import javafx.scene.image.Image;
import javafx.scene.image.PixelFormat;
import javafx.scene.transform.Transform;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Draws each stop of the tour in both themes. {@code tools/gallery} runs it; its name keeps it out of the suite. */
class Gallery extends WindowTest {
    private static final Set<String> WITH_MORE_BELOW =
            Set.of("campaign", "launch", "money", "round-new", "calculator", "wallet", "contracts", "settings");

    private final Path out = Path.of(System.getProperty("gallery.folder", "target/gallery"));
    private final int scale = Integer.getInteger("gallery.scale", 1);

    @BeforeEach
    void prepare() throws IOException {
        Locale.setDefault(Locale.Category.FORMAT, Locale.forLanguageTag(System.getProperty("gallery.locale", "en-US")));
        Files.createDirectories(out);
    }

    @Test
    void drawsTheMainScreens() throws Exception {
        new Tour(this, this::visit).walk();
    }

    @Test
    void drawsTheCampaignOptions() throws Exception {
        new Tour(this, this::visit).walkOptions();
    }

    private void visit(String stop) {
        inBothThemes(theme -> save(stop + "-" + theme));
        if (WITH_MORE_BELOW.contains(stop) && person.scrollPage(1)) {
            inBothThemes(theme -> save(stop + "-end-" + theme));
            person.scrollPage(0);
        }
    }

    private void save(String name) {
        person.lookAway();
        // Covers and histories arrive by themselves. A caret may blink, so two like pictures in a row must do.
        BufferedImage[] last = {picture()};
        await().pollInterval(Duration.ofMillis(150))
                .atMost(Duration.ofSeconds(40))
                .until(() -> {
                    BufferedImage before = last[0];
                    last[0] = picture();
                    return Arrays.equals(pixels(before), pixels(last[0]));
                });
        try {
            ImageIO.write(last[0], "png", out.resolve(name + ".png").toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private BufferedImage picture() {
        Image image = Person.onFx(() -> {
            Scene scene = Person.scene();
            // So that layout snaps to the pixels of such a screen.
            scene.getWindow().setRenderScaleX(scale);
            scene.getWindow().setRenderScaleY(scale);
            SnapshotParameters view = new SnapshotParameters();
            view.setTransform(Transform.scale(scale, scale));
            view.setViewport(new Rectangle2D(0, 0, scene.getWidth() * scale, scene.getHeight() * scale));
            return scene.getRoot().snapshot(view, null);
        });
        BufferedImage picture =
                new BufferedImage((int) image.getWidth(), (int) image.getHeight(), BufferedImage.TYPE_INT_RGB);
        int width = picture.getWidth();
        image.getPixelReader()
                .getPixels(
                        0, 0, width, picture.getHeight(), PixelFormat.getIntArgbInstance(), pixels(picture), 0, width);
        return picture;
    }

    private static int[] pixels(BufferedImage picture) {
        return ((DataBufferInt) picture.getRaster().getDataBuffer()).getData();
    }
}
