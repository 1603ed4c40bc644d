package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * An Ethereum node. Every method blocks, may be called from any thread, and throws {@link NodeFailure} when there is
 * no usable answer.
 *
 * <p>Simulations run in the pending block: on a chain that mines only on demand, the latest block's clock can be
 * hours behind the one that a new transaction will see.
 */
public final class Node {
    private static final String LATEST = "latest";
    private static final String PENDING = "pending";

    private final Rpc rpc;

    public Node(Endpoint endpoint) {
        this.rpc = new Rpc(endpoint);
    }

    /** For methods that only some nodes have, such as a devnet's time skip. */
    public void command(String method, Object... params) {
        rpc.request(method, params);
    }

    public long chainId() {
        return Replies.number(rpc.request("eth_chainId"));
    }

    public Block head() {
        return Block.read(rpc.request("eth_getBlockByNumber", LATEST, false));
    }

    /** Empty if the node's chain is shorter. */
    public Optional<Block> block(long number) {
        return present(rpc.request("eth_getBlockByNumber", tag(number), false)).map(Block::read);
    }

    /** The chain's clock: the time that a transaction sent now would see. */
    public Instant now() {
        return present(rpc.request("eth_getBlockByNumber", PENDING, false))
                .map(block -> Instant.ofEpochSecond(Replies.number(block.path("timestamp"))))
                .orElseGet(() -> head().time());
    }

    public Amount balance(Address account) {
        return Asset.ETH.units(Replies.quantity(rpc.request("eth_getBalance", account.hex(), LATEST)));
    }

    public long nextNonce(Address account) {
        return Replies.number(rpc.request("eth_getTransactionCount", account.hex(), PENDING));
    }

    /** {@code 0x} if there is no contract at the address. */
    public String code(Address address) {
        return Replies.data(rpc.request("eth_getCode", address.hex(), LATEST));
    }

    public BigInteger suggestedTip() {
        return Replies.quantity(rpc.request("eth_maxPriorityFeePerGas"));
    }

    /** Calls a view in the latest block. Throws {@link Reverted} if the contract refuses. */
    public String read(Address contract, String data) {
        return read(contract, data, LATEST);
    }

    public String readAt(long block, Address contract, String data) {
        return read(contract, data, tag(block));
    }

    /** Simulates a transaction and gives the gas that it needs. Throws {@link Reverted} if it would fail. */
    public long estimateGas(Address from, Call call) {
        return Replies.number(rpc.request("eth_estimateGas", call.json(from), PENDING));
    }

    /**
     * Simulates transactions one after the other and gives the gas that each used. Throws {@link Reverted} if one would
     * fail, and {@link NodeRejection} if the node cannot simulate a sequence.
     */
    public List<Long> rehearse(Address from, List<Call> calls) {
        // Left alone, a node puts the simulated block twelve seconds after the latest one, whatever the time is.
        long time = Math.max(now().getEpochSecond(), head().time().getEpochSecond() + 1);
        Map<String, Object> block = Map.of(
                "blockOverrides", Map.of("time", tag(time)),
                "calls", calls.stream().map(call -> call.json(from)).toList());
        JsonNode blocks = rpc.request("eth_simulateV1", Map.of("blockStateCalls", List.of(block)), LATEST);
        List<Long> gas = Replies.list(blocks.path(0).path("calls"), result -> {
            if (Replies.number(result.path("status")) != 1) {
                // Nodes differ in where they put the reason.
                JsonNode error = result.path("error");
                throw error.has("data") ? Rpc.reverted(error) : new Reverted(Replies.data(result.path("returnData")));
            }
            return Replies.number(result.path("gasUsed"));
        });
        if (gas.size() != calls.size()) {
            throw NodeFailure.garbled();
        }
        return gas;
    }

    public void send(String signedTransaction) {
        rpc.request("eth_sendRawTransaction", signedTransaction);
    }

    /** Whether the node has this transaction, waiting or mined. */
    public boolean knows(String tx) {
        return present(rpc.request("eth_getTransactionByHash", tx)).isPresent();
    }

    public Optional<Receipt> receipt(String tx) {
        return present(rpc.request("eth_getTransactionReceipt", tx)).map(Receipt::read);
    }

    /** A contract's logs, both ends of the range included. */
    public List<Log> logs(Address contract, long fromBlock, long toBlock) {
        Map<String, String> filter =
                Map.of("address", contract.hex(), "fromBlock", tag(fromBlock), "toBlock", tag(toBlock));
        return Replies.list(rpc.request("eth_getLogs", filter), Log::read);
    }

    private String read(Address contract, String data, String block) {
        return Replies.data(rpc.request("eth_call", Map.of("to", contract.hex(), "data", data), block));
    }

    private static Optional<JsonNode> present(JsonNode result) {
        return result.isNull() ? Optional.empty() : Optional.of(result);
    }

    private static String tag(long number) {
        return "0x" + Long.toHexString(number);
    }
}
