package groundswell.wallet.node;

import org.apiguardian.api.API;
import groundswell.wallet.Address;
import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
/** A transaction as a node has it, waiting or mined. */
@API(status = API.Status.INTERNAL)
public record SentTransaction(Address from, long nonce, Call call) {
    static Optional<SentTransaction> read(JsonNode json) {
        if (json.isNull()) {
            return Optional.empty();
        }
        String to = json.path("to").textValue();
        Call call = new Call(to == null ? null : ReplyFields.address(to), ReplyFields.quantity(json.path("value").asText("0x0")), ReplyFields.data(json.path("input").asText("0x")));
        return Optional.of(new SentTransaction(ReplyFields.address(json.path("from").asText()), ReplyFields.number(json.path("nonce").asText()), call));
    }
}
