package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import java.math.BigInteger;
import java.time.Instant;

/** A block's header. */
public record Block(long number, String hash, String parentHash, Instant time, BigInteger baseFee) {
    static Block read(JsonNode json) {
        return new Block(
                Replies.number(json.path("number")),
                Replies.data(json.path("hash")),
                Replies.data(json.path("parentHash")),
                Replies.time(json.path("timestamp")),
                Replies.quantity(json.path("baseFeePerGas")));
    }
}
