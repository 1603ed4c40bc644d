package groundswell.app.index;

import groundswell.app.words.Untrusted;
import groundswell.wallet.money.Amount;
import java.util.Optional;

/**
 * What a history says of one backer, besides their pledge: the last name and message that they gave, or empty.
 *
 * @param tier the one that they hold, counted from 1; zero for none
 * @param leftWith what they took by leaving; empty if they have not left
 */
public record Remarks(String name, String message, boolean refunded, int tier, Optional<Amount> leftWith) {
    static final Remarks NONE = new Remarks("", "", false);

    public Remarks(String name, String message, boolean refunded) {
        this(name, message, refunded, 0, Optional.empty());
    }

    public boolean left() {
        return leftWith.isPresent();
    }

    /** With a later event of the same backer. */
    Remarks and(Activity event) {
        return switch (event.kind()) {
            case REFUND -> new Remarks(name, message, true, tier, leftWith);
            case LEAVE -> new Remarks(name, message, refunded, tier, event.amount());
            case CHOOSE_TIER ->
                new Remarks(name, message, refunded, (int) event.number().orElse(0), leftWith);
            case NOTE ->
                new Remarks(
                        later(name, event.name()),
                        later(message, Untrusted.line(event.text())),
                        refunded,
                        tier,
                        leftWith);
            default -> this;
        };
    }

    private static String later(String before, String after) {
        return after.isEmpty() ? before : after;
    }
}
