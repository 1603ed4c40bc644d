package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Failure;
import groundswell.wallet.Sentences;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Works out what a node's error means. Providers use the same codes for different things, so the text comes first. */
final class ErrorClassifier {
    private static final int MAX_TEXT = 2_000;
    private static final int MAX_REASON = 200;
    private static final Set<String> RUNS_CODE = Set.of("eth_call", "eth_estimateGas", "eth_simulateV1");
    private static final Pattern NOISE = Pattern.compile("0x\\p{XDigit}{16,}|[\\p{Cc}\\p{Cf}]");

    // Contracts from before the REVERT opcode refuse by hitting an invalid opcode or jump.
    private static final Pattern REVERT = any("revert", "invalid ?(fe)?opcode", "invalid ?jump");
    // Code that is asked something it does not expect can also just crash.
    private static final Pattern HALT = any("EVM error:? \\w*(OOG|OutOfGas|Stack)", "out of gas", "stack underflow");
    private static final Pattern RATE = any(
            "rate.?limit",
            "request limit",
            "request rate",
            "too many requests",
            "per second",
            "/second",
            "request count exceeded");
    private static final Pattern BATCH = any("batch");
    private static final Pattern NOT_YET = any(
            "beyond (the )?(current )?head",
            "unknown block",
            "(header|block)( \\S+)? not found",
            "header for hash not found",
            "BlockOutOfRange",
            "after last accepted block",
            "block is out of range");
    private static final Pattern PRUNED = any(
            "pruned", "archive requests?", "missing trie node", "historical state", "state (is )?(not |un)available");
    private static final Pattern TOO_WIDE = any(
            "limited to a \\S+ (blocks? )?range",
            "up to a \\S+ block range",
            "range should work",
            "range \\S+ exceeds",
            "max(imum)? block range",
            "range (is )?too (wide|large|big)",
            "ranges over",
            "more than \\S+ (results|logs)",
            "response size",
            "response (is )?too (large|big)",
            "max results");
    private static final Pattern NO_METHOD =
            any("method (is )?(unsupported|not (found|supported|allowed|whitelisted))");
    private static final Pattern ACCOUNT_BUSY = any("in-flight transaction limit", "gapped-nonce tx from delegated");
    private static final Pattern TIMEOUT = any("time.?out", "timed out", "deadline exceeded");
    private static final Set<Integer> TIMEOUT_CODES = Set.of(30, -32002);
    private static final Set<Integer> TIMEOUT_STATUSES = Set.of(408, 504, 524);
    private static final Pattern PASSING = any(
            TIMEOUT.pattern(),
            "internal (server )?error",
            "backend",
            "upstream",
            "temporar",
            "try again",
            "service unavailable");

    private static final Pattern ALREADY_KNOWN = any("already ?known", "\\bknown transaction", "already imported");

    private static final String COUNT = "(\\d[\\d,]{0,14}k?)\\b";
    private static final Pattern BLOCK_LIMIT =
            any("(?:limited to a|up to a|exceeds limit of|max(?:imum)? block range:?|ranges over) " + COUNT);
    private static final Pattern HEX_RANGE = any("\\[0x(\\p{XDigit}{1,15}), ?0x(\\p{XDigit}{1,15})]");
    private static final Pattern DECIMAL_RANGE = any("the range (\\d{1,18})-(\\d{1,18})");
    private static final Pattern RATE_LIMIT = any(COUNT + "(?: requests| calls)?(?:/| per )second");
    private static final Pattern BATCH_LIMIT = any("(?:maximum|limit(?:ed)?|more than)(?: of| to| is)? " + COUNT);

    private ErrorClassifier() {}

    static Failure meaning(Endpoint endpoint, String method, int status, JsonNode error) {
        String message = error.path("message").asText();
        String text = shorten(message, MAX_TEXT);
        int code = error.path("code").asInt();
        // First, because a contract's own reason may read like any of the others.
        if (RUNS_CODE.contains(method) && (code == 3 || REVERT.matcher(text).find())) {
            return reverted(error);
        }
        if (method.equals("eth_call") && HALT.matcher(text).find()) {
            return reverted(error);
        }
        String reason = shorten(NOISE.matcher(endpoint.redact(message)).replaceAll("…"), MAX_REASON);
        if (TOO_WIDE.matcher(text).find()) {
            return new TooWide(reason, allowedBlocks(text));
        }
        if (ACCOUNT_BUSY.matcher(text).find()) {
            return new AccountBusy(reason);
        }
        if (RATE.matcher(text).find()) {
            return new RateLimited(endpoint, count(RATE_LIMIT, text));
        }
        if (code == -32014 || BATCH.matcher(text).find()) {
            return new BatchTooBig(reason, count(BATCH_LIMIT, text));
        }
        if (code == 4444 || PRUNED.matcher(text).find()) {
            return new Pruned(reason);
        }
        if (NOT_YET.matcher(text).find()) {
            return new NotYet(reason);
        }
        if (code == -32601 || NO_METHOD.matcher(text).find()) {
            return new NoSuchMethod(reason);
        }
        boolean logs = method.equals(LogReplyParser.METHOD);
        if (logs && (TIMEOUT_CODES.contains(code) || TIMEOUT.matcher(text).find())) {
            return TooWide.timeout();
        }
        if (status == 429 || code == 429 || code == -32007 || code == -32016 || code == -32005) {
            return new RateLimited(endpoint, OptionalLong.empty());
        }
        if (status == 413 || code == -32614) {
            return new TooWide(reason, OptionalLong.empty());
        }
        if (logs && TIMEOUT_STATUSES.contains(status)) {
            return TooWide.timeout();
        }
        if (status >= 500 || status == 408 || PASSING.matcher(text).find()) {
            return new NodeFailure(
                    "NodeUnavailable", Sentences.text("error.NodeUnavailable.trouble", endpoint, reason));
        }
        // A 403 that blames the parameters is about this request, and not about who sent it.
        if (status == 401 || (status == 403 && code != -32602)) {
            return new NodeFailure("NodeUnavailable", Sentences.text("error.NodeUnavailable.denied", endpoint, reason));
        }
        return new NodeRejection(reason);
    }

    /** For a reply that holds no JSON-RPC error. */
    static NodeFailure meaning(Endpoint endpoint, String method, int status) {
        if (method.equals(LogReplyParser.METHOD) && TIMEOUT_STATUSES.contains(status)) {
            return TooWide.timeout();
        }
        return switch (status) {
            case 200 -> NodeFailure.garbled();
            case 413 -> TooWide.reply();
            case 429 -> new RateLimited(endpoint, OptionalLong.empty());
            default ->
                new NodeFailure(
                        "NodeUnavailable",
                        Sentences.text("error.NodeUnavailable.status", endpoint, Long.toString(status)));
        };
    }

    static boolean isAlreadyKnown(NodeRejection rejection) {
        return ALREADY_KNOWN.matcher(rejection.getMessage()).find();
    }

    static Reverted reverted(JsonNode error) {
        String data = error.path("data").asText();
        return new Reverted(ReplyFields.isData(data) ? data.toLowerCase(Locale.ROOT) : "0x");
    }

    private static OptionalLong allowedBlocks(String text) {
        // Where both are named, the range is the tighter: it allows for the size of the results too.
        Matcher hex = HEX_RANGE.matcher(text);
        if (hex.find()) {
            return width(hex, 16);
        }
        Matcher decimal = DECIMAL_RANGE.matcher(text);
        return decimal.find() ? width(decimal, 10) : count(BLOCK_LIMIT, text);
    }

    private static OptionalLong width(Matcher range, int radix) {
        return OptionalLong.of(Long.parseLong(range.group(2), radix) - Long.parseLong(range.group(1), radix) + 1);
    }

    private static OptionalLong count(Pattern pattern, String text) {
        Matcher found = pattern.matcher(text);
        return found.find()
                ? OptionalLong.of(Long.parseLong(found.group(1).replace(",", "").replaceAll("[kK]", "000")))
                : OptionalLong.empty();
    }

    private static String shorten(String text, int length) {
        return text.substring(0, Math.min(text.length(), length));
    }

    private static Pattern any(String... phrases) {
        return Pattern.compile(String.join("|", phrases), Pattern.CASE_INSENSITIVE);
    }
}
