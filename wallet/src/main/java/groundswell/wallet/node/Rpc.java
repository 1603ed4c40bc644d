package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;

/**
 * JSON-RPC over HTTP. Web3j's own client is not used, because it takes a rate limit for a revert, mangles revert
 * data, and keeps the process alive for a minute.
 */
final class Rpc {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final Duration TIMEOUT = Duration.ofSeconds(30);
    private static final int MAX_REASON = 200;
    private static final Pattern NOISE = Pattern.compile("0x\\p{XDigit}{16,}|[\\p{Cc}\\p{Cf}]");
    // Contracts from before the REVERT opcode refuse by hitting an invalid opcode or jump.
    private static final Pattern REFUSED =
            Pattern.compile("revert|invalid ?(fe)?opcode|invalid ?jump", Pattern.CASE_INSENSITIVE);
    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();

    private final Endpoint endpoint;
    private final Duration timeout;
    private final AtomicLong ids = new AtomicLong();

    Rpc(Endpoint endpoint) {
        this(endpoint, TIMEOUT);
    }

    Rpc(Endpoint endpoint, Duration timeout) {
        this.endpoint = endpoint;
        this.timeout = timeout;
    }

    JsonNode request(String method, Object... params) {
        long id = ids.incrementAndGet();
        ObjectNode request =
                JSON.createObjectNode().put("jsonrpc", "2.0").put("id", id).put("method", method);
        request.set("params", JSON.valueToTree(params));
        HttpResponse<byte[]> response = post(request);
        JsonNode reply = parse(response);
        if (reply.path("error").isObject()) {
            throw error(reply.get("error"));
        }
        if (response.statusCode() != 200) {
            throw new NodeFailure(
                    "NodeUnavailable",
                    "The node at " + endpoint + " answered with HTTP " + response.statusCode() + ".");
        }
        if (reply.path("id").asLong() != id || !reply.has("result")) {
            throw NodeFailure.garbled();
        }
        return reply.get("result");
    }

    private HttpResponse<byte[]> post(JsonNode body) {
        HttpRequest.Builder request = HttpRequest.newBuilder(endpoint.uri())
                .timeout(timeout)
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()));
        endpoint.credentials().ifPresent(credentials -> request.header("Authorization", "Basic " + credentials));
        try {
            return HTTP.send(request.build(), headers -> new TimedBody(timeout));
        } catch (IOException e) {
            // Not passed on as the cause, which may name the whole URL.
            throw new NodeFailure("NodeUnreachable", "The node at " + endpoint + " does not answer.");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }

    private static JsonNode parse(HttpResponse<byte[]> response) {
        try {
            return JSON.readTree(response.body());
        } catch (IOException e) {
            return JSON.missingNode();
        }
    }

    private RuntimeException error(JsonNode error) {
        String message = error.path("message").asText();
        if (error.path("code").asInt() == 3 || REFUSED.matcher(message).find()) {
            return reverted(error);
        }
        String reason = NOISE.matcher(endpoint.redact(message)).replaceAll("…");
        return new NodeRejection(reason.substring(0, Math.min(reason.length(), MAX_REASON)));
    }

    static Reverted reverted(JsonNode error) {
        String data = error.path("data").asText();
        return new Reverted(Replies.isData(data) ? data.toLowerCase(Locale.ROOT) : "0x");
    }
}
