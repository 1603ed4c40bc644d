package groundswell.app.ui;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.image.Image;

/** The icon in the sizes that title bars, task bars and docks ask for. */
final class AppIcon {
    private AppIcon() {}

    static List<Image> sizes() {
        return Stream.concat(Stream.of(16, 24, 32, 48, 64, 128).map(AppIcon::of), Stream.of(Theme.icon()))
                .toList();
    }

    static Image of(int size) {
        String name = "/groundswell/icons/" + size + ".png";
        return new Image(
                Objects.requireNonNull(AppIcon.class.getResource(name), name).toExternalForm());
    }
}
