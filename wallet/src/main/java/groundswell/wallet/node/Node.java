package groundswell.wallet.node;

import static org.web3j.protocol.core.DefaultBlockParameterName.FINALIZED;
import static org.web3j.protocol.core.DefaultBlockParameterName.LATEST;
import static org.web3j.protocol.core.DefaultBlockParameterName.PENDING;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.web3j.protocol.Web3j;
import org.web3j.protocol.core.BatchRequest;
import org.web3j.protocol.core.DefaultBlockParameter;
import org.web3j.protocol.core.DefaultBlockParameterNumber;
import org.web3j.protocol.core.Request;
import org.web3j.protocol.core.Response;
import org.web3j.protocol.core.methods.request.EthFilter;
import org.web3j.protocol.core.methods.request.Transaction;
import org.web3j.protocol.core.methods.response.EthBlock;
import org.web3j.protocol.core.methods.response.EthCall;
import org.web3j.protocol.core.methods.response.EthEstimateGas;
import org.web3j.utils.Numeric;

/**
 * An Ethereum node, reached through one endpoint or several. Every method blocks, may be called from any thread, and
 * throws {@link NodeFailure} when retries and failover have brought no usable answer.
 *
 * <p>Simulations run in the pending block: on a chain that mines only on demand, the latest block's clock can be
 * hours behind the one that a new transaction will see.
 */
public final class Node implements AutoCloseable {
    private static final String NOTHING = "0x";
    private static final long FEW_BLOCKS = 100;

    private final FailoverService service;
    private final Web3j web3j;
    private final EmptyResultRetry emptyResults;
    private final AtomicLong lastHead;

    public Node(Endpoint endpoint) {
        this(List.of(endpoint));
    }

    /** The first endpoint is preferred. The others stand in while it fails, if they are on the same chain. */
    public Node(List<Endpoint> endpoints) {
        this(FailoverService.to(endpoints, OptionalLong.empty(), ReplyLimits.USUAL, Ticker.SYSTEM));
    }

    /** Asks each endpoint for its chain before its first use, and refuses one on another with {@code WrongChain}. */
    public Node(List<Endpoint> endpoints, long chainId) {
        this(FailoverService.to(endpoints, OptionalLong.of(chainId), ReplyLimits.USUAL, Ticker.SYSTEM));
    }

    Node(FailoverService service) {
        this(service, new EmptyResultRetry(), new AtomicLong());
    }

    private Node(FailoverService service, EmptyResultRetry emptyResults, AtomicLong lastHead) {
        this.service = service;
        this.web3j = service.web3j();
        this.emptyResults = emptyResults;
        this.lastHead = lastHead;
    }

    /**
     * Web3j on this node's endpoints, with its retries, failover and limits. No response has an error: a call throws
     * {@link Reverted} or {@link NodeFailure} instead. Closing either closes both.
     */
    public Web3j web3j() {
        return web3j;
    }

    /** A view whose requests give way to all others at the rate limit. */
    public Node inBackground() {
        return new Node(service.inBackground(), emptyResults, lastHead);
    }

    /** A view that tries the endpoint now in use last. Empty if there is no other. */
    public Optional<Node> elsewhere() {
        return service.elsewhere().map(other -> new Node(other, emptyResults, lastHead));
    }

    /** Stands for the endpoint that the next request goes to, for keeping what was learnt about each. */
    public Object endpointKey() {
        return service.current().endpoint();
    }

    /**
     * Runs the listener after new blocks, and whenever the subscription starts again, until this node is closed. It is a
     * prompt to look, not a count: blocks that come while the listener runs make one more call.
     *
     * @return false if the preferred endpoint is no WebSocket, and the listener will never run
     */
    public boolean onNewBlock(Runnable listener) {
        return service.preferred().onNewBlock(listener);
    }

    /** For methods that only some nodes have, such as a devnet's time skip. It is never retried. */
    public void command(String method, Object... params) {
        service.once(FailoverService.untyped(method, params));
    }

    public long chainId() {
        return service.ask(web3j.ethChainId(), ReplyFields::number);
    }

    public Block head() {
        Block head = service.ask(web3j.ethGetBlockByNumber(LATEST, false), Block::read);
        lastHead.set(head.number());
        return head;
    }

    /** Empty if the node's chain is shorter. */
    public Optional<Block> block(long number) {
        return find(web3j.ethGetBlockByNumber(tag(number), false), Block::read);
    }

    /** The chain's clock: the time that a transaction sent now would see. */
    public Instant now() {
        // A rollup has no pending block to speak of: it answers with the latest one, a stale one, or none.
        Optional<BlockTime> pending = headerField(PENDING, BlockTime::read);
        if (pending.isPresent() && pending.get().number() >= lastHead.get()) {
            return pending.get().time();
        }
        Instant latest = head().time();
        return pending.map(BlockTime::time).filter(latest::isBefore).orElse(latest);
    }

    public Amount balance(Address account) {
        return Asset.ETH.units(
                about(account, web3j.ethGetBalance(account.hex(), LATEST), ReplyFields::quantity, BigInteger.ZERO));
    }

    /** A node that lacks the block may answer with zero. */
    public Amount balanceAt(long block, Address account) {
        return Asset.ETH.units(service.ask(web3j.ethGetBalance(account.hex(), tag(block)), ReplyFields::quantity));
    }

    public long nextNonce(Address account) {
        return about(account, web3j.ethGetTransactionCount(account.hex(), PENDING), ReplyFields::number, 0L);
    }

    /** How many of the account's transactions are in blocks. */
    public long minedCount(Address account) {
        return about(account, web3j.ethGetTransactionCount(account.hex(), LATEST), ReplyFields::number, 0L);
    }

    /** A node that lacks the block may answer with zero, and one that has pruned its state refuses. */
    public long minedCountAt(long block, Address account) {
        return service.ask(web3j.ethGetTransactionCount(account.hex(), tag(block)), ReplyFields::number);
    }

    /** The hash of the account's transaction with this nonce, if it is in this block. */
    public Optional<String> transactionIn(long block, Address account, long nonce) {
        Function<EthBlock.Block, Optional<String>> search =
                found -> transactions(found, EthBlock.TransactionObject.class)
                        .filter(tx -> account.hex().equalsIgnoreCase(tx.getFrom())
                                && ReplyFields.number(tx.getNonceRaw()) == nonce)
                        .map(tx -> ReplyFields.data(tx.getHash()))
                        .findFirst();
        return find(web3j.ethGetBlockByNumber(tag(block), true), search).flatMap(hash -> hash);
    }

    /** The number of the last block that cannot be reorganised. Empty if the node does not say. */
    public Optional<Long> finalized() {
        return headerField(FINALIZED, block -> ReplyFields.number(block.getNumberRaw()));
    }

    /** Tells apart chains that share an id, such as a test chain before and after a reset. Empty if it is pruned. */
    public Optional<String> genesis() {
        return headerField(tag(0), block -> ReplyFields.data(block.getHash()));
    }

    /** {@code 0x} if there is no contract at the address. */
    public String code(Address address) {
        return about(address, web3j.ethGetCode(address.hex(), LATEST), ReplyFields::data, NOTHING);
    }

    public BigInteger suggestedTip() {
        try {
            return service.ask(web3j.ethMaxPriorityFeePerGas(), ReplyFields::quantity);
        } catch (NoSuchMethod notOffered) {
            BigInteger price = service.ask(web3j.ethGasPrice(), ReplyFields::quantity);
            return price.subtract(head().baseFee()).max(BigInteger.ZERO);
        }
    }

    /** Calls a view in the latest block. Throws {@link Reverted} if the contract refuses. */
    public String read(Address contract, String data) {
        return about(contract, view(contract, data, LATEST), ReplyFields::data, NOTHING);
    }

    public String readAt(long block, Address contract, String data) {
        return about(contract, view(contract, data, tag(block)), ReplyFields::data, NOTHING);
    }

    /** Like {@link #readAt} for each of the calls, in as few round trips as the endpoint allows. */
    public List<String> readAllAt(long block, Address contract, List<String> data) {
        BatchRequest batch = web3j.newBatch();
        data.forEach(each -> batch.add(view(contract, each, tag(block))));
        List<String> results = new ArrayList<>();
        for (Response<?> response : service.sendBatch(batch).getResponses()) {
            String result = ((EthCall) response).getValue();
            boolean settled = ReplyFields.isData(result) && !result.equals(NOTHING);
            results.add(settled ? result.toLowerCase(Locale.ROOT) : readAt(block, contract, data.get(results.size())));
        }
        return List.copyOf(results);
    }

    /** Simulates a transaction and gives what it returns. Throws {@link Reverted} if it would fail. */
    public String call(Address from, Call call) {
        return service.ask(web3j.ethCall(call.from(from), LATEST), ReplyFields::data);
    }

    /** Simulates a transaction and gives the gas that it needs. Throws {@link Reverted} if it would fail. */
    public long estimateGas(Address from, Call call) {
        try {
            return estimateGas(from, call, PENDING);
        } catch (NodeRejection rejection) {
            if (rejection instanceof NotYet
                    || rejection.getMessage().toLowerCase(Locale.ROOT).contains(PENDING.getValue())) {
                return estimateGas(from, call, LATEST);
            }
            throw rejection;
        }
    }

    /** The same on top of the head, and so without the waiting transactions, of which the call may be a copy. */
    public long estimateGasOnHead(Address from, Call call) {
        try {
            return rehearse(from, List.of(call)).get(0);
        } catch (NodeRejection unsupported) {
            return estimateGas(from, call, LATEST);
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
                "blockOverrides", Map.of("time", Numeric.encodeQuantity(BigInteger.valueOf(time))),
                "calls", calls.stream().map(call -> call.from(from)).toList());
        return service.askJson(
                FailoverService.untyped(
                        "eth_simulateV1", Map.of("blockStateCalls", List.of(block)), tag(parent.number())),
                blocks -> gasUsed(blocks.path(0).path("calls"), calls.size()));
    }

    /**
     * Hands a transaction over, perhaps more than once. After a {@link NodeRejection} no copy of it was accepted, as
     * far as the node says. After any other failure one may have been.
     */
    public void send(String signedTransaction) {
        service.ask(web3j.ethSendRawTransaction(signedTransaction), hash -> hash);
    }

    /** Whether the node has this transaction, waiting or mined. */
    public boolean knows(String tx) {
        return find(web3j.ethGetTransactionByHash(tx), found -> ReplyFields.data(found.getHash()))
                .isPresent();
    }

    /** Empty if the node does not have it. */
    @API(status = API.Status.INTERNAL)
    public Optional<SentTransaction> transaction(String tx) {
        try {
            return service.askJson(web3j.ethGetTransactionByHash(tx), SentTransaction::read);
        } catch (Pruned pruned) {
            return Optional.empty();
        }
    }

    /** Passes somebody else's request on, and gives the result as it came. */
    @API(status = API.Status.INTERNAL)
    public JsonNode relay(String method, List<JsonNode> params) {
        return service.askJson(FailoverService.untyped(method, params.toArray()), result -> result);
    }

    /** Empty if the node has none, has pruned it, or only promises it: with no block hash, and not in its block yet. */
    public Optional<Receipt> receipt(String tx) {
        try {
            return service.askJson(web3j.ethGetTransactionReceipt(tx), ReceiptReply::read)
                    .filter(found -> found.sealed() || isInItsBlock(found.receipt()))
                    .map(ReceiptReply::receipt);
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
        if (contracts.isEmpty()) {
            throw new IndexOutOfBoundsException("A log query needs a contract");
        }
        List<String> addresses = contracts.stream().map(Address::hex).toList();
        Request<?, ?> query =
                FailoverService.untyped(LogReplyParser.METHOD, new EthFilter(tag(fromBlock), tag(toBlock), addresses));
        try {
            return service.askJson(query, LogReplyParser::logs);
        } catch (TooWide tooWide) {
            if (!tooWide.timedOut() || toBlock - fromBlock >= FEW_BLOCKS) {
                throw tooWide;
            }
            // With so few blocks it may be chance, from which the caller would learn far too narrow a width.
            return service.askJson(query, LogReplyParser::logs);
        }
    }

    /** Ends the connections, which all views of a node share. */
    @Override
    public void close() {
        web3j.shutdown();
    }

    /** The part of a header that even a pending block has. Some nodes leave its number out. */
    private record BlockTime(long number, Instant time) {
        static BlockTime read(EthBlock.Block block) {
            String number = block.getNumberRaw();
            return new BlockTime(
                    number == null ? Long.MAX_VALUE : ReplyFields.number(number),
                    ReplyFields.time(block.getTimestampRaw()));
        }
    }

    private record ReceiptReply(Receipt receipt, boolean sealed) {
        static Optional<ReceiptReply> read(JsonNode json) {
            boolean sealed =
                    ReplyFields.quantity(json.path("blockHash").asText("0x0")).signum() != 0;
            return json.isNull() ? Optional.empty() : Optional.of(new ReceiptReply(Receipt.read(json), sealed));
        }
    }

    private boolean isInItsBlock(Receipt receipt) {
        Function<EthBlock.Block, Boolean> listsIt = block -> transactions(block, EthBlock.TransactionHash.class)
                .anyMatch(hash -> ReplyFields.data(hash.get()).equals(receipt.tx()));
        return headerField(tag(receipt.block()), listsIt).orElse(false);
    }

    private <T> Optional<T> headerField(DefaultBlockParameter block, Function<EthBlock.Block, T> read) {
        try {
            return find(web3j.ethGetBlockByNumber(block, false), read);
        } catch (NodeRejection unsupported) {
            return Optional.empty();
        }
    }

    private <R, T> Optional<T> find(Request<?, ? extends Response<R>> request, Function<R, T> read) {
        return service.ask(request, result -> Optional.ofNullable(result).map(read));
    }

    private <T> T about(
            Address account, Request<?, ? extends Response<String>> request, Function<String, T> read, T blank) {
        return emptyResults.doubting(blank, request.getMethod(), account, () -> service.ask(request, read));
    }

    private Request<?, EthCall> view(Address contract, String data, DefaultBlockParameter block) {
        return web3j.ethCall(Transaction.createEthCallTransaction(null, contract.hex(), data), block);
    }

    /** Web3j's own call names no block. */
    private long estimateGas(Address from, Call call, DefaultBlockParameter block) {
        return service.ask(
                new Request<>("eth_estimateGas", List.of(call.from(from), block), service, EthEstimateGas.class),
                ReplyFields::number);
    }

    private static <T> Stream<T> transactions(EthBlock.Block block, Class<T> form) {
        ReplyFields.require(
                ReplyFields.present(block.getTransactions()).stream().allMatch(form::isInstance));
        return block.getTransactions().stream().map(form::cast);
    }

    private static List<Long> gasUsed(JsonNode results, int expected) {
        List<Long> gas = new ArrayList<>();
        for (JsonNode result : results) {
            if (ReplyFields.number(result.path("status").asText()) != 1) {
                // Nodes differ in where they put the reason.
                JsonNode error = result.path("error");
                throw error.has("data")
                        ? ErrorClassifier.reverted(error)
                        : new Reverted(
                                ReplyFields.data(result.path("returnData").asText()));
            }
            gas.add(ReplyFields.number(result.path("gasUsed").asText()));
        }
        ReplyFields.require(results.isArray() && gas.size() == expected);
        return List.copyOf(gas);
    }

    /** Unsigned, so that a negative number is a block that no node has. Web3j's {@code valueOf} makes it block 0. */
    private static DefaultBlockParameter tag(long number) {
        return new DefaultBlockParameterNumber(new BigInteger(Long.toUnsignedString(number)));
    }
}
