package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * An Ethereum node, reached through one endpoint or several. Every method blocks, may be called from any thread, and
 * throws {@link NodeFailure} when retries and failover have brought no usable answer.
 *
 * <p>Simulations run in the pending block: on a chain that mines only on demand, the latest block's clock can be
 * hours behind the one that a new transaction will see.
 */
public final class Node implements AutoCloseable {
    private static final String LATEST = "latest";
    private static final String PENDING = "pending";
    private static final String NOTHING = "0x";
    private static final long FEW_BLOCKS = 100;

    private final Rpc rpc;
    private final Blanks blanks;
    private final AtomicLong lastHead;

    public Node(Endpoint endpoint) {
        this(List.of(endpoint));
    }

    /** The first endpoint is preferred. The others stand in while it fails, if they are on the same chain. */
    public Node(List<Endpoint> endpoints) {
        this(Rpc.to(endpoints, OptionalLong.empty(), Limits.USUAL, Ticker.SYSTEM));
    }

    /** Asks each endpoint for its chain before its first use, and refuses one on another with {@code WrongChain}. */
    public Node(List<Endpoint> endpoints, long chainId) {
        this(Rpc.to(endpoints, OptionalLong.of(chainId), Limits.USUAL, Ticker.SYSTEM));
    }

    Node(Rpc rpc) {
        this(rpc, new Blanks(), new AtomicLong());
    }

    private Node(Rpc rpc, Blanks blanks, AtomicLong lastHead) {
        this.rpc = rpc;
        this.blanks = blanks;
        this.lastHead = lastHead;
    }

    /** A view whose requests give way to all others at the rate limit. */
    public Node inBackground() {
        return new Node(rpc.inBackground(), blanks, lastHead);
    }

    /** A view that tries the endpoint now in use last. Empty if there is no other. */
    public Optional<Node> elsewhere() {
        return rpc.elsewhere().map(other -> new Node(other, blanks, lastHead));
    }

    /** Stands for the endpoint that the next request goes to, for keeping what was learnt about each. */
    public Object endpointKey() {
        return rpc.current().endpoint();
    }

    /**
     * Runs the listener after new blocks, and whenever the subscription starts again, until this node is closed. It is a
     * prompt to look, not a count: blocks that come while the listener runs make one more call.
     *
     * @return false if the preferred endpoint is no WebSocket, and the listener will never run
     */
    public boolean onNewBlock(Runnable listener) {
        return rpc.preferred().onNewBlock(listener);
    }

    /** For methods that only some nodes have, such as a devnet's time skip. It is never retried. */
    public void command(String method, Object... params) {
        rpc.once(method, params);
    }

    public long chainId() {
        return rpc.request(Replies::number, "eth_chainId");
    }

    public Block head() {
        Block head = rpc.request(Block::read, "eth_getBlockByNumber", LATEST, false);
        lastHead.set(head.number());
        return head;
    }

    /** Empty if the node's chain is shorter. */
    public Optional<Block> block(long number) {
        return rpc.request(orNone(Block::read), "eth_getBlockByNumber", tag(number), false);
    }

    /** The chain's clock: the time that a transaction sent now would see. */
    public Instant now() {
        // A rollup has no pending block to speak of: it answers with the latest one, a stale one, or none.
        Optional<Moment> pending = pending();
        if (pending.isPresent() && pending.get().number() >= lastHead.get()) {
            return pending.get().time();
        }
        Instant latest = head().time();
        return pending.map(Moment::time).filter(latest::isBefore).orElse(latest);
    }

    public Amount balance(Address account) {
        return Asset.ETH.units(about(account, "eth_getBalance", LATEST, Replies::quantity, BigInteger.ZERO));
    }

    /** A node that lacks the block may answer with zero. */
    public Amount balanceAt(long block, Address account) {
        return Asset.ETH.units(rpc.request(Replies::quantity, "eth_getBalance", account.hex(), tag(block)));
    }

    public long nextNonce(Address account) {
        return about(account, "eth_getTransactionCount", PENDING, Replies::number, 0L);
    }

    /** How many of the account's transactions are in blocks. */
    public long minedCount(Address account) {
        return about(account, "eth_getTransactionCount", LATEST, Replies::number, 0L);
    }

    /** A node that lacks the block may answer with zero, and one that has pruned its state refuses. */
    public long minedCountAt(long block, Address account) {
        return rpc.request(Replies::number, "eth_getTransactionCount", account.hex(), tag(block));
    }

    /** The hash of the account's transaction with this nonce, if it is in this block. */
    public Optional<String> transactionIn(long block, Address account, long nonce) {
        Function<JsonNode, Optional<String>> search =
                found -> Replies.list(found.path("transactions"), tx -> tx).stream()
                        .filter(tx ->
                                account.hex().equalsIgnoreCase(tx.path("from").asText())
                                        && Replies.number(tx.path("nonce")) == nonce)
                        .map(tx -> Replies.data(tx.path("hash")))
                        .findFirst();
        return rpc.request(orNone(search), "eth_getBlockByNumber", tag(block), true)
                .flatMap(hash -> hash);
    }

    /** The number of the last block that cannot be reorganised. Empty if the node does not say. */
    public Optional<Long> finalized() {
        return headerField("finalized", block -> Replies.number(block.path("number")));
    }

    /** Tells apart chains that share an id, such as a test chain before and after a reset. Empty if it is pruned. */
    public Optional<String> genesis() {
        return headerField(tag(0), block -> Replies.data(block.path("hash")));
    }

    /** {@code 0x} if there is no contract at the address. */
    public String code(Address address) {
        return about(address, "eth_getCode", LATEST, Replies::data, NOTHING);
    }

    public BigInteger suggestedTip() {
        try {
            return rpc.request(Replies::quantity, "eth_maxPriorityFeePerGas");
        } catch (NoSuchMethod notOffered) {
            BigInteger price = rpc.request(Replies::quantity, "eth_gasPrice");
            return price.subtract(head().baseFee()).max(BigInteger.ZERO);
        }
    }

    /** Calls a view in the latest block. Throws {@link Reverted} if the contract refuses. */
    public String read(Address contract, String data) {
        return read(contract, data, LATEST);
    }

    public String readAt(long block, Address contract, String data) {
        return read(contract, data, tag(block));
    }

    /** Like {@link #readAt} for each of the calls, in as few round trips as the endpoint allows. */
    public List<String> readAllAt(long block, Address contract, List<String> data) {
        List<Optional<JsonNode>> results = rpc.batched(
                "eth_call",
                data.stream()
                        .map(each -> List.<Object>of(view(contract, each), tag(block)))
                        .toList());
        // Whatever a batch did not settle is asked alone, which also gives a failure its proper kind.
        return IntStream.range(0, data.size())
                .mapToObj(i -> results.get(i)
                        .filter(result -> Replies.isData(result.asText())
                                && !result.asText().equals(NOTHING))
                        .map(Replies::data)
                        .orElseGet(() -> readAt(block, contract, data.get(i))))
                .toList();
    }

    /** Simulates a transaction and gives what it returns. Throws {@link Reverted} if it would fail. */
    public String call(Address from, Call call) {
        return rpc.request(Replies::data, "eth_call", call.json(from), LATEST);
    }

    /** Simulates a transaction and gives the gas that it needs. Throws {@link Reverted} if it would fail. */
    public long estimateGas(Address from, Call call) {
        try {
            return rpc.request(Replies::number, "eth_estimateGas", call.json(from), PENDING);
        } catch (NodeRejection rejection) {
            if (rejection instanceof NotYet
                    || rejection.getMessage().toLowerCase(Locale.ROOT).contains(PENDING)) {
                return rpc.request(Replies::number, "eth_estimateGas", call.json(from), LATEST);
            }
            throw rejection;
        }
    }

    /** The same on top of the head, and so without the waiting transactions, of which the call may be a copy. */
    public long estimateGasOnHead(Address from, Call call) {
        try {
            return rehearse(from, List.of(call)).get(0);
        } catch (NodeRejection unsupported) {
            return rpc.request(Replies::number, "eth_estimateGas", call.json(from), LATEST);
        }
    }

    /**
     * Simulates transactions one after the other and gives the gas that each used. Throws {@link Reverted} if one would
     * fail, and {@link NodeRejection} if the node cannot simulate a sequence.
     */
    public List<Long> rehearse(Address from, List<Call> calls) {
        // Left alone, a node puts the simulated block twelve seconds after its parent, whatever the time is. The parent
        // is named by number, or on a fast chain "latest" would overtake the time chosen here.
        Instant now = now();
        Block parent = head();
        long time = Math.max(now.getEpochSecond(), parent.time().getEpochSecond() + 1);
        Map<String, Object> block = Map.of(
                "blockOverrides", Map.of("time", tag(time)),
                "calls", calls.stream().map(call -> call.json(from)).toList());
        return rpc.request(
                blocks -> gasUsed(blocks.path(0).path("calls"), calls.size()),
                "eth_simulateV1",
                Map.of("blockStateCalls", List.of(block)),
                tag(parent.number()));
    }

    /**
     * Hands a transaction over, perhaps more than once. After a {@link NodeRejection} no copy of it was accepted, as
     * far as the node says. After any other failure one may have been.
     */
    public void send(String signedTransaction) {
        rpc.send(signedTransaction);
    }

    /** Whether the node has this transaction, waiting or mined. */
    public boolean knows(String tx) {
        return rpc.request(orNone(found -> Replies.data(found.path("hash"))), "eth_getTransactionByHash", tx)
                .isPresent();
    }

    /** Empty if the node has none, has pruned it, or only promises it: with no block hash, and not in its block yet. */
    public Optional<Receipt> receipt(String tx) {
        try {
            return rpc.request(orNone(Found::read), "eth_getTransactionReceipt", tx)
                    .filter(found -> found.sealed() || isInItsBlock(found.receipt()))
                    .map(Found::receipt);
        } catch (Pruned pruned) {
            return Optional.empty();
        }
    }

    /** Whether the head has reached this block, so that a reading of the latest state shows what happened in it. */
    public boolean hasReached(long block) {
        return block <= lastHead.get() || block <= head().number();
    }

    /**
     * A contract's logs, both ends of the range included. Throws {@link TooWide}, {@link NotYet} or {@link Pruned} where
     * the node says so; one that lacks the blocks may instead answer with too few logs.
     */
    public List<Log> logs(Address contract, long fromBlock, long toBlock) {
        return logs(List.of(contract), fromBlock, toBlock);
    }

    /** The same for several contracts in one call. There must be one at least: no address means every contract. */
    public List<Log> logs(List<Address> contracts, long fromBlock, long toBlock) {
        List<String> addresses = contracts.stream().map(Address::hex).toList();
        Object address = addresses.size() > 1 ? addresses : addresses.get(0);
        Map<String, Object> filter = Map.of("address", address, "fromBlock", tag(fromBlock), "toBlock", tag(toBlock));
        try {
            return rpc.request(LogReply::logs, LogReply.METHOD, filter);
        } catch (TooWide tooWide) {
            if (!tooWide.timedOut() || toBlock - fromBlock >= FEW_BLOCKS) {
                throw tooWide;
            }
            // With so few blocks it may be chance, from which the caller would learn far too narrow a width.
            return rpc.request(LogReply::logs, LogReply.METHOD, filter);
        }
    }

    /** Ends the connections, which all views of a node share. */
    @Override
    public void close() {
        rpc.close();
    }

    /** The part of a header that even a pending block has. Some nodes leave its number out. */
    private record Moment(long number, Instant time) {
        static Moment read(JsonNode block) {
            return new Moment(
                    block.hasNonNull("number") ? Replies.number(block.get("number")) : Long.MAX_VALUE,
                    Replies.time(block.path("timestamp")));
        }
    }

    private record Found(Receipt receipt, boolean sealed) {
        static Found read(JsonNode json) {
            boolean sealed = json.hasNonNull("blockHash")
                    && Replies.quantity(json.get("blockHash")).signum() != 0;
            return new Found(Receipt.read(json), sealed);
        }
    }

    private boolean isInItsBlock(Receipt receipt) {
        return headerField(tag(receipt.block()), block -> Replies.list(block.path("transactions"), Replies::data))
                .filter(hashes -> hashes.contains(receipt.tx()))
                .isPresent();
    }

    private Optional<Moment> pending() {
        return headerField(PENDING, Moment::read);
    }

    private <T> Optional<T> headerField(String block, Function<JsonNode, T> read) {
        try {
            return rpc.request(orNone(read), "eth_getBlockByNumber", block, false);
        } catch (NodeRejection unsupported) {
            return Optional.empty();
        }
    }

    private <T> T about(Address account, String method, String block, Function<JsonNode, T> read, T blank) {
        return blanks.doubting(blank, method, account, () -> rpc.request(read, method, account.hex(), block));
    }

    private String read(Address contract, String data, String block) {
        return blanks.doubting(
                NOTHING,
                "eth_call",
                contract,
                () -> rpc.request(Replies::data, "eth_call", view(contract, data), block));
    }

    private static List<Long> gasUsed(JsonNode results, int expected) {
        List<Long> gas = Replies.list(results, result -> {
            if (Replies.number(result.path("status")) != 1) {
                // Nodes differ in where they put the reason.
                JsonNode error = result.path("error");
                throw error.has("data")
                        ? Errors.reverted(error)
                        : new Reverted(Replies.data(result.path("returnData")));
            }
            return Replies.number(result.path("gasUsed"));
        });
        if (gas.size() != expected) {
            throw NodeFailure.garbled();
        }
        return gas;
    }

    private static Map<String, String> view(Address contract, String data) {
        return Map.of("to", contract.hex(), "data", data);
    }

    private static <T> Function<JsonNode, Optional<T>> orNone(Function<JsonNode, T> read) {
        return result -> result.isNull() ? Optional.empty() : Optional.of(read.apply(result));
    }

    private static String tag(long number) {
        return "0x" + Long.toHexString(number);
    }
}
