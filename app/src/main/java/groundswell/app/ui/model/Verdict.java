package groundswell.app.ui.model;

import groundswell.wallet.Refusal;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a form makes of one field.
 *
 * @param value present if the field is fine
 * @param message what was understood, what is wrong, or a hint
 * @param wrong whether the message is a complaint; a field that is merely still empty has none
 */
public record Verdict<T>(Optional<T> value, String message, boolean wrong) {
    public static <T> Verdict<T> fine(T value, String message) {
        return new Verdict<>(Optional.of(value), message, false);
    }

    public static <T> Verdict<T> waiting(String hint) {
        return new Verdict<>(Optional.empty(), hint, false);
    }

    public static <T> Verdict<T> refused(String reason) {
        return new Verdict<>(Optional.empty(), reason, true);
    }

    public static <T> Verdict<T> unless(Optional<Refusal> objection, T value, String message) {
        return objection
                .map(refusal -> Verdict.<T>refused(refusal.getMessage()))
                .orElseGet(() -> fine(value, message));
    }

    /** For a reading that throws when the text is no good. */
    public static <T> Verdict<T> trying(Supplier<Verdict<T>> reading) {
        try {
            return reading.get();
        } catch (Refusal refusal) {
            return refused(refusal.getMessage());
        }
    }

    /** Goes on with a value that is fine. If {@code next}, which may refuse, finds it fine too, both messages are kept. */
    public <U> Verdict<U> then(Function<T, Verdict<U>> next) {
        return value.map(found -> trying(() -> next.apply(found)))
                .map(after -> after.isFine()
                        ? new Verdict<>(after.value, (message + " " + after.message).strip(), false)
                        : after)
                .orElseGet(() -> new Verdict<>(Optional.empty(), message, wrong));
    }

    public boolean isFine() {
        return value.isPresent();
    }
}
