package groundswell.wallet.node;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.TextNode;
import groundswell.wallet.Refusal;
import io.reactivex.Flowable;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.web3j.crypto.Hash;
import org.web3j.protocol.ObjectMapperFactory;
import org.web3j.protocol.Web3j;
import org.web3j.protocol.Web3jService;
import org.web3j.protocol.core.BatchRequest;
import org.web3j.protocol.core.BatchResponse;
import org.web3j.protocol.core.Request;
import org.web3j.protocol.core.Response;
import org.web3j.protocol.core.methods.response.EthCall;
import org.web3j.protocol.websocket.events.Notification;

/**
 * The service under Web3j, with retries and failover. An error is classified here and thrown, and never reaches Web3j,
 * which would take a rate limit for a revert and mangle revert data.
 */
final class FailoverService implements Web3jService {
    static final ObjectMapper JSON = ObjectMapperFactory.getObjectMapper();

    // Web3j's own threads keep the process alive for a minute.
    private static final Executor ASYNC = Executors.newCachedThreadPool(FailoverService::daemon);
    private static final long POLL_MILLIS = 1_000;
    private static final Type TEXT_RESPONSE = EthCall.class.getGenericSuperclass();
    // The others change something, or belong to one node.
    private static final Pattern REPEATABLE = Pattern.compile("(eth|net|web3)_(?!send|.*Filter).*");
    private static final long[] PAUSES_MILLIS = {50, 200, 500};
    private static final long[] RATE_PAUSES_MILLIS = {250, 500, 1_000, 1_000, 2_000, 4_000, 8_000};

    private final List<EndpointClient> connections;
    private final ChainIdCheck chain;
    private final Ticker ticker;
    private final boolean background;

    private FailoverService(List<EndpointClient> connections, ChainIdCheck chain, Ticker ticker, boolean background) {
        this.connections = connections;
        this.chain = chain;
        this.ticker = ticker;
        this.background = background;
    }

    static FailoverService to(List<Endpoint> endpoints, OptionalLong chainId, ReplyLimits limits, Ticker ticker) {
        if (endpoints.isEmpty()) {
            throw new IllegalArgumentException("A node needs an endpoint");
        }
        List<Endpoint> distinct = endpoints.stream().distinct().toList();
        ChainIdCheck chain = new ChainIdCheck(chainId, distinct.size());
        List<EndpointClient> connections = distinct.stream()
                .map(endpoint -> new EndpointClient(endpoint, chain, limits, ticker))
                .toList();
        return new FailoverService(connections, chain, ticker, false);
    }

    /** For a method that Web3j lacks, or whose result is read as JSON. */
    static Request<?, ?> untyped(String method, Object... params) {
        return new Request<>(method, Arrays.asList(params), null, Response.class);
    }

    Web3j web3j() {
        return Web3j.build(this, POLL_MILLIS, Executors.newSingleThreadScheduledExecutor(FailoverService::daemon));
    }

    FailoverService inBackground() {
        return new FailoverService(connections, chain, ticker, true);
    }

    Optional<FailoverService> elsewhere() {
        List<EndpointClient> order = new ArrayList<>(connections);
        EndpointClient usual = current();
        order.remove(usual);
        order.add(usual);
        return order.size() < 2
                ? Optional.empty()
                : Optional.of(new FailoverService(List.copyOf(order), chain, ticker, background));
    }

    EndpointClient preferred() {
        return connections.get(0);
    }

    EndpointClient current() {
        return inTurn().get(0);
    }

    /** The result is read within the attempt, so that one which makes no sense is asked for again. */
    <R, T> T ask(Request<?, ? extends Response<R>> request, Function<R, T> read) {
        return askJson(
                request,
                json -> read.apply(
                        response(request, request.getResponseType(), json).getResult()));
    }

    <T> T askJson(Request<?, ?> request, Function<JsonNode, T> read) {
        if (request.getMethod().equals("eth_sendRawTransaction")) {
            return read.apply(TextNode.valueOf(broadcast(request)));
        }
        return isRepeatable(request)
                ? attempt(connection -> read.apply(connection.request(background, request)))
                : read.apply(once(request));
    }

    JsonNode once(Request<?, ?> request) {
        return current().request(background, request);
    }

    @Override
    @SuppressWarnings("rawtypes") // Web3j's signature.
    public <T extends Response> T send(Request request, Class<T> type) {
        Request<?, ?> checked = request;
        return askJson(checked, json -> response(checked, type, json));
    }

    @Override
    @SuppressWarnings("rawtypes") // Web3j's signature.
    public <T extends Response> CompletableFuture<T> sendAsync(Request request, Class<T> type) {
        return CompletableFuture.supplyAsync(() -> send(request, type), ASYNC);
    }

    /** Whatever the batches leave unanswered is asked alone, which also gives a failure its proper kind. */
    @Override
    public BatchResponse sendBatch(BatchRequest batch) {
        List<Request<?, ? extends Response<?>>> requests = batch.getRequests();
        List<Response<?>> responses = new ArrayList<>();
        boolean repeatable = requests.stream().allMatch(FailoverService::isRepeatable);
        while (responses.size() < requests.size()) {
            var rest = requests.subList(responses.size(), requests.size());
            List<Optional<JsonNode>> results =
                    repeatable ? attempt(connection -> connection.batch(background, rest)) : List.of(Optional.empty());
            results.forEach(result -> responses.add(settle(requests.get(responses.size()), result)));
        }
        return new BatchResponse(requests, responses);
    }

    @Override
    public CompletableFuture<BatchResponse> sendBatchAsync(BatchRequest batch) {
        return CompletableFuture.supplyAsync(() -> sendBatch(batch), ASYNC);
    }

    @Override
    @SuppressWarnings("rawtypes") // Web3j's signature.
    public <T extends Notification<?>> Flowable<T> subscribe(Request request, String unsubscribe, Class<T> type) {
        throw new UnsupportedOperationException("Use Node.onNewBlock, which subscribes again after a reconnection");
    }

    @Override
    public void close() {
        connections.forEach(EndpointClient::close);
    }

    private Response<?> settle(Request<?, ? extends Response<?>> request, Optional<JsonNode> batched) {
        try {
            if (batched.isPresent()) {
                return response(request, request.getResponseType(), batched.get());
            }
        } catch (NodeFailure garbled) {
            // As good as unanswered.
        }
        return send(request, request.getResponseType());
    }

    /** Gives the hash. Throws a rejection only if no copy of the transaction can have been taken. */
    private String broadcast(Request<?, ?> request) {
        String hash = Hash.sha3((String) request.getParams().get(0));
        List<NodeFailure> doubts = new ArrayList<>();
        try {
            attempt(connection -> {
                if (!doubts.isEmpty()) {
                    JsonNode known = connection.request(background, untyped("eth_getTransactionByHash", hash));
                    if (known.has("hash")) {
                        return known;
                    }
                }
                try {
                    return connection.request(background, request);
                } catch (NodeRejection | RateLimited notTaken) {
                    throw notTaken;
                } catch (NodeFailure doubt) {
                    doubts.add(doubt);
                    throw doubt;
                }
            });
        } catch (NodeRejection rejection) {
            if (!ErrorClassifier.isAlreadyKnown(rejection)) {
                throw doubts.isEmpty() ? rejection : doubts.get(0);
            }
        }
        return hash;
    }

    private <T> T attempt(Function<EndpointClient, T> work) {
        List<NodeFailure> failures = new ArrayList<>();
        NoSuchMethod notOffered = null;
        for (EndpointClient connection : inTurn()) {
            // The caller may have another way, which beats waiting for an endpoint that has just failed.
            if (notOffered != null && connection.resting()) {
                break;
            }
            try {
                T result = persist(connection, work);
                connection.answered();
                return result;
            } catch (NoSuchMethod here) {
                connection.answered();
                notOffered = here;
                continue;
            } catch (NodeRejection | Reverted answer) {
                connection.answered();
                throw answer;
            } catch (NodeFailure failure) {
                failures.add(failure);
            } catch (Refusal wrongChain) {
                // A mistaken first URL is said at once. Later a refusal would wrongly promise that nothing was sent.
                if (failures.isEmpty() && !chain.passedOnce()) {
                    throw wrongChain;
                }
                failures.add(new NodeFailure(wrongChain.name(), wrongChain.getMessage()));
            }
            connection.failed();
        }
        throw notOffered == null ? failures.get(0) : notOffered;
    }

    private <T> T persist(EndpointClient connection, Function<EndpointClient, T> work) {
        int faults = 0;
        int slowDowns = 0;
        while (true) {
            try {
                return work.apply(connection);
            } catch (RateLimited slowDown) {
                pause(RATE_PAUSES_MILLIS, slowDowns++, slowDown);
            } catch (NodeFailure failure) {
                if (!mayPass(failure)) {
                    throw failure;
                }
                pause(PAUSES_MILLIS, faults++, failure);
            }
        }
    }

    private void pause(long[] pauses, int taken, NodeFailure failure) {
        if (taken == pauses.length) {
            throw failure;
        }
        ticker.sleep(pauses[taken]);
    }

    private static boolean mayPass(NodeFailure failure) {
        if (failure instanceof Unreachable unreachable) {
            return unreachable.worthRetrying();
        }
        return failure instanceof NotYet || !(failure instanceof NodeRejection);
    }

    private static boolean isRepeatable(Request<?, ?> request) {
        return REPEATABLE.matcher(request.getMethod()).matches();
    }

    private static <T> T response(Request<?, ?> request, Class<T> type, JsonNode result) {
        try {
            // Most results are one string, and Jackson takes milliseconds to learn each of their classes.
            if (result.isTextual() && TEXT_RESPONSE.equals(type.getGenericSuperclass())) {
                @SuppressWarnings("unchecked")
                Response<String> response =
                        (Response<String>) type.getConstructor().newInstance();
                response.setId(request.getId());
                response.setResult(result.textValue());
                return type.cast(response);
            }
            return JSON.treeToValue(
                    JSON.createObjectNode().put("id", request.getId()).set("result", result), type);
        } catch (JsonProcessingException | ReflectiveOperationException e) {
            throw NodeFailure.garbled();
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "web3j");
        thread.setDaemon(true);
        return thread;
    }

    private List<EndpointClient> inTurn() {
        List<EndpointClient> ready = new ArrayList<>();
        List<EndpointClient> resting = new ArrayList<>();
        connections.forEach(connection -> (connection.resting() ? resting : ready).add(connection));
        ready.addAll(resting);
        return ready;
    }
}
