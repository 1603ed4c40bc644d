package groundswell.app.words;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * One block of a formatted text, safe to show.
 *
 * @param indents how many lists it is in
 * @param marker the bullet or number of the list item that it begins; otherwise empty
 * @param table in place of the spans, rows of equal length, the headings first; otherwise empty
 */
public record Passage(Kind kind, int indents, String marker, boolean quoted, List<Span> spans, List<List<Cell>> table) {
    static final int LONGEST = 1_200;

    public Passage(Kind kind, int indents, String marker, boolean quoted, List<Span> spans) {
        this(kind, indents, marker, quoted, spans, List.of());
    }

    public enum Alignment {
        LEFT,
        CENTER,
        RIGHT
    }

    public record Cell(List<Span> spans, Alignment alignment) {
        public int length() {
            return spans.stream().mapToInt(span -> span.text().length()).sum();
        }
    }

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

    public int length() {
        return spans.stream().mapToInt(span -> span.text().length()).sum()
                + cells().mapToInt(Cell::length).sum();
    }

    Stream<Cell> cells() {
        return table.stream().flatMap(List::stream);
    }

    /** In parts of bounded length, since the time that it takes to break a passage into lines grows with its square. */
    List<Passage> cut() {
        List<Passage> parts = new ArrayList<>();
        List<Span> part = new ArrayList<>();
        int room = LONGEST;
        for (Span span : spans) {
            String rest = span.text();
            while (span.link().isEmpty() && rest.length() > room) {
                int end = cutPoint(rest, room);
                part.add(new Span(rest.substring(0, end).stripTrailing(), span.styles(), span.link()));
                parts.add(new Passage(kind, indents, parts.isEmpty() ? marker : "", quoted, List.copyOf(part)));
                part.clear();
                rest = rest.substring(end);
                room = LONGEST;
            }
            part.add(new Span(rest, span.styles(), span.link()));
            room = Math.max(0, room - rest.length());
        }
        parts.add(new Passage(kind, indents, parts.isEmpty() ? marker : "", quoted, List.copyOf(part)));
        return parts;
    }

    /** After the last line, sentence or word that ends in the second half of the room, or else between two letters. */
    private static int cutPoint(String text, int room) {
        for (String ending : List.of("\n", ". ", "。", " ")) {
            int at = text.lastIndexOf(ending, room - ending.length());
            if (at > room / 2) {
                return at + ending.length();
            }
        }
        return room > 0 && Character.isLowSurrogate(text.charAt(room)) ? room - 1 : room;
    }

    /** A measure of the work and the room that it takes. */
    long pieces() {
        return 1
                + cells().mapToLong(cell -> 1 + cell.spans().size()).sum()
                + spans.size()
                + spans.stream()
                        .flatMapToInt(span -> span.text().chars())
                        .filter(letter -> letter == '\n')
                        .count();
    }
}
