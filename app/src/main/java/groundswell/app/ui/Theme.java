package groundswell.app.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import javafx.scene.text.Font;

/** The font, the icon and the style sheets from the resources module. */
final class Theme {
    private Theme() {}

    static void loadFonts() {
        for (String weight : List.of("Regular", "Medium", "SemiBold", "Bold", "Italic", "BoldItalic")) {
            // From a stream, since loading by URL fails in a folder whose name has a space.
            Font.loadFont(Theme.class.getResourceAsStream("/groundswell/fonts/IBMPlexSans-" + weight + ".ttf"), 14);
        }
    }

    static Image icon() {
        return new Image(url("icon.png"));
    }

    /** Without this, the first control would have JavaFX load its own theme, only for it to be replaced. */
    static void applyBase(boolean dark) {
        String sheet = (dark ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet();
        if (!sheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(sheet);
        }
    }

    static void apply(Scene scene, boolean dark) {
        applyBase(dark);
        scene.getStylesheets()
                .setAll(
                        url(dark ? "theme/dark.css" : "theme/light.css"),
                        url("theme/base.css"),
                        url("theme/calculator.css"),
                        url("theme/screens.css"),
                        url("theme/wallet.css"),
                        url("theme/creator.css"),
                        url("theme/backer.css"),
                        url("theme/reward.css"),
                        url("theme/options.css"),
                        url("theme/slips.css"));
    }

    private static String url(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/groundswell/" + name), name)
                .toExternalForm();
    }
}
