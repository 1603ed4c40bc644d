package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import java.util.Optional;
import org.apiguardian.api.API;

/** A transaction as a node has it, waiting or mined. */
@API(status = API.Status.INTERNAL)
public record SentTransaction(Address from, long nonce, Call call) {
    static Optional<SentTransaction> read(JsonNode json) {
        if (json.isNull()) {
            return Optional.empty();
        }
        String to = json.path("to").textValue();
        Call call = new Call(
                to == null ? null : ReplyFields.address(to),
                ReplyFields.quantity(json.path("value").asText("0x0")),
                ReplyFields.data(json.path("input").asText("0x")));
        return Optional.of(new SentTransaction(
                ReplyFields.address(json.path("from").asText()),
                ReplyFields.number(json.path("nonce").asText()),
                call));
    }
}
