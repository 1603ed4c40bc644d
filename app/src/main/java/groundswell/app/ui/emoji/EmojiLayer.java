package groundswell.app.ui.emoji;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.SkinBase;
import javafx.scene.image.ImageView;
import javafx.scene.paint.Color;
import javafx.scene.shape.Path;
import javafx.scene.text.Text;

/** Pictures over the rooms that were left for them in a label's text. They follow it as it wraps or is cut short. */
final class EmojiLayer {
    /** Two spaces as wide as digits, which never end a line. */
    static final String ROOM = "\u2007\u2007";

    private record Place(Emoji emoji, Bounds room, double fontSize) {}

    private final Labeled label;
    private final Group pictures = new Group();
    private List<Emoji> emoji = List.of();
    private List<Place> drawn = List.of();
    private boolean due;

    EmojiLayer(Labeled label) {
        this.label = label;
        pictures.setManaged(false);
        pictures.setMouseTransparent(true);
        label.needsLayoutProperty().subscribe(needed -> redraw());
    }

    /** One for each room, in their order. */
    void show(List<Emoji> all) {
        emoji = all;
        redraw();
    }

    /** Once the present layout is done. */
    private void redraw() {
        if (!due) {
            due = true;
            Platform.runLater(() -> {
                due = false;
                if (label.getSkin() instanceof SkinBase<?> skin) {
                    draw(skin.getChildren());
                }
            });
        }
    }

    private void draw(List<Node> parts) {
        List<Place> places = parts.stream()
                .flatMap(part -> part instanceof Text text ? places(text).stream() : Stream.empty())
                .toList();
        if (!places.equals(drawn)) {
            drawn = places;
            pictures.getChildren()
                    .setAll(places.stream().map(EmojiLayer::picture).toList());
        }
        // A skin replaces its parts now and then.
        if (!parts.contains(pictures)) {
            parts.add(pictures);
        }
    }

    private List<Place> places(Text text) {
        List<Place> places = new ArrayList<>();
        int at = text.getText().indexOf(ROOM);
        for (int i = 0; at >= 0 && i < emoji.size(); i++) {
            // The first half alone, in case a line with no other space was broken between the two.
            Path outline = new Path(text.rangeShape(at, at + 1));
            outline.setFill(Color.BLACK);
            outline.setStroke(null);
            places.add(new Place(
                    emoji.get(i),
                    text.localToParent(outline.getLayoutBounds()),
                    text.getFont().getSize()));
            at = text.getText().indexOf(ROOM, at + ROOM.length());
        }
        return places;
    }

    private static Node picture(Place place) {
        ImageView picture = place.emoji().picture(place.fontSize());
        double half = picture.getFitWidth() / 2;
        picture.relocate(
                Math.rint(place.room().getMaxX() - half), Math.rint(place.room().getCenterY() - half));
        return picture;
    }
}
