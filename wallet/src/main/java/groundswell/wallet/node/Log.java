package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * An event as the chain holds it.
 *
 * @param index its place in the block
 * @param time the block's time, which not every node sends along
 */
public record Log(
        Address contract, List<String> topics, String data, long block, long index, String tx, Optional<Instant> time) {
    static Log read(JsonNode json) {
        return new Log(
                Replies.address(json.path("address")),
                Replies.list(json.path("topics"), Replies::data),
                Replies.data(json.path("data")),
                Replies.number(json.path("blockNumber")),
                Replies.number(json.path("logIndex")),
                Replies.data(json.path("transactionHash")),
                Optional.ofNullable(json.get("blockTimestamp"))
                        .filter(JsonNode::isTextual)
                        .map(Replies::time)
                        .filter(Instant.EPOCH::isBefore));
    }
}
