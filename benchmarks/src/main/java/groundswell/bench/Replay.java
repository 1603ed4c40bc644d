package groundswell.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;

/** A node on loopback whose chain holds a recording's pledges several times over. */
final class Replay implements AutoCloseable {
    private final HttpServer server;
    private final Recording recording;
    private final int copies;
    // The server has one thread.
    private final StringBuilder reply = new StringBuilder();

    Replay(Recording recording, int copies) throws IOException {
        this.recording = recording;
        this.copies = copies;
        // Or the end of each reply waits 40 ms for an acknowledgement.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", this::answer);
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            JsonNode request = BenchAnvil.JSON.readTree(exchange.getRequestBody());
            reply.setLength(0);
            reply.append("{\"jsonrpc\":\"2.0\",\"id\":")
                    .append(request.get("id"))
                    .append(",\"result\":");
            switch (request.path("method").asText()) {
                case "eth_getBlockByNumber" -> reply.append(recording.head(copies));
                case "eth_call" ->
                    reply.append('"').append(recording.page(copies)).append('"');
                case "eth_getLogs" -> {
                    recording.logs(block(request, "fromBlock"), block(request, "toBlock"), reply.append('['));
                    reply.append(']');
                }
                default -> throw new IOException("Not recorded: " + request);
            }
            byte[] bytes = reply.append('}').toString().getBytes(StandardCharsets.ISO_8859_1);
            exchange.sendResponseHeaders(200, bytes.length);
            exchange.getResponseBody().write(bytes);
        }
    }

    private static long block(JsonNode request, String end) {
        return Long.decode(request.at("/params/0/" + end).asText());
    }
}
