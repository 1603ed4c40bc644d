package groundswell.wallet.node;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** A loopback server for answers that anvil never gives. In an answer, {@code ID} stands for the request's id. */
final class Stub implements AutoCloseable {
    static final String STALL = "stall";

    static {
        // Otherwise each reply waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
    }

    final List<JsonNode> requests = new CopyOnWriteArrayList<>();
    volatile int status = 200;
    volatile Function<JsonNode, String> answer = request -> result("0x1");

    private final HttpServer server;

    Stub() {
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        server.createContext("/", this::serve);
        server.start();
    }

    static String result(Object value) {
        return "{\"id\": ID, \"result\": " + FailoverService.JSON.valueToTree(value) + "}";
    }

    static String error(int code, String message) {
        return "{\"id\": ID, \"error\": {\"code\": " + code + ", \"message\": \"" + message + "\"}}";
    }

    /** The last answer repeats. */
    void answers(String... inTurn) {
        AtomicInteger next = new AtomicInteger();
        answer = request -> inTurn[Math.min(next.getAndIncrement(), inTurn.length - 1)];
    }

    Endpoint endpoint() {
        return endpoint("", "/");
    }

    Endpoint endpoint(String user, String path) {
        return Endpoint.parse(
                "http://" + user + "127.0.0.1:" + server.getAddress().getPort() + path);
    }

    List<String> methods() {
        return requests.stream().map(request -> request.path("method").asText()).toList();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void serve(HttpExchange exchange) throws IOException {
        JsonNode request = FailoverService.JSON.readTree(exchange.getRequestBody());
        requests.add(request);
        String body = answer.apply(request).replace("ID", request.path("id").asText("null"));
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write(body.getBytes(UTF_8));
        exchange.getResponseBody().flush();
        if (!body.equals(STALL)) {
            exchange.close();
        }
    }
}
