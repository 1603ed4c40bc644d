package groundswell.app.slips;

import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What a backer tells the creator. No line holds a double quotation mark or a line break, so none can pose as another. */
public final class DeliveryDetails {
    public static final DeliveryDetails NONE = new DeliveryDetails(List.of());

    /** A word processor turns the first into the others. */
    static final String QUOTES = "\"“”„";

    static final int MOST_ADDRESS_LINES = 6;

    private static final Pattern DOUBLE_QUOTE = Pattern.compile("[" + QUOTES + "]");
    private static final Pattern APOSTROPHE = Pattern.compile("[‘’]");
    private static final Pattern BREAK_HINT = Pattern.compile("[\\u00AD\\u200B\\u2060\\uFEFF]");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]+");

    record Line(DeliveryField field, String text) {
        @Override
        public String toString() {
            return field.label();
        }
    }

    private final List<Line> lines;

    DeliveryDetails(List<Line> lines) {
        this.lines = List.copyOf(lines);
    }

    /** Tidies what was typed into a form that mail programs leave alone. Blank fields are left out. */
    public static DeliveryDetails of(Map<DeliveryField, String> typed) {
        List<Line> lines = new ArrayList<>();
        for (DeliveryField field : DeliveryField.values()) {
            String text = typed.getOrDefault(field, "");
            (field == DeliveryField.ADDRESS ? text.lines() : Stream.of(text))
                    .map(DeliveryDetails::tidy)
                    .filter(line -> !line.isEmpty())
                    .forEach(line -> lines.add(new Line(field, line)));
        }
        return new DeliveryDetails(lines);
    }

    /** Safe to show. Empty if it was not given. */
    public String get(DeliveryField field) {
        return Untrusted.paragraphs(linesOf(field).collect(Collectors.joining("\n")));
    }

    /** Those of the fields that were given, with commas between them. */
    public String inOneLine(List<DeliveryField> fields) {
        return Untrusted.line(fields.stream().flatMap(this::linesOf).collect(Collectors.joining(", ")));
    }

    /** Why these cannot go on a slip; empty if they can. */
    public Optional<Refusal> obstacle() {
        return lines.isEmpty()
                ? Optional.of(Words.refusal("NoDetails"))
                : Stream.of(DeliveryField.values())
                        .flatMap(field -> obstacle(field).stream())
                        .findFirst();
    }

    public Optional<Refusal> obstacle(DeliveryField field) {
        int length = linesOf(field)
                .mapToInt(line -> line.codePointCount(0, line.length()))
                .sum();
        if (length > field.longest()) {
            return Optional.of(Words.refusal("TooLong.detail", Words.text(field.key()), length, field.longest()));
        }
        return linesOf(field).count() > MOST_ADDRESS_LINES
                ? Optional.of(Words.refusal("TooLong.addressLines", MOST_ADDRESS_LINES))
                : Optional.empty();
    }

    List<Line> lines() {
        return lines;
    }

    static String tidy(String text) {
        String plain = SPACES.matcher(BREAK_HINT.matcher(text).replaceAll("")).replaceAll(" ");
        plain = DOUBLE_QUOTE.matcher(APOSTROPHE.matcher(plain).replaceAll("'")).replaceAll("''");
        return Untrusted.line(Normalizer.normalize(Untrusted.line(plain), Normalizer.Form.NFC));
    }

    private Stream<String> linesOf(DeliveryField field) {
        return lines.stream().filter(line -> line.field() == field).map(Line::text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof DeliveryDetails details && lines.equals(details.lines);
    }

    @Override
    public int hashCode() {
        return lines.hashCode();
    }

    /** Names the fields only, in case it reaches a log. */
    @Override
    public String toString() {
        return lines.toString();
    }
}
