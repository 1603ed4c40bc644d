package groundswell.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.RawValue;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** A loopback proxy in front of a real node. It passes on every request, but for the methods given a fault. */
public final class FaultyNode implements AutoCloseable {
    /** A field of a reply that is taken out, and sent as its HTTP status. */
    private static final String STATUS = "httpStatus";

    static {
        // Otherwise each reply waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    /** One request, and the ways to answer it. */
    public record Request(UnaryOperator<JsonNode> upstream, JsonNode body) {
        public String method() {
            return body.path("method").asText();
        }

        public JsonNode param(int index) {
            return body.path("params").path(index);
        }

        /** The real node's reply. */
        public JsonNode forward() {
            return upstream.apply(body);
        }

        public JsonNode result(Object value) {
            return envelope().set("result", RawRpc.JSON.valueToTree(value));
        }

        public JsonNode error(int code, String message) {
            return envelope().set("error", RawRpc.JSON.valueToTree(Map.of("code", code, "message", message)));
        }

        public JsonNode error(int httpStatus, int code, String message) {
            return ((ObjectNode) error(code, message)).put(STATUS, httpStatus);
        }

        /** Closes the connection without a reply. */
        public JsonNode hangUp() {
            return RawRpc.JSON.missingNode();
        }

        /** What a load balancer sends in place of JSON. */
        public JsonNode garbage() {
            return RawRpc.JSON.getNodeFactory().rawValueNode(new RawValue("<html>Bad gateway"));
        }

        private ObjectNode envelope() {
            return RawRpc.JSON.createObjectNode().put("jsonrpc", "2.0").set("id", body.get("id"));
        }
    }

    private final UnaryOperator<JsonNode> upstream;
    private final int largestBatch;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final Map<String, Function<Request, JsonNode>> faults = new ConcurrentHashMap<>();
    private final List<String> methods = new CopyOnWriteArrayList<>();

    public FaultyNode(String upstreamUrl) {
        this(new RawRpc(upstreamUrl)::post, Integer.MAX_VALUE);
    }

    public FaultyNode(UnaryOperator<JsonNode> upstream, int largestBatch) {
        this.upstream = upstream;
        this.largestBatch = largestBatch;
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

    /** A new client that asks through this proxy. */
    public Node client() {
        return new Node(Endpoint.parse(url()));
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

    /** How often each method was asked for. Each item of a batch counts, and so does a refused call. */
    public Map<String, Long> requests() {
        return methods.stream().collect(Collectors.groupingBy(name -> name, TreeMap::new, Collectors.counting()));
    }

    public long allRequests() {
        return methods.size();
    }

    public void forgetRequests() {
        methods.clear();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void serve(HttpExchange exchange) throws IOException {
        try (exchange) {
            // Open to web pages, as a public node is.
            exchange.getResponseHeaders().set("Access-Control-Allow-Origin", "*");
            if (exchange.getRequestMethod().equals("OPTIONS")) {
                exchange.getResponseHeaders().set("Access-Control-Allow-Headers", "Content-Type");
                exchange.sendResponseHeaders(204, -1);
                return;
            }
            JsonNode body = RawRpc.JSON.readTree(exchange.getRequestBody());
            JsonNode reply = body.isArray() ? answerAll(body) : answer(body);
            if (!reply.isMissingNode()) {
                int status = reply.path(STATUS).asInt(200);
                if (reply instanceof ObjectNode single) {
                    single.remove(STATUS);
                }
                byte[] bytes = reply.toString().getBytes(StandardCharsets.UTF_8);
                exchange.sendResponseHeaders(status, bytes.length);
                exchange.getResponseBody().write(bytes);
            }
        }
    }

    private JsonNode answerAll(JsonNode batch) {
        if (batch.size() > largestBatch) {
            batch.forEach(item -> methods.add(item.path("method").asText()));
            return new Request(upstream, batch).error(-32014, "maximum " + largestBatch + " calls in 1 batch");
        }
        ArrayNode replies = RawRpc.JSON.createArrayNode();
        for (JsonNode item : batch) {
            JsonNode reply = answer(item);
            if (!reply.isObject()) {
                return reply;
            }
            replies.add(reply);
        }
        return replies;
    }

    private JsonNode answer(JsonNode body) {
        Request request = new Request(upstream, body);
        methods.add(request.method());
        return faults.getOrDefault(request.method(), Request::forward).apply(request);
    }
}
