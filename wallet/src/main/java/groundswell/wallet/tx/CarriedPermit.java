package groundswell.wallet.tx;

import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The permit in a signed transaction. It is read from the call, since the journal does not note it. */
final class CarriedPermit {
    /** What a transaction is given to get into a block. */
    private static final Duration MARGIN = Duration.ofMinutes(2);

    private static final int SELECTOR_END = "0x12345678".length();
    private static final int WORD_DIGITS = 64;
    // Four words in a row: a time, a v of 27 or 28, and an r and an s, which are too large to be amounts.
    private static final Pattern PERMIT =
            Pattern.compile("0{54}(\\p{XDigit}{10})0{62}1[bc](?:(?!0{16})\\p{XDigit}{64}){2}");

    private CarriedPermit() {}

    /** Whether it has one that has expired, or is about to. With no permit, the node is not asked. */
    static boolean isExpiring(Transaction tx, Node node) {
        return deadline(tx)
                .filter(deadline -> deadline.isBefore(node.now().plus(MARGIN)))
                .isPresent();
    }

    private static Optional<Instant> deadline(Transaction tx) {
        Call call = UnsignedTransaction.decode(tx.signed()).call();
        // A payment's purpose is that of its call without the permit.
        if (Plan.purposeOf(call).equals(tx.purpose())) {
            return Optional.empty();
        }
        String data = call.data();
        Matcher permit = PERMIT.matcher(data);
        for (int word = SELECTOR_END; word < data.length(); word += WORD_DIGITS) {
            if (permit.region(word, data.length()).lookingAt()) {
                return Optional.of(Instant.ofEpochSecond(Long.parseLong(permit.group(1), 16)));
            }
        }
        return Optional.empty();
    }
}
