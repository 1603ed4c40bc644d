package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.http.WebSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** One WebSocket connection, from its handshake to its end. Requests share it, and replies find them by id. */
final class WebSocketSession implements WebSocket.Listener {
    private final Endpoint endpoint;
    private final int maxBytes;
    private final Runnable onNews;
    private final Map<Long, CompletableFuture<JsonNode>> waiting = new ConcurrentHashMap<>();
    private final CompletableFuture<WebSocket> socket = new CompletableFuture<>();
    private StringBuilder incoming = new StringBuilder();
    private CompletableFuture<WebSocket> lastSend = socket;
    private volatile boolean ended;

    /** @param onNews hears of each notification, and of the line's end */
    WebSocketSession(Endpoint endpoint, int maxBytes, Runnable onNews) {
        this.endpoint = endpoint;
        this.maxBytes = maxBytes;
        this.onNews = onNews;
    }

    /** Starts the handshake. Messages wait for it. */
    void dial() {
        WebSocket.Builder builder =
                HttpClients.to(endpoint).newWebSocketBuilder().connectTimeout(Transport.CONNECT_TIMEOUT);
        endpoint.credentials().ifPresent(credentials -> builder.header("Authorization", "Basic " + credentials));
        endOnFailure(builder.buildAsync(endpoint.uri(), this));
    }

    boolean ended() {
        return ended;
    }

    JsonNode exchange(JsonNode message, Duration timeout) {
        CompletableFuture<JsonNode> reply = new CompletableFuture<>();
        List<Long> ids = ids(message);
        ids.forEach(id -> waiting.put(id, reply));
        try {
            send(message.toString());
            return reply.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof NodeFailure failure ? failure : Unreachable.after(endpoint, e);
        } catch (TimeoutException e) {
            // A connection that died in silence looks just like this.
            end();
            throw Unreachable.after(endpoint, e);
        } catch (InterruptedException e) {
            throw Ticker.cancelled();
        } finally {
            ids.forEach(waiting::remove);
        }
    }

    void end() {
        end(new Unreachable(endpoint, true));
    }

    @Override
    public void onOpen(WebSocket opened) {
        if (socket.complete(opened) && !ended) {
            opened.request(Long.MAX_VALUE);
        } else {
            opened.abort();
        }
    }

    @Override
    public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence part, boolean last) {
        if (incoming.length() + part.length() > maxBytes) {
            // With several requests waiting there is no telling whose reply it is, so they all try again.
            end(soleWaiter() == null ? new Unreachable(endpoint, true) : TooWide.reply());
            return null;
        }
        incoming.append(part);
        if (last) {
            String text = incoming.toString();
            incoming = new StringBuilder();
            try {
                deliver(FailoverService.JSON.readTree(text));
            } catch (IOException e) {
                end(NodeFailure.garbled());
            }
        }
        return null;
    }

    @Override
    public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
        end();
        return null;
    }

    @Override
    public void onError(WebSocket from, Throwable failure) {
        end();
    }

    /** The JDK takes a message only when the one before it has left. */
    private synchronized void send(String text) {
        lastSend = lastSend.thenCompose(open -> open.sendText(text, true));
        endOnFailure(lastSend);
    }

    private void deliver(JsonNode message) {
        if (message.has("method")) {
            onNews.run();
            return;
        }
        List<Long> ids = ids(message);
        if (ids.isEmpty()) {
            // A refused batch is answered with no id.
            CompletableFuture<JsonNode> sole = soleWaiter();
            if (sole == null) {
                end(NodeFailure.garbled());
            } else {
                sole.complete(message);
            }
        }
        for (long id : ids) {
            CompletableFuture<JsonNode> reply = waiting.get(id);
            if (reply != null) {
                reply.complete(message);
            }
        }
    }

    private @Nullable CompletableFuture<JsonNode> soleWaiter() {
        List<CompletableFuture<JsonNode>> all =
                waiting.values().stream().distinct().toList();
        return all.size() == 1 ? all.get(0) : null;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The failure goes to those who wait for a reply.
    private void endOnFailure(CompletableFuture<WebSocket> step) {
        step.whenComplete((open, failure) -> {
            if (failure != null) {
                end(Unreachable.after(endpoint, failure));
            }
        });
    }

    private void end(NodeFailure why) {
        ended = true;
        waiting.values().forEach(reply -> reply.completeExceptionally(why));
        if (!socket.completeExceptionally(why) && !socket.isCompletedExceptionally()) {
            socket.join().abort();
        }
        onNews.run();
    }

    private static List<Long> ids(JsonNode message) {
        Iterable<JsonNode> parts = message.isArray() ? message : List.of(message);
        return StreamSupport.stream(parts.spliterator(), false)
                .filter(part -> part.hasNonNull("id"))
                .map(part -> part.get("id").asLong())
                .toList();
    }
}
