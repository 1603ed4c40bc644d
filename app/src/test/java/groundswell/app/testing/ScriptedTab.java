package groundswell.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import groundswell.testing.RawRpc;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;
import java.util.regex.Pattern;

/** Plays the bridge's tab without a browser, also in ways that the real one never would. */
public final class ScriptedTab {
    public static final Pattern INVITATION = Pattern.compile("http://127\\.0\\.0\\.1:\\d+/#\\w{64}");

    private static final HttpClient HTTP = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();

    private final String origin;
    private final String token;

    /** The request that it found. */
    public final String id;

    public ScriptedTab(URI invitation) {
        origin = "http://" + invitation.getAuthority();
        token = post("/open", invitation.getFragment(), Map.of()).asText();
        id = post("/next", token, Map.of("known", "")).get("id").asText();
    }

    /** Whether it may prompt. */
    public boolean begin(String request) {
        return post("/begin", token, Map.of("id", request)).asBoolean();
    }

    public void answer(String request, String result) {
        post("/answer", token, Map.of("id", request, "result", result));
    }

    public void decline() {
        post("/answer", token, Map.of("id", id, "reason", "declined"));
    }

    public void leave() {
        post("/leave", token, Map.of());
    }

    private JsonNode post(String path, String proof, Map<String, String> body) {
        try {
            HttpRequest request = HttpRequest.newBuilder(URI.create(origin + path))
                    .headers("Origin", origin, "X-Groundswell", proof)
                    .POST(HttpRequest.BodyPublishers.ofString(RawRpc.JSON.writeValueAsString(body)))
                    .build();
            return RawRpc.JSON.readTree(
                    HTTP.send(request, HttpResponse.BodyHandlers.ofString()).body());
        } catch (IOException | InterruptedException gone) {
            // A command ends as soon as it has its answer, and may not reply to it.
            return NullNode.instance;
        }
    }
}
