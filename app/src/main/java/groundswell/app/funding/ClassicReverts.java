package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.contracts.Revert;
import groundswell.wallet.Refusal;
import java.math.BigInteger;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a classic contract's revert strings into sentences, under the names that our own errors have. */
final class ClassicReverts {
    private static final BigInteger ARITHMETIC_PANIC = BigInteger.valueOf(0x11);

    private ClassicReverts() {}

    /** Empty for any other revert, such as a token's. */
    static Optional<Refusal> explain(String data) {
        return Revert.decode(data).flatMap(revert -> switch (revert.name()) {
            case "Error" -> Optional.ofNullable(sentence(revert.text(0)));
            // It has no check of its own on taking back too much.
            case "Panic" -> Refusals.unless(!revert.number(0).equals(ARITHMETIC_PANIC), "Reverted.arithmetic");
            default -> Optional.empty();
        });
    }

    private static @Nullable Refusal sentence(String reason) {
        return switch (reason) {
            case "start at < now" -> Words.refusal("StartPassed");
            case "end at < start at" -> Words.refusal("EndTooEarly.classic");
            case "end at > max duration" -> Words.refusal("EndTooLate.classic");
            case "not creator" -> Words.refusal("NotCreator");
            case "started" -> Words.refusal("WrongPhase.started");
            case "not started" -> Words.refusal("WrongPhase.notStarted");
            case "ended" -> Words.refusal("WrongPhase.ended");
            case "not ended" -> Words.refusal("WrongPhase.notEnded");
            case "pledged < goal" -> Words.refusal("WrongPhase.missed");
            case "pledged >= goal" -> Words.refusal("WrongPhase.funded");
            case "claimed" -> Words.refusal("WrongPhase.claimed");
            default -> null;
        };
    }
}
