package groundswell.app.index;

import groundswell.app.words.Untrusted;

/** What a history says of one backer, besides their pledge: the last name and message that they gave, or empty. */
public record Remarks(String name, String message, boolean refunded) {
    static final Remarks NONE = new Remarks("", "", false);

    /** With a later event of the same backer. */
    Remarks and(Activity event) {
        return switch (event.kind()) {
            case REFUND -> new Remarks(name, message, true);
            case NOTE -> new Remarks(later(name, event.name()), later(message, Untrusted.line(event.text())), refunded);
            default -> this;
        };
    }

    private static String later(String before, String after) {
        return after.isEmpty() ? before : after;
    }
}
