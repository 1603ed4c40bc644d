package groundswell.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Chain;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** A loopback proxy in front of a real node. It passes on every request, but for the methods given a fault. */
public final class FaultyNode implements AutoCloseable {
    static {
        // Otherwise each reply waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    /** One request, and the ways to answer it. */
    public record Request(RawRpc upstream, JsonNode body) {
        public JsonNode param(int index) {
            return body.path("params").path(index);
        }

        /** The real node's reply. */
        public JsonNode forward() {
            return upstream.post(body);
        }

        public JsonNode result(Object value) {
            return envelope().set("result", RawRpc.JSON.valueToTree(value));
        }

        public JsonNode error(int code, String message) {
            return envelope().set("error", RawRpc.JSON.valueToTree(Map.of("code", code, "message", message)));
        }

        /** Closes the connection without a reply. */
        public JsonNode hangUp() {
            return RawRpc.JSON.missingNode();
        }

        private ObjectNode envelope() {
            return RawRpc.JSON.createObjectNode().put("jsonrpc", "2.0").set("id", body.get("id"));
        }
    }

    private final RawRpc upstream;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, Function<Request, JsonNode>> faults = new ConcurrentHashMap<>();
    private final List<String> methods = new CopyOnWriteArrayList<>();

    public FaultyNode(String upstreamUrl) {
        upstream = new RawRpc(upstreamUrl);
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.setExecutor(threads);
        server.start();
    }

    public String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    /** The app's view of the devnet through this proxy. */
    public Chain chain() {
        return Chain.through(new Node(Endpoint.parse(url())), Devnet.CHAIN_ID);
    }

    public void on(String method, Function<Request, JsonNode> fault) {
        faults.put(method, fault);
    }

    /** For the next request only. */
    public void once(String method, Function<Request, JsonNode> fault) {
        on(method, request -> {
            faults.remove(method);
            return fault.apply(request);
        });
    }

    public void heal() {
        faults.clear();
    }

    public long requests(String method) {
        return methods.stream().filter(method::equals).count();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode body = RawRpc.JSON.readTree(exchange.getRequestBody());
            String method = body.path("method").asText();
            methods.add(method);
            JsonNode reply = faults.getOrDefault(method, Request::forward).apply(new Request(upstream, body));
            if (!reply.isMissingNode()) {
                byte[] bytes = reply.toString().getBytes(StandardCharsets.UTF_8);
                exchange.sendResponseHeaders(200, bytes.length);
                exchange.getResponseBody().write(bytes);
            }
        }
    }
}
