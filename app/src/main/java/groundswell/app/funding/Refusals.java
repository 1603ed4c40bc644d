package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.util.Optional;

/** A rule gives its refusal as a value, so that a form can show what an action would throw. */
final class Refusals {
    private Refusals() {}

    static Optional<Refusal> unless(boolean holds, String error, Object... arguments) {
        return holds ? Optional.empty() : Optional.of(Words.refusal(error, arguments));
    }

    static void require(Optional<Refusal> objection) {
        if (objection.isPresent()) {
            throw objection.get();
        }
    }
}
