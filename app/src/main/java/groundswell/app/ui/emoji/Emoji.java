package groundswell.app.ui.emoji;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** An emoji at a place in a text, for which there is a picture. */
public record Emoji(int start, int end, String name) {
    /** A picture's side, as a multiple of the font's size. */
    static final double SCALE = 1.1;

    private static final int FIRST_PICTOGRAPH = 0x2300;
    private static final int AS_TEXT = 0xFE0E;
    private static final int AS_PICTURE = 0xFE0F;
    private static final int MOST_IN_A_TEXT = 300;
    private static final int MOST_KEPT = 500;
    private static final Pattern LETTER = Pattern.compile("\\X");
    // On the JavaFX thread only.
    private static final Map<List<Object>, Image> KEPT = new HashMap<>();

    /** A family or a flag is one. Signs such as © stay text unless they ask to be a picture. */
    public static List<Emoji> in(String text) {
        List<Emoji> found = new ArrayList<>();
        if (mayHoldOne(text)) {
            for (Matcher letter = LETTER.matcher(text); found.size() < MOST_IN_A_TEXT && letter.find(); ) {
                nameOf(letter.group()).ifPresent(name -> found.add(new Emoji(letter.start(), letter.end(), name)));
            }
        }
        return found;
    }

    /** To go with a font of this size. */
    public ImageView picture(double fontSize) {
        double side = Math.round(fontSize * SCALE);
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        // Twice the size is sharp on a dense screen, and still halves smoothly on another.
        ImageView view = new ImageView(KEPT.computeIfAbsent(
                List.of(name, side),
                key -> new Image(Emoji.class.getResourceAsStream(resource(name)), 2 * side, 2 * side, true, true)));
        view.setFitWidth(side);
        view.setFitHeight(side);
        view.getStyleClass().add("emoji");
        view.setUserData(name);
        return view;
    }

    private static boolean mayHoldOne(String text) {
        for (int i = 0; i < text.length(); i++) {
            char letter = text.charAt(i);
            // Most of what lies between the symbols and the surrogates is Chinese, Japanese or Korean.
            if ((letter >= FIRST_PICTOGRAPH && letter < '\u2C00')
                    || letter == '\u20E3'
                    || letter == AS_PICTURE
                    || Character.isHighSurrogate(letter)) {
                return true;
            }
        }
        return false;
    }

    /** A sequence that is newer than the pictures is drawn as its first part. */
    private static Optional<String> nameOf(String letter) {
        if (!mayHoldOne(letter) || letter.indexOf(AS_TEXT) >= 0) {
            return Optional.empty();
        }
        String whole = letter.codePoints()
                .filter(point -> point != AS_PICTURE)
                .mapToObj(Integer::toHexString)
                .collect(Collectors.joining("-"));
        return Stream.of(whole, Integer.toHexString(letter.codePointAt(0)))
                .filter(name -> Emoji.class.getResource(resource(name)) != null)
                .findFirst();
    }

    private static String resource(String name) {
        return "/groundswell/emoji/" + name + ".png";
    }
}
