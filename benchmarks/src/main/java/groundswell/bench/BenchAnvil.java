package groundswell.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Patience;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An anvil of a benchmark's own, which takes transactions from any account without a signature. */
final class BenchAnvil implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Process process;
    private final String url;

    BenchAnvil(String... options) throws IOException {
        int port;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            port = socket.getLocalPort();
        }
        List<String> command = new ArrayList<>(List.of(
                Folders.tool("anvil"),
                "--host=127.0.0.1",
                "--port=" + port,
                "--no-cors",
                "--quiet",
                "--auto-impersonate",
                // Or it writes old states to the home folder.
                "--prune-history=64"));
        command.addAll(List.of(options));
        process = new ProcessBuilder(command).inheritIO().start();
        url = "http://127.0.0.1:" + port;
        try (Node node = new Node(Endpoint.parse(url))) {
            Optional<Boolean> up =
                    Patience.await(Duration.ofMinutes(5), () -> Optional.of(process.isAlive() && node.chainId() > 0));
            Figure.require("Anvil is up", up.orElse(false), true);
        }
    }

    String url() {
        return url;
    }

    static Map<String, Object> request(String method, Object... params) {
        return Map.of("jsonrpc", "2.0", "id", 1, "method", method, "params", params);
    }

    JsonNode call(String method, Object... params) throws IOException, InterruptedException {
        return batch(List.of(request(method, params))).get(0);
    }

    /** Gives the results, and throws if any call fails. */
    List<JsonNode> batch(List<Map<String, Object>> requests) throws IOException, InterruptedException {
        return batch(url, requests);
    }

    /** The same for an anvil that another process started. */
    static List<JsonNode> batch(String url, List<Map<String, Object>> requests)
            throws IOException, InterruptedException {
        HttpRequest post = HttpRequest.newBuilder(URI.create(url))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(JSON.writeValueAsBytes(requests)))
                .build();
        List<JsonNode> results = new ArrayList<>();
        for (JsonNode reply : JSON.readTree(
                HTTP.send(post, HttpResponse.BodyHandlers.ofByteArray()).body())) {
            if (!reply.has("result")) {
                throw new IOException("Anvil answered " + reply);
            }
            results.add(reply.get("result"));
        }
        return results;
    }

    /** Waits for it, as it may have a state to save. */
    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
