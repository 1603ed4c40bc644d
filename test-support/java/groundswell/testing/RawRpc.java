package groundswell.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** Asks a node directly, so that a test does not check the app's client against itself. */
public record RawRpc(String url) {
    public static final ObjectMapper JSON = new ObjectMapper();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    /** Fails the test if the node answers with an error. */
    public JsonNode result(String method, Object... params) {
        JsonNode reply = reply(method, params);
        if (!reply.has("result")) {
            throw new AssertionError(method + " gave " + reply);
        }
        return reply.get("result");
    }

    /** The whole reply, with its {@code result} or its {@code error}. */
    public JsonNode reply(String method, Object... params) {
        return post(JSON.valueToTree(Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", params)));
    }

    public JsonNode post(JsonNode body) {
        HttpRequest request = HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofString(body.toString()))
                .build();
        try {
            return JSON.readTree(
                    HTTP.send(request, HttpResponse.BodyHandlers.ofByteArray()).body());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
    }
}
