package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.wallet.Failure;
import groundswell.wallet.node.Transport.Reply;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.web3j.protocol.core.DefaultBlockParameter;
import org.web3j.protocol.core.Request;
import org.web3j.protocol.core.methods.response.EthLog;

/** One endpoint, and what has been learnt about it. Each method is a single attempt. */
final class EndpointClient implements AutoCloseable {
    static final Request<?, ?> CHAIN_ID = FailoverService.untyped("eth_chainId");

    private static final int FIRST_BATCH_SIZE = 20;
    private static final long FIRST_REST_MILLIS = 15_000;
    private static final long LONGEST_REST_MILLIS = 240_000;

    private final Endpoint endpoint;
    private final ChainIdCheck chain;
    private final ReplyLimits limits;
    private final Ticker ticker;
    private final RateLimiter throttle;
    private final NewBlockSubscription newBlocks = new NewBlockSubscription();
    private final Transport transport;
    private final AtomicLong ids = new AtomicLong();
    private final AtomicInteger batchSize = new AtomicInteger(FIRST_BATCH_SIZE);
    private volatile boolean checked;
    private volatile boolean closed;
    private long restMillis;
    private long restsUntil;

    EndpointClient(Endpoint endpoint, ChainIdCheck chain, ReplyLimits limits, Ticker ticker) {
        this.endpoint = endpoint;
        this.chain = chain;
        this.limits = limits;
        this.ticker = ticker;
        this.throttle = new RateLimiter(ticker);
        this.checked = !chain.needed();
        this.transport = endpoint.isWebSocket()
                ? new WebSocketTransport(endpoint, limits.replyBytes(), newBlocks::hear)
                : new HttpTransport(endpoint, limits.replyBytes());
    }

    Endpoint endpoint() {
        return endpoint;
    }

    JsonNode request(boolean background, Request<?, ?> request) {
        checkChain(background);
        try {
            return ask(background, request);
        } catch (Unreachable silent) {
            if (!silent.timedOut() || !request.getMethod().equals(LogReplyParser.METHOD)) {
                throw silent;
            }
            // The query is to blame only if a trivial one is answered. Otherwise this throws.
            ask(background, CHAIN_ID);
            throw TooWide.timeout();
        }
    }

    /**
     * Sends as many of the first calls as the endpoint takes at once, and gives an entry for each that it sent. An entry
     * is empty where the batch brought no result, and no entries mean that a smaller batch is worth trying.
     */
    List<Optional<JsonNode>> batch(boolean background, List<? extends Request<?, ?>> requests) {
        int size = Math.min(requests.size(), Math.min(batchSize.get(), throttle.capacity(background)));
        if (size < 2) {
            return List.of(Optional.empty());
        }
        checkChain(background);
        long firstId = ids.getAndAdd(size) + 1;
        ArrayNode calls = FailoverService.JSON.createArrayNode();
        for (int i = 0; i < size; i++) {
            calls.add(call(firstId + i, requests.get(i)));
        }
        List<Optional<JsonNode>> results = new ArrayList<>(Collections.nCopies(size, Optional.empty()));
        try {
            Reply reply = exchange(background, calls, size, limits.reply(), false);
            if (!reply.body().isArray()) {
                throw failure("", reply.status(), reply.body());
            }
            for (JsonNode item : reply.body()) {
                long place = item.path("id").asLong() - firstId;
                boolean ours = place >= 0 && place < size;
                if (item.hasNonNull("error")) {
                    String method = requests.get(ours ? (int) place : 0).getMethod();
                    if (failure(method, reply.status(), item) instanceof BatchTooBig tooBig) {
                        throw tooBig;
                    }
                } else if (ours) {
                    results.set((int) place, Optional.ofNullable(item.get("result")));
                }
            }
        } catch (BatchTooBig tooBig) {
            return shrinkBatches(tooBig.sizeAfter(size));
        } catch (NodeRejection tooLargeOrUnsupported) {
            return shrinkBatches(size / 2);
        } catch (RateLimited | Unreachable retry) {
            throw retry;
        } catch (NodeFailure unclear) {
            // Perhaps a one-off, so nothing is learnt from it. Single calls will show.
            return results;
        }
        return results;
    }

    boolean onNewBlock(Runnable listener) {
        if (transport instanceof WebSocketTransport socket) {
            newBlocks.add(listener, this, socket);
            return true;
        }
        return false;
    }

    /** Whether it failed so recently that other endpoints go first. */
    synchronized boolean resting() {
        return ticker.millis() < restsUntil;
    }

    synchronized void failed() {
        if (!resting()) {
            restMillis = Math.min(Math.max(2 * restMillis, FIRST_REST_MILLIS), LONGEST_REST_MILLIS);
            restsUntil = ticker.millis() + restMillis;
        }
    }

    synchronized void answered() {
        restMillis = 0;
        restsUntil = 0;
    }

    @Override
    public void close() {
        closed = true;
        newBlocks.close();
        transport.close();
    }

    private List<Optional<JsonNode>> shrinkBatches(int size) {
        batchSize.accumulateAndGet(size, Math::min);
        return List.of();
    }

    private void checkChain(boolean background) {
        if (!checked) {
            try {
                chain.require(
                        endpoint, ReplyFields.number(ask(background, CHAIN_ID).asText()));
            } catch (NodeRejection rejection) {
                // It is about the endpoint, and must not pass for a verdict on the caller's request.
                throw new NodeFailure("NodeUnavailable", rejection.getMessage());
            }
            checked = true;
        }
    }

    private JsonNode ask(boolean background, Request<?, ?> request) {
        long id = ids.incrementAndGet();
        String method = request.getMethod();
        boolean logs = method.equals(LogReplyParser.METHOD);
        Duration timeout = logs || !method.startsWith("eth_") ? limits.slowReply() : limits.reply();
        Reply reply =
                exchange(background, call(id, request), 1, timeout, logs && request.getResponseType() != EthLog.class);
        JsonNode body = reply.body();
        if (reply.status() != 200
                || body.hasNonNull("error")
                || !body.has("result")
                || body.path("id").asLong() != id) {
            throw failure(method, reply.status(), body);
        }
        return body.get("result");
    }

    private Reply exchange(boolean background, JsonNode message, int calls, Duration timeout, boolean bulkLogs) {
        throttle.admit(calls, background);
        if (closed) {
            throw new Unreachable(endpoint, false);
        }
        return transport.exchange(message, timeout, bulkLogs);
    }

    private Failure failure(String method, int status, JsonNode body) {
        JsonNode error = body.path("error");
        Failure failure = error.isObject()
                ? ErrorClassifier.meaning(endpoint, method, status, error)
                : ErrorClassifier.meaning(endpoint, method, status);
        if (failure instanceof RateLimited slowDown) {
            throttle.refused(slowDown.perSecond());
        }
        return failure;
    }

    /** Each attempt has an id of its own. Left to Jackson's reflection, this would slow every start. */
    private static ObjectNode call(long id, Request<?, ?> request) {
        ObjectNode call =
                FailoverService.JSON.createObjectNode().put("jsonrpc", "2.0").put("id", id);
        ArrayNode params = call.put("method", request.getMethod()).putArray("params");
        for (Object param : Objects.requireNonNullElse(request.getParams(), List.of())) {
            params.add(FailoverService.JSON.<JsonNode>valueToTree(
                    param instanceof DefaultBlockParameter block ? block.getValue() : param));
        }
        return call;
    }
}
