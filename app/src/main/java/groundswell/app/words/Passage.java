package groundswell.app.words;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * One block of a formatted text, safe to show.
 *
 * @param indents how many lists it is in
 * @param marker the bullet or number of the list item that it begins; otherwise empty
 */
public record Passage(Kind kind, int indents, String marker, boolean quoted, List<Span> spans) {
    public enum Kind {
        PARAGRAPH,
        HEADING,
        SUBHEADING,
        CODE,
        RULE
    }

    public enum Style {
        EMPHASIS,
        STRONG,
        CODE
    }

    /** With a link, the text is that link's own address. */
    public record Span(String text, Set<Style> styles, Optional<WebLink> link) {}

    /** A measure of the work and the room that it takes. */
    long pieces() {
        return 1
                + spans.size()
                + spans.stream()
                        .flatMapToInt(span -> span.text().chars())
                        .filter(letter -> letter == '\n')
                        .count();
    }
}
