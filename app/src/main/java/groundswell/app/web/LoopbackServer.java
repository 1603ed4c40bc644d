package groundswell.app.web;

import com.fasterxml.jackson.core.JacksonException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import groundswell.app.words.Words;
import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;

/**
 * Serves one page to a browser on this computer, and takes that page's JSON posts. Any web site can make a browser send
 * requests here, so each must name this exact host, and each post this exact origin and the tab's token. No answer has a
 * CORS header, and the page holds no secret.
 */
public final class LoopbackServer implements AutoCloseable {
    static final int MOST_BYTES = 64 * 1024;

    private static final Duration LONGEST_EXCHANGE = Duration.ofSeconds(30);
    private static final int MOST_EXCHANGES = 16;
    private static final String ADDRESS = "127.0.0.1";
    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpServer server;
    private final WebDocument page;
    private final Map<String, UnaryOperator<JsonNode>> routes;
    private final LoopbackAccess access;
    private final ThreadPoolExecutor workers = new ThreadPoolExecutor(
            0, MOST_EXCHANGES, 1, TimeUnit.MINUTES, new SynchronousQueue<>(), LoopbackServer::daemon);
    private final ScheduledThreadPoolExecutor timer = new ScheduledThreadPoolExecutor(1, LoopbackServer::daemon);

    /** Wallets remember a site by its port, so the usual one is taken if it is free. With zero, any will do. */
    public LoopbackServer(int usualPort, WebDocument page, Map<String, UnaryOperator<JsonNode>> routes) {
        this(usualPort, page, routes, InstantSource.system(), LONGEST_EXCHANGE);
    }

    LoopbackServer(
            int usualPort,
            WebDocument page,
            Map<String, UnaryOperator<JsonNode>> routes,
            InstantSource clock,
            Duration longestExchange) {
        this.page = page;
        this.routes = routes;
        this.access = new LoopbackAccess(clock);
        this.server = bind(usualPort);
        timer.setRemoveOnCancelPolicy(true);
        server.setExecutor(exchange -> workers.execute(() -> within(longestExchange, exchange)));
        server.createContext("/", this::handle);
        server.start();
    }

    /** An address for one tab. Its secret is in the fragment, which a browser sends to nobody. */
    public URI invite() {
        return URI.create("http://" + host() + "/#" + access.newSecret());
    }

    @Override
    public void close() {
        server.stop(0);
        workers.shutdownNow();
        timer.shutdownNow();
    }

    InetSocketAddress address() {
        return server.getAddress();
    }

    private String host() {
        return ADDRESS + ":" + address().getPort();
    }

    private static HttpServer bind(int port) {
        try {
            return HttpServer.create(
                    new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), port), 0);
        } catch (IOException e) {
            if (port != 0 && e instanceof BindException) {
                return bind(0);
            }
            throw Words.failure("NoLoopback", e);
        }
    }

    /** The interruption closes the connection of a client that never finishes its request. */
    private void within(Duration limit, Runnable exchange) {
        Future<?> alarm = timer.schedule(Thread.currentThread()::interrupt, limit.toMillis(), TimeUnit.MILLISECONDS);
        try {
            exchange.run();
        } finally {
            alarm.cancel(false);
        }
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String method = exchange.getRequestMethod();
            // A site that has pointed its own name at this address is told apart by that name.
            if (!List.of(host()).equals(exchange.getRequestHeaders().get("Host"))) {
                refuse(exchange, 403);
            } else if (method.equals("POST")) {
                post(exchange);
            } else if (method.equals("GET")
                    && exchange.getRequestURI().getRawPath().equals("/")) {
                exchange.getResponseHeaders()
                        .set("Content-Security-Policy", page.policy() + "; frame-ancestors 'none'");
                answer(exchange, "text/html", page.bytes());
            } else {
                refuse(exchange, 404);
            }
        }
    }

    private void post(HttpExchange exchange) throws IOException {
        Headers headers = exchange.getRequestHeaders();
        String path = exchange.getRequestURI().getRawPath();
        String presented = Objects.requireNonNullElse(headers.getFirst("X-Groundswell"), "");
        UnaryOperator<JsonNode> route = routes.get(path);
        if (!List.of("http://" + host()).equals(headers.get("Origin"))) {
            refuse(exchange, 403);
        } else if (path.equals("/open")) {
            Optional<String> token = access.tokenFor(presented);
            if (token.isPresent()) {
                answer(exchange, "application/json", JSON.writeValueAsBytes(token.get()));
            } else {
                refuse(exchange, 403);
            }
        } else if (!access.admits(presented) || route == null) {
            refuse(exchange, 403);
        } else {
            carryOut(exchange, route);
        }
    }

    private static void carryOut(HttpExchange exchange, UnaryOperator<JsonNode> route) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(MOST_BYTES + 1);
        if (body.length > MOST_BYTES) {
            refuse(exchange, 413);
            return;
        }
        try {
            answer(exchange, "application/json", JSON.writeValueAsBytes(route.apply(JSON.readTree(body))));
        } catch (JacksonException malformed) {
            refuse(exchange, 400);
        }
    }

    private static void answer(HttpExchange exchange, String type, byte[] body) throws IOException {
        Headers headers = exchange.getResponseHeaders();
        headers.set("Content-Type", type + "; charset=utf-8");
        headers.set("Cache-Control", "no-store");
        headers.set("X-Content-Type-Options", "nosniff");
        exchange.sendResponseHeaders(200, body.length);
        exchange.getResponseBody().write(body);
    }

    private static void refuse(HttpExchange exchange, int status) throws IOException {
        exchange.sendResponseHeaders(status, -1);
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "loopback");
        thread.setDaemon(true);
        return thread;
    }
}
