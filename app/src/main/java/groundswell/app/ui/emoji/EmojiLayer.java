package groundswell.app.ui.emoji;

import java.util.function.Function;
import java.util.List;
import java.util.Optional;
import javafx.application.Platform;
import java.util.stream.Stream;
import javafx.scene.control.TextInputControl;
import javafx.geometry.Bounds;
import javafx.geometry.Point2D;
import javafx.scene.Group;
import javafx.scene.control.Control;
import javafx.scene.control.SkinBase;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import javafx.scene.shape.ClosePath;
import javafx.scene.shape.FillRule;
import javafx.scene.shape.LineTo;
import javafx.scene.shape.MoveTo;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;

/** Pictures over a control's text, which follow it as it wraps, is cut short or scrolls. */
final class EmojiLayer {
    private static final double FAR = 100_000;

    /** Where an emoji stands in the text, and in the control. */
    private record Place(String name, Bounds gap, Point2D centre, double fontSize) {}

    private final Control control;
    private final Function<String, List<Emoji>> finder;
    private final Group pictures = new Group();
    private Optional<Text> text = Optional.empty();
    private List<Place> drawn = List.of();
    private boolean due;

    /** {@code finder} is given the text as it is drawn, which may be cut short. */
    EmojiLayer(Control control, Function<String, List<Emoji>> finder) {
        this.control = control;
        this.finder = finder;
        pictures.setManaged(false);
        pictures.setMouseTransparent(true);
        control.needsLayoutProperty().subscribe(this::redraw);
    }

    /** Once the present layout is done. */
    void redraw() {
        if (!due) {
            due = true;
            Platform.runLater(() -> {
                due = false;
                draw();
            });
        }
    }

    private void draw() {
        text = text.filter(known -> known.getScene() != null).or(this::findText);
        if (text.isEmpty() || !(control.getSkin() instanceof SkinBase<?> skin)) {
            return;
        }
        if (pictures.getParent() == null) {
            skin.getChildren().add(pictures);
        }
        List<Emoji> all = finder.apply(text.get().getText());
        List<Place> places = all.stream().map(emoji -> place(text.get(), emoji)).toList();
        if (!places.equals(drawn)) {
            drawn = places;
            pictures.getChildren().clear();
            for (int i = 0; i < all.size(); i++) {
                add(all.get(i), places.get(i));
            }
            hideLetters(text.get());
        }
    }

    /** A skin makes its nodes late, and a field has another text for its prompt. */
    private Optional<Text> findText() {
        Optional<Text> found = control.lookupAll(".text").stream()
                .flatMap(node -> node instanceof Text drawnText ? Stream.of(drawnText) : Stream.<Text>empty())
                .filter(candidate -> !finder.apply(candidate.getText()).isEmpty())
                .findFirst();
        found.ifPresent(moving -> {
            moving.layoutBoundsProperty().subscribe(bounds -> redraw());
            moving.localToSceneTransformProperty().subscribe(transform -> redraw());
        });
        return found;
    }

    private Place place(Text in, Emoji emoji) {
        Path outline = new Path(in.rangeShape(emoji.start(), emoji.end()));
        outline.setStroke(null);
        Bounds gap = outline.getLayoutBounds();
        Point2D centre = control.sceneToLocal(in.localToScene(gap.getCenterX(), gap.getCenterY()));
        return new Place(emoji.name(), gap, new Point2D(Math.round(centre.getX()), Math.round(centre.getY())), in.getFont().getSize());
    }

    private void add(Emoji emoji, Place place) {
        // In a field, the gap is as narrow as the system's font makes it.
        ImageView picture = emoji.picture(Math.min(place.fontSize(), Math.max(1, place.gap().getWidth())));
        double half = Math.floor(picture.getFitWidth() / 2);
        picture.relocate(place.centre().getX() - half, place.centre().getY() - half);
        if (control.getLayoutBounds().contains(picture.getBoundsInParent())) {
            pictures.getChildren().add(picture);
        }
    }

    /** Cuts out whatever the system's font draws in their place. */
    private void hideLetters(Text in) {
        Path rest = new Path();
        rest.setFill(Color.BLACK);
        rest.setStroke(null);
        rest.setFillRule(FillRule.EVEN_ODD);
        addBox(rest, -FAR, -FAR, FAR, FAR);
        drawn.stream()
                .map(Place::gap)
                .forEach(gap -> addBox(rest, gap.getMinX(), gap.getMinY(), gap.getMaxX(), gap.getMaxY()));
        in.setClip(drawn.isEmpty() || !(control instanceof TextInputControl) ? null : rest);
    }

    private static void addBox(Path path, double left, double top, double right, double bottom) {
        path.getElements()
                .addAll(
                        new MoveTo(left, top),
                        new LineTo(right, top),
                        new LineTo(right, bottom),
                        new LineTo(left, bottom),
                        new ClosePath());
    }
}
