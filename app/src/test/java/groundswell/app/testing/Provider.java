package groundswell.app.testing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.funding.Chain;
import groundswell.testing.FaultyNode;
import groundswell.testing.FaultyNode.Request;
import groundswell.testing.RawRpc;
import groundswell.wallet.node.Endpoint;
import groundswell.wallet.node.Node;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/** One URL of a {@link PublicEndpoint}: a provider's limits in its own words, and faults to switch on. */
public final class Provider implements AutoCloseable {
    private static final int BATCH = 10;
    private static final long NO_LAG = Long.MAX_VALUE;
    private static final Set<String> AT_A_BLOCK =
            Set.of("eth_call", "eth_getBalance", "eth_getCode", "eth_getTransactionCount");

    enum Style {
        BASE,
        PUBLICNODE
    }

    private final RawRpc anvil;
    private final Style style;
    private final Supplier<BigInteger> l1Fee;
    private final FaultyNode proxy;
    private final Deque<Long> served = new ArrayDeque<>();
    private final AtomicInteger drops = new AtomicInteger();
    private final AtomicInteger garbles = new AtomicInteger();
    private final AtomicInteger emptyLogs = new AtomicInteger();
    private final AtomicInteger nullReceipts = new AtomicInteger();
    private final AtomicInteger rateRefusals = new AtomicInteger();
    private final AtomicInteger earlyReceipts = new AtomicInteger();
    private volatile boolean zeroHashes;
    private volatile long widest;
    private volatile int perSecond;
    private volatile long stuckAt = NO_LAG;
    private volatile long behind;
    private volatile long oldestKept;

    Provider(RawRpc anvil, Style style, Supplier<BigInteger> l1Fee) {
        this.anvil = anvil;
        this.style = style;
        this.l1Fee = l1Fee;
        this.widest = style == Style.BASE ? 200 : 50_000;
        this.perSecond = style == Style.BASE ? 25 : Integer.MAX_VALUE;
        this.proxy = new FaultyNode(body -> answer(new Request(anvil::post, body)), BATCH);
    }

    public String url() {
        return proxy.url();
    }

    /** The app's view of the chain through this URL alone. */
    public Chain chain() {
        return Chain.through(new Node(Endpoint.parse(url())), PublicEndpoint.CHAIN_ID);
    }

    /** For a fault of one method that is not offered here. */
    public FaultyNode proxy() {
        return proxy;
    }

    /** Each item of a batch counts, and so does a refused call. */
    public long calls() {
        return proxy.allRequests();
    }

    public long calls(String method) {
        return proxy.requests(method);
    }

    public Map<String, Long> callsByMethod() {
        return proxy.requests();
    }

    public int callsOverTheRate() {
        return rateRefusals.get();
    }

    /** Also those of the last second, so that one measurement does not use up the rate of the next. */
    public synchronized void forgetCalls() {
        served.clear();
        proxy.forgetRequests();
        rateRefusals.set(0);
    }

    public void limitLogsTo(long blocks) {
        widest = blocks;
    }

    /** For a test that is about something else, and should not have to wait. */
    public void liftRateLimit() {
        perSecond = Integer.MAX_VALUE;
    }

    /** Stays this many blocks behind the chain. Switched on between two calls, it is a head that moves back. */
    public void lag(long blocks) {
        behind = blocks;
    }

    /** Knows no block after this one. */
    public void stickAt(long block) {
        stuckAt = block;
    }

    /** The head stays where it is until so many receipts from later blocks have been given out. */
    public void earlyReceipts(int times, boolean withZeroBlockHash) {
        stickAt(realHead());
        zeroHashes = withZeroBlockHash;
        earlyReceipts.set(times);
    }

    /** Earlier logs are left out and earlier receipts are null, with no error. */
    public void pruneBefore(long block) {
        oldestKept = block;
    }

    public void emptyLogs(int times) {
        emptyLogs.set(times);
    }

    public void nullReceipts(int times) {
        nullReceipts.set(times);
    }

    public void dropConnections(int times) {
        drops.set(times);
    }

    public void garbleReplies(int times) {
        garbles.set(times);
    }

    /** Drops every connection until it is healed. */
    public void goDown() {
        dropConnections(Integer.MAX_VALUE);
    }

    /** Ends the faults. The limits stay. */
    public void heal() {
        List.of(drops, garbles, emptyLogs, nullReceipts, earlyReceipts).forEach(left -> left.set(0));
        stuckAt = NO_LAG;
        behind = 0;
        oldestKept = 0;
        proxy.heal();
    }

    @Override
    public void close() {
        proxy.close();
    }

    private JsonNode answer(Request request) {
        if (takeOne(drops)) {
            return request.hangUp();
        }
        if (takeOne(garbles)) {
            return request.garbage();
        }
        if (!withinRate()) {
            rateRefusals.incrementAndGet();
            return request.error(-32007, perSecond + "/second request limit reached - reduce calls per second");
        }
        String method = request.method();
        if (!method.startsWith("eth_") || method.contains("Filter") || method.contains("subscribe")) {
            return method.equals("eth_getFilterChanges")
                    ? request.error(-32000, "filter not found")
                    : request.error(-32601, "the method " + method + " does not exist/is not available");
        }
        long head = behind == 0 ? stuckAt : Math.min(stuckAt, Math.max(0, realHead() - behind));
        return switch (method) {
            case "eth_getLogs" -> logs(request, head);
            case "eth_getTransactionReceipt" -> receipt(request, head);
            case "eth_blockNumber" -> head == NO_LAG ? request.forward() : request.result(hex(head));
            case "eth_getBlockByNumber" -> atBlock(request, 0, head);
            default -> AT_A_BLOCK.contains(method) ? atBlock(request, 1, head) : request.forward();
        };
    }

    private JsonNode atBlock(Request request, int place, long head) {
        String tag = request.param(place).asText();
        if (tag.startsWith("0x") && Long.decode(tag) > head) {
            return switch (request.method()) {
                case "eth_getBlockByNumber" -> request.result(RawRpc.JSON.nullNode());
                case "eth_getBalance", "eth_getTransactionCount" -> request.result("0x0");
                default -> request.error(-32000, "header not found");
            };
        }
        if (head != NO_LAG && (tag.equals("latest") || tag.equals("pending"))) {
            ((ArrayNode) request.body().get("params")).set(place, hex(head));
        }
        return request.forward();
    }

    private JsonNode logs(Request request, long head) {
        JsonNode filter = request.param(0);
        if (style == Style.PUBLICNODE && !filter.has("address")) {
            return request.error(-32701, "Please specify an address in your request");
        }
        if (number(filter.path("toBlock")) - number(filter.path("fromBlock")) >= widest) {
            return style == Style.BASE
                    ? request.error(-32614, "eth_getLogs is limited to a " + widest + " range")
                    : request.error(-32701, "exceed maximum block range: " + widest);
        }
        if (takeOne(emptyLogs)) {
            return request.result(List.of());
        }
        JsonNode reply = request.forward();
        for (var logs = reply.path("result").elements(); logs.hasNext(); ) {
            if (!holds(logs.next(), head)) {
                logs.remove();
            }
        }
        return reply;
    }

    private JsonNode receipt(Request request, long head) {
        JsonNode reply = request.forward();
        if (reply.get("result") instanceof ObjectNode receipt) {
            if (!holds(receipt, head) && takeOne(earlyReceipts)) {
                if (zeroHashes) {
                    receipt.put("blockHash", "0x" + "00".repeat(32));
                }
                if (earlyReceipts.get() == 0) {
                    stuckAt = NO_LAG;
                }
            } else if (takeOne(nullReceipts) || !holds(receipt, head)) {
                return request.result(RawRpc.JSON.nullNode());
            }
            receipt.put("l1Fee", "0x" + l1Fee.get().toString(16));
        }
        return reply;
    }

    private boolean holds(JsonNode logOrReceipt, long head) {
        long block = number(logOrReceipt.path("blockNumber"));
        return block >= oldestKept && block <= head;
    }

    private synchronized boolean withinRate() {
        long now = System.nanoTime();
        served.removeIf(time -> now - time >= TimeUnit.SECONDS.toNanos(1));
        return served.size() < perSecond && served.add(now);
    }

    private long number(JsonNode tag) {
        return tag.asText().startsWith("0x") ? Long.decode(tag.asText()) : realHead();
    }

    private long realHead() {
        return Long.decode(anvil.result("eth_blockNumber").asText());
    }

    private static boolean takeOne(AtomicInteger left) {
        return left.getAndUpdate(count -> Math.max(0, count - 1)) > 0;
    }

    private static String hex(long number) {
        return "0x" + Long.toHexString(number);
    }
}
