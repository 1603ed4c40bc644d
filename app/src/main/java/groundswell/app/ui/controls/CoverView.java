package groundswell.app.ui.controls;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Orientation;
import javafx.geometry.Rectangle2D;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.Region;
import javafx.scene.paint.Color;
import javafx.scene.paint.CycleMethod;
import javafx.scene.paint.LinearGradient;
import javafx.scene.paint.Stop;
import javafx.scene.shape.Rectangle;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Scale;

/** A cover at 16:9. Without a picture it draws a swell in colours of the campaign's own. */
public final class CoverView extends Region {
    private static final String FAR_SWELL = "M0 62 C30 44 52 76 84 54 S136 30 160 38 V90 H0 Z";
    private static final String NEAR_SWELL = "M0 78 C36 62 60 88 98 70 S142 52 160 58 V90 H0 Z";

    private final Rectangle sky = new Rectangle();
    private final Scale swellSize = new Scale();
    private final ImageView picture = new ImageView();
    private final Rectangle outline = new Rectangle();
    private final ObjectProperty<Optional<Image>> followed = new SimpleObjectProperty<>(Optional.empty());
    private final double overhang;

    /** With {@code openBelow}, only the upper corners are round, for the top of a card. */
    CoverView(boolean openBelow) {
        overhang = openBelow ? 16 : 0;
        outline.setArcWidth(22);
        outline.setArcHeight(22);
        setClip(outline);
        setMinHeight(USE_PREF_SIZE);
        getChildren().addAll(sky, swell(FAR_SWELL), swell(NEAR_SWELL), picture);
    }

    /** One that follows a picture as it loads. The picture's cache holds it weakly, so it needs no closing. */
    public static CoverView of(ObservableValue<Optional<Image>> image, String title) {
        CoverView view = new CoverView(false);
        view.followed.bind(image);
        view.followed.subscribe(found -> view.show(found, title));
        return view;
    }

    /** For a form, where the drawn cover changes with the title. */
    public static CoverView of(ObservableValue<Optional<Image>> image, ObservableValue<String> title) {
        CoverView view = new CoverView(false);
        image.subscribe(found -> view.show(found, title.getValue()));
        title.subscribe(typed -> view.show(image.getValue(), typed));
        return view;
    }

    void show(Optional<Image> image, String title) {
        // From teal to violet: darkened, the warm hues turn to mud.
        int hue = 160 + Math.floorMod(title.hashCode(), 120);
        Stop light = new Stop(0, Color.hsb(hue, 0.5, 0.78));
        Stop dark = new Stop(1, Color.hsb(hue + 40, 0.7, 0.48));
        sky.setFill(new LinearGradient(0, 0, 1, 1, true, CycleMethod.NO_CYCLE, light, dark));
        picture.setImage(image.orElse(null));
        image.ifPresent(shown -> {
            double width = Math.min(shown.getWidth(), shown.getHeight() * 16 / 9);
            double height = width * 9 / 16;
            picture.setViewport(
                    new Rectangle2D((shown.getWidth() - width) / 2, (shown.getHeight() - height) / 2, width, height));
        });
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefWidth(double height) {
        return 320;
    }

    @Override
    protected double computePrefHeight(double width) {
        return Math.round((width < 0 ? computePrefWidth(-1) : width) * 9 / 16);
    }

    @Override
    protected void layoutChildren() {
        sky.setWidth(getWidth());
        sky.setHeight(getHeight());
        swellSize.setX(getWidth() / 160);
        swellSize.setY(getHeight() / 90);
        picture.setFitWidth(getWidth());
        picture.setFitHeight(getHeight());
        outline.setWidth(getWidth());
        outline.setHeight(getHeight() + overhang);
    }

    private SVGPath swell(String path) {
        SVGPath swell = new SVGPath();
        swell.setContent(path);
        swell.setFill(Color.color(1, 1, 1, 0.16));
        swell.getTransforms().add(swellSize);
        return swell;
    }
}
