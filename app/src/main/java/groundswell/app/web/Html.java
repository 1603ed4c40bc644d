package groundswell.app.web;

import java.nio.charset.StandardCharsets;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Markup that is safe to put in a page. Text can only get in escaped. */
public final class Html {
    public static final Html NONE = new Html("");

    private static final Pattern SLOT = Pattern.compile("\\{}");

    private final String markup;

    private Html(String markup) {
        this.markup = markup;
    }

    /** Fills each {@code {}} of our own markup. A value that is not {@code Html} is text, which may also stand in a quoted attribute. */
    public static Html of(String template, Object... values) {
        Iterator<Object> next = List.of(values).iterator();
        return new Html(SLOT.matcher(template).replaceAll(slot -> Matcher.quoteReplacement(markupOf(next.next()))));
    }

    public static Html all(Stream<Html> parts) {
        return new Html(parts.map(Html::toString).collect(Collectors.joining()));
    }

    /** For our own bundles and templates. */
    static Html trusted(String markup) {
        return new Html(markup);
    }

    public int bytes() {
        return markup.getBytes(StandardCharsets.UTF_8).length;
    }

    @Override
    public String toString() {
        return markup;
    }

    private static String markupOf(Object value) {
        return value instanceof Html html
                ? html.markup
                : value.toString().replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
    }
}
