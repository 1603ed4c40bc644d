package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.wallet.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import org.web3j.crypto.Hash;

/**
 * JSON-RPC with retries and failover. Web3j's own client is not used, because it takes a rate limit for a revert,
 * mangles revert data, and keeps the process alive for a minute.
 */
final class Rpc implements AutoCloseable {
    static final ObjectMapper JSON = new ObjectMapper();

    private static final long[] PAUSES_MILLIS = {50, 200, 500};
    private static final long[] RATE_PAUSES_MILLIS = {250, 500, 1_000, 1_000, 2_000, 4_000, 8_000};

    private final List<Connection> connections;
    private final ChainCheck chain;
    private final Ticker ticker;
    private final boolean background;

    private Rpc(List<Connection> connections, ChainCheck chain, Ticker ticker, boolean background) {
        this.connections = connections;
        this.chain = chain;
        this.ticker = ticker;
        this.background = background;
    }

    static Rpc to(List<Endpoint> endpoints, OptionalLong chainId, Limits limits, Ticker ticker) {
        if (endpoints.isEmpty()) {
            throw new IllegalArgumentException("A node needs an endpoint");
        }
        List<Endpoint> distinct = endpoints.stream().distinct().toList();
        ChainCheck chain = new ChainCheck(chainId, distinct.size());
        List<Connection> connections = distinct.stream()
                .map(endpoint -> new Connection(endpoint, chain, limits, ticker))
                .toList();
        return new Rpc(connections, chain, ticker, false);
    }

    Rpc inBackground() {
        return new Rpc(connections, chain, ticker, true);
    }

    Optional<Rpc> elsewhere() {
        List<Connection> order = new ArrayList<>(connections);
        Connection usual = current();
        order.remove(usual);
        order.add(usual);
        return order.size() < 2
                ? Optional.empty()
                : Optional.of(new Rpc(List.copyOf(order), chain, ticker, background));
    }

    Connection preferred() {
        return connections.get(0);
    }

    Connection current() {
        return inTurn().get(0);
    }

    /** The result is read within the attempt, so that one which makes no sense is asked for again. */
    <T> T request(Function<JsonNode, T> read, String method, Object... params) {
        return attempt(connection -> read.apply(connection.request(background, method, params)));
    }

    /** For a method that must not run twice. */
    void once(String method, Object... params) {
        current().request(background, method, params);
    }

    /** An entry for each call, empty where batches brought no result. */
    List<Optional<JsonNode>> batched(String method, List<List<Object>> params) {
        List<Optional<JsonNode>> results = new ArrayList<>();
        while (results.size() < params.size()) {
            List<List<Object>> rest = params.subList(results.size(), params.size());
            results.addAll(attempt(connection -> connection.batch(background, method, rest)));
        }
        return results;
    }

    /** Throws a rejection only if no copy of the transaction can have been taken. */
    void send(String signedTransaction) {
        List<NodeFailure> doubts = new ArrayList<>();
        try {
            attempt(connection -> {
                if (!doubts.isEmpty()) {
                    JsonNode known =
                            connection.request(background, "eth_getTransactionByHash", Hash.sha3(signedTransaction));
                    if (known.has("hash")) {
                        return known;
                    }
                }
                try {
                    return connection.request(background, "eth_sendRawTransaction", signedTransaction);
                } catch (NodeRejection | SlowDown notTaken) {
                    throw notTaken;
                } catch (NodeFailure doubt) {
                    doubts.add(doubt);
                    throw doubt;
                }
            });
        } catch (NodeRejection rejection) {
            if (!Errors.isAlreadyKnown(rejection)) {
                throw doubts.isEmpty() ? rejection : doubts.get(0);
            }
        }
    }

    @Override
    public void close() {
        connections.forEach(Connection::close);
    }

    private <T> T attempt(Function<Connection, T> work) {
        List<NodeFailure> failures = new ArrayList<>();
        NoSuchMethod notOffered = null;
        for (Connection connection : inTurn()) {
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

    private <T> T persist(Connection connection, Function<Connection, T> work) {
        int faults = 0;
        int slowDowns = 0;
        while (true) {
            try {
                return work.apply(connection);
            } catch (SlowDown slowDown) {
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

    private List<Connection> inTurn() {
        List<Connection> ready = new ArrayList<>();
        List<Connection> resting = new ArrayList<>();
        connections.forEach(connection -> (connection.resting() ? resting : ready).add(connection));
        ready.addAll(resting);
        return ready;
    }
}
