package groundswell.wallet.node;

import java.time.Duration;
import java.util.Optional;
import java.util.function.Supplier;

/** Asks a node again and again, ever less often. */
public final class Patience {
    private static final long FIRST_PAUSE_MILLIS = 5;
    private static final long LONGEST_PAUSE_MILLIS = 1_000;

    private Patience() {}

    /** The first answer that is present, or empty once the time is up. A failure of the node counts as no answer. */
    public static <T> Optional<T> await(Duration limit, Supplier<Optional<T>> question) {
        long deadline = System.nanoTime() + limit.toNanos();
        for (long pause = FIRST_PAUSE_MILLIS; ; pause = Math.min(pause * 3 / 2, LONGEST_PAUSE_MILLIS)) {
            Optional<T> answer;
            try {
                answer = question.get();
            } catch (NodeFailure failure) {
                answer = Optional.empty();
            }
            if (answer.isPresent() || System.nanoTime() - deadline > 0) {
                return answer;
            }
            Ticker.SYSTEM.sleep(pause);
        }
    }
}
