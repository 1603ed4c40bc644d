package groundswell.app.ui.emoji;

import java.util.List;
import java.util.Objects;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Labeled;

/**
 * Gives a label a text that may hold emoji. A label that never has one pays nothing. A field cannot be treated so: its
 * text must stay as typed, and JavaFX 21 misplaces the letters after a surrogate pair.
 */
public final class EmojiText {
    private EmojiText() {}

    public static <T extends Labeled> T set(T label, String text) {
        label.setText(withRooms(label, text));
        return label;
    }

    public static <T extends Labeled> T bind(T label, ObservableValue<String> text) {
        // Unlike a mapped value, such a binding does not let the text keep the label alive.
        label.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> withRooms(label, Objects.requireNonNullElse(text.getValue(), "")), text));
        return label;
    }

    private static String withRooms(Labeled label, String text) {
        List<Emoji> emoji = Emoji.in(text);
        if (emoji.isEmpty() && !(label.hasProperties() && label.getProperties().containsKey(EmojiLayer.class))) {
            return text;
        }
        ((EmojiLayer) label.getProperties().computeIfAbsent(EmojiLayer.class, key -> new EmojiLayer(label)))
                .show(emoji);
        label.setAccessibleText(text);
        StringBuilder spaced = new StringBuilder(text.replace(EmojiLayer.ROOM.charAt(0), '\u00A0'));
        for (int i = emoji.size() - 1; i >= 0; i--) {
            spaced.replace(emoji.get(i).start(), emoji.get(i).end(), EmojiLayer.ROOM);
        }
        return spaced.toString();
    }
}
