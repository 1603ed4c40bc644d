package groundswell.app.ui.emoji;

import java.util.ArrayList;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;

/** Gives a control a text that may hold emoji. A control that never has one pays nothing. */
public final class EmojiText {
    // Two spaces as wide as digits make room for a picture, and never end a line.
    private static final char FIGURE_SPACE = '\u2007';
    private static final String ROOM = "\u2007\u2007";

    /** A label's emoji, in their order, and the layer that draws them. */
    private static final class Shown {
        List<Emoji> emoji = List.of();
        final EmojiLayer layer;

        Shown(Labeled label) {
            layer = new EmojiLayer(label, this::inRooms);
        }

        private List<Emoji> inRooms(String drawn) {
            List<Emoji> found = new ArrayList<>();
            int at = drawn.indexOf(ROOM);
            for (int i = 0; at >= 0 && i < emoji.size(); i++) {
                found.add(new Emoji(at, at + ROOM.length(), emoji.get(i).name()));
                at = drawn.indexOf(ROOM, at + ROOM.length());
            }
            return found;
        }
    }

    private EmojiText() {}

    public static <T extends Labeled> T set(T label, String text) {
        label.setText(withRooms(label, text));
        return label;
    }

    public static <T extends Labeled> T bind(T label, ObservableValue<String> text) {
        label.textProperty().bind(text.map(present -> withRooms(label, present)));
        return label;
    }

    /** What is typed stays as it is, so each picture takes the room that the system's font leaves. */
    public static void drawIn(TextInputControl field) {
        field.textProperty().subscribe(typed -> {
            if (field.getProperties().get(EmojiLayer.class) instanceof EmojiLayer layer) {
                layer.redraw();
            } else if (typed != null && !Emoji.in(typed).isEmpty()) {
                EmojiLayer layer = new EmojiLayer(field, Emoji::in);
                field.getProperties().put(EmojiLayer.class, layer);
                layer.redraw();
            }
        });
    }

    private static String withRooms(Labeled label, String text) {
        List<Emoji> emoji = Emoji.in(text);
        if (emoji.isEmpty() && !(label.hasProperties() && label.getProperties().containsKey(Shown.class))) {
            return text;
        }
        Shown shown = (Shown) label.getProperties().computeIfAbsent(Shown.class, key -> new Shown(label));
        shown.emoji = emoji;
        shown.layer.redraw();
        label.setAccessibleText(text);
        StringBuilder spaced = new StringBuilder(text.replace(FIGURE_SPACE, '\u00A0'));
        for (int i = emoji.size() - 1; i >= 0; i--) {
            spaced.replace(emoji.get(i).start(), emoji.get(i).end(), ROOM);
        }
        return spaced.toString();
    }
}
