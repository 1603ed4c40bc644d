package groundswell.app.bridge;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.web.WalletNetwork;
import groundswell.wallet.Address;
import groundswell.wallet.node.Call;
import groundswell.wallet.tx.ExternalSigner;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.web3j.utils.Numeric;

/** An account of the wallet in the browser, on one network. */
public record BrowserSigner(WalletBridge bridge, Address address, WalletNetwork network) implements ExternalSigner {
    @Override
    public CompletableFuture<String> send(String title, Call call, long gasLimit) {
        ObjectNode details = details();
        ObjectNode transaction = details.putObject("transaction")
                .put("data", call.data())
                .put("value", Numeric.encodeQuantity(call.value()))
                .put("gas", Numeric.encodeQuantity(BigInteger.valueOf(gasLimit)));
        Optional.ofNullable(call.to()).ifPresent(to -> transaction.put("to", to.hex()));
        CompletableFuture<JsonNode> answer = bridge.ask("send", title, details);
        CompletableFuture<String> hash = answer.thenApply(BrowserSigner::result);
        // Whoever stops waiting frees the bridge for the next request.
        CompletableFuture<?> unused = hash.whenComplete((found, failure) -> answer.cancel(false));
        return hash;
    }

    @Override
    public String signText(String title, String text) {
        String hex = Numeric.toHexString(text.getBytes(StandardCharsets.UTF_8));
        return result(WalletBridge.await(bridge.ask("signText", title, details().put("text", hex))));
    }

    /** The tab answers with no signature for a wallet that cannot give one. */
    @Override
    public Optional<String> signTypedData(String title, String json) {
        return Optional.of(result(WalletBridge.await(
                        bridge.ask("signTypedData", title, details().put("json", json)))))
                .filter(signature -> !signature.isEmpty());
    }

    private ObjectNode details() {
        return JsonNodeFactory.instance
                .objectNode()
                .put("account", address.toString())
                .set("network", network.json());
    }

    private static String result(JsonNode answer) {
        return answer.get("result").asText();
    }
}
