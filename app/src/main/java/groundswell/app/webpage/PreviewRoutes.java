package groundswell.app.webpage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Fund;
import groundswell.app.session.Session;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.tx.Intent;
import groundswell.wallet.tx.Progress;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.web3j.utils.Numeric;

/**
 * What a previewed page may ask of the app: to read the chain, and on the devnet to send as a sample backer. So the page
 * never learns the node's URL, and the node stays closed to web pages.
 */
record PreviewRoutes(Session session, Fund fund) {
    private static final Set<String> READS = Set.of(
            "eth_chainId",
            "eth_getBlockByNumber",
            "eth_call",
            "eth_getBalance",
            "eth_getCode",
            "eth_estimateGas",
            "eth_gasPrice",
            "eth_getTransactionReceipt");
    private static final int MOST_CALLS = 16;
    private static final int UNSUPPORTED = 4200;
    private static final int NOT_ALLOWED = 4100;
    private static final int REVERTED = 3;
    private static final int FAILED = -32_603;
    private static final SampleAccount BACKER = SampleAccount.PLAYABLE.get(SampleAccount.PLAYABLE.size() - 1);

    Map<String, UnaryOperator<JsonNode>> all() {
        return session.devnet().isPresent()
                ? Map.of("/rpc", this::read, "/sample", this::actAsWallet)
                : Map.of("/rpc", this::read);
    }

    private JsonNode read(JsonNode message) {
        if (!message.isArray()) {
            return readOne(message);
        }
        ArrayNode replies = JsonNodeFactory.instance.arrayNode();
        message.valueStream().limit(MOST_CALLS).map(this::readOne).forEach(replies::add);
        return replies;
    }

    private JsonNode readOne(JsonNode call) {
        String method = call.path("method").asText();
        ObjectNode reply = READS.contains(method)
                ? reply(() -> session.chain()
                        .node()
                        .relay(method, call.path("params").valueStream().toList()))
                : error(UNSUPPORTED, method);
        return reply.set("id", call.get("id"));
    }

    /** It signs no message, so a page falls back on an approval. */
    private JsonNode actAsWallet(JsonNode call) {
        String method = call.path("method").asText();
        return switch (method) {
            case "eth_accounts", "eth_requestAccounts" ->
                reply(() -> JsonNodeFactory.instance
                        .arrayNode()
                        .add(BACKER.address().hex()));
            case "eth_sendTransaction" -> send(call.path("params").path(0));
            default -> error(UNSUPPORTED, Words.text("web.wallet.sample.signsNothing"));
        };
    }

    private JsonNode send(JsonNode transaction) {
        String to = transaction.path("to").asText();
        if (!to.equalsIgnoreCase(fund.address().hex())
                && (fund.asset().isEth()
                        || !to.equalsIgnoreCase(fund.asset().token().hex()))) {
            return error(NOT_ALLOWED, to);
        }
        return reply(() -> {
            Chain chain = session.chain();
            Call call = new Call(
                    new Address(to),
                    Numeric.toBigInt(transaction.path("value").asText("0x0")),
                    transaction.path("data").asText());
            Receipt receipt = chain.sender()
                    .send(
                            chain.planner().plan(BACKER.address(), Intent.of(call, data -> Words.refusal("Reverted"))),
                            BACKER,
                            Progress.UNWATCHED);
            session.makeDurable(receipt);
            return JsonNodeFactory.instance.textNode(receipt.tx());
        });
    }

    private static ObjectNode reply(Supplier<JsonNode> result) {
        try {
            return JsonNodeFactory.instance.objectNode().set("result", result.get());
        } catch (Reverted reverted) {
            ObjectNode reply = error(REVERTED, "reverted");
            reply.withObjectProperty("error").put("data", reverted.data());
            return reply;
        } catch (Failure failure) {
            return error(FAILED, failure.getMessage());
        }
    }

    private static ObjectNode error(int code, String message) {
        ObjectNode reply = JsonNodeFactory.instance.objectNode();
        reply.putObject("error").put("code", code).put("message", message);
        return reply;
    }
}
