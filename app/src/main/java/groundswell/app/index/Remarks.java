package groundswell.app.index;

import groundswell.app.words.Untrusted;

/**
 * What a history says of one backer, besides their pledge: the last name and message that they gave, or empty.
 *
 * @param tier the one that they hold, counted from 1; zero for none
 */
public record Remarks(String name, String message, boolean refunded, int tier, boolean left) {
    static final Remarks NONE = new Remarks("", "", false);

    public Remarks(String name, String message, boolean refunded) {
        this(name, message, refunded, 0, false);
    }

    /** With a later event of the same backer. */
    Remarks and(Activity event) {
        return switch (event.kind()) {
            case REFUND -> new Remarks(name, message, true, tier, left);
            case LEAVE -> new Remarks(name, message, refunded, tier, true);
            case CHOOSE_TIER ->
                new Remarks(name, message, refunded, (int) event.number().orElse(0), left);
            case NOTE ->
                new Remarks(
                        later(name, event.name()), later(message, Untrusted.line(event.text())), refunded, tier, left);
            default -> this;
        };
    }

    private static String later(String before, String after) {
        return after.isEmpty() ? before : after;
    }
}
