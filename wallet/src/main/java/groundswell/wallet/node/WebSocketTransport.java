package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A WebSocket that is opened when it is needed, and again whenever it has ended. */
final class WebSocketTransport implements Transport {
    private final Endpoint endpoint;
    private final int maxBytes;
    private final Runnable onNews;
    private @Nullable WebSocketSession line;
    private boolean closed;

    WebSocketTransport(Endpoint endpoint, int maxBytes, Runnable onNews) {
        this.endpoint = endpoint;
        this.maxBytes = maxBytes;
        this.onNews = onNews;
    }

    @Override
    public Reply exchange(JsonNode message, Duration timeout, boolean bulkLogs) {
        return new Reply(200, line().exchange(message, timeout));
    }

    synchronized WebSocketSession line() {
        if (closed) {
            throw new Unreachable(endpoint, false);
        }
        if (line == null || line.ended()) {
            line = new WebSocketSession(endpoint, maxBytes, onNews);
            line.dial();
        }
        return line;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (line != null) {
            line.end();
        }
    }
}
