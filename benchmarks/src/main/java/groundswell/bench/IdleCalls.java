package groundswell.bench;

import com.fasterxml.jackson.databind.JsonNode;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import groundswell.app.Main;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.URLConnection;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;

/** Counts the calls of a window that is left alone, on a chain with five blocks a second. Argument: anvil's URL. */
final class IdleCalls {
    static final Duration SPAN = Duration.ofSeconds(16);

    private static final Duration SETTLING = Duration.ofSeconds(3);

    private final AtomicLong calls = new AtomicLong();
    private final String url;

    private IdleCalls(String url) {
        this.url = url;
    }

    public static void main(String[] args) throws IOException {
        IdleCalls idle = new IdleCalls(args[0]);
        HttpServer counter = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        counter.createContext("/", idle::forward);
        counter.start();
        Path data = DataFolders.remote(
                Path.of("data"), "http://127.0.0.1:" + counter.getAddress().getPort());
        Onlooker.watch(Onlooker.CARD, onlooker -> {
            idle.mineFor(SETTLING);
            idle.calls.set(0);
            idle.mineFor(SPAN);
            Figure.print("calls", idle.calls.get());
        });
        Main.main(new String[] {DataFolders.REMOTE, "--data-dir=" + data});
    }

    private void mineFor(Duration span) throws IOException, InterruptedException {
        long start = System.nanoTime();
        long block = Duration.ofMillis(200).toNanos();
        for (long due = block; due <= span.toNanos(); due += block) {
            BenchAnvil.batch(url, List.of(BenchAnvil.request("evm_mine")));
            TimeUnit.NANOSECONDS.sleep(start + due - System.nanoTime());
        }
    }

    private void forward(HttpExchange exchange) throws IOException {
        try (exchange) {
            byte[] request = exchange.getRequestBody().readAllBytes();
            JsonNode message = BenchAnvil.JSON.readTree(request);
            calls.addAndGet(message.isArray() ? message.size() : 1);
            URLConnection anvil = URI.create(url).toURL().openConnection();
            anvil.setDoOutput(true);
            anvil.setRequestProperty("Content-Type", "application/json");
            anvil.getOutputStream().write(request);
            byte[] reply = anvil.getInputStream().readAllBytes();
            exchange.sendResponseHeaders(200, reply.length);
            exchange.getResponseBody().write(reply);
        }
    }
}
