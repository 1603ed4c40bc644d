package groundswell.wallet.node;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import groundswell.wallet.Address;
import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the reply to a log query token by token, as strictly as {@link ReplyFields}. It can be many megabytes long, which
 * Web3j's {@code EthLog} reads more slowly, and without each log's time.
 */
final class LogReplyParser {
    static final String METHOD = "eth_getLogs";

    private static final int CAPITAL = 1;
    private static final int NO_DIGIT = 2;
    // For each ASCII character. Most of the time for a reply goes into checking its digits.
    private static final int[] KINDS = IntStream.range(0, 128)
            .map(letter -> !HexFormat.isHexDigit(letter) ? NO_DIGIT : Character.isUpperCase(letter) ? CAPITAL : 0)
            .toArray();

    private record ParsedLogs(List<Log> items) {}

    private final JsonParser json;
    // Neighbouring logs mostly share it, and checking an address is dear.
    private Address lastContract = Address.ZERO;

    private LogReplyParser(JsonParser json) {
        this.json = json;
    }

    /** The reply as a tree, but for its logs, which are read at once. {@link #logs} takes them out of the result. */
    static JsonNode parse(byte[] body) throws IOException {
        ObjectNode reply = FailoverService.JSON.createObjectNode();
        try (JsonParser json = FailoverService.JSON.createParser(body)) {
            require(json.nextToken() == JsonToken.START_OBJECT);
            for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
                if (json.nextToken() == JsonToken.START_ARRAY && field.equals("result")) {
                    reply.putPOJO(field, new ParsedLogs(new LogReplyParser(json).list()));
                } else {
                    reply.set(field, FailoverService.JSON.readTree(json));
                }
            }
        }
        return reply;
    }

    /** From the result of a reply that {@link #parse} read, or of one that came as a tree. */
    static List<Log> logs(JsonNode result) {
        if (result instanceof POJONode holder && holder.getPojo() instanceof ParsedLogs logs) {
            return logs.items();
        }
        try (JsonParser json = result.traverse()) {
            require(json.nextToken() == JsonToken.START_ARRAY);
            return new LogReplyParser(json).list();
        } catch (IOException e) {
            throw NodeFailure.garbled();
        }
    }

    private List<Log> list() throws IOException {
        List<Log> logs = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
            logs.add(log());
        }
        return List.copyOf(logs);
    }

    private Log log() throws IOException {
        require(json.hasToken(JsonToken.START_OBJECT));
        Address contract = null;
        List<String> topics = null;
        String data = null;
        Long block = null;
        Long index = null;
        String tx = null;
        long seconds = 0;
        for (String field = json.nextFieldName(); field != null; field = json.nextFieldName()) {
            JsonToken value = json.nextToken();
            switch (field) {
                case "address" -> contract = contract();
                case "topics" -> topics = topics();
                case "data" -> data = data();
                case "blockNumber" -> block = number();
                case "logIndex" -> index = number();
                case "transactionHash" -> tx = data();
                case "blockTimestamp" -> seconds = value == JsonToken.VALUE_STRING ? number() : 0;
                default -> {}
            }
            json.skipChildren();
        }
        require(seconds <= Instant.MAX.getEpochSecond());
        return new Log(
                present(contract),
                present(topics),
                present(data),
                present(block),
                present(index),
                present(tx),
                seconds > 0 ? Optional.of(Instant.ofEpochSecond(seconds)) : Optional.empty());
    }

    private Address contract() throws IOException {
        if (!lastContract.hex().equals(json.getText())) {
            String hex = data();
            require(hex.length() == Address.ZERO.hex().length());
            lastContract = new Address(hex);
        }
        return lastContract;
    }

    private List<String> topics() throws IOException {
        require(json.hasToken(JsonToken.START_ARRAY));
        List<String> topics = new ArrayList<>(4);
        while (json.nextToken() != JsonToken.END_ARRAY) {
            topics.add(data());
        }
        return List.copyOf(topics);
    }

    private String data() throws IOException {
        String hex = hex();
        require(hex.length() % 2 == 0);
        return hex;
    }

    private long number() throws IOException {
        String hex = hex();
        try {
            return Long.parseLong(hex, 2, hex.length(), 16);
        } catch (NumberFormatException emptyOrTooLarge) {
            throw new IOException(emptyOrTooLarge);
        }
    }

    /** In lower case. */
    private String hex() throws IOException {
        require(json.hasToken(JsonToken.VALUE_STRING));
        char[] letters = json.getTextCharacters();
        int start = json.getTextOffset();
        int end = start + json.getTextLength();
        require(end - start >= 2 && letters[start] == '0' && letters[start + 1] == 'x');
        int kinds = 0;
        for (int i = start + 2; i < end; i++) {
            kinds |= letters[i] < KINDS.length ? KINDS[letters[i]] : NO_DIGIT;
        }
        require((kinds & NO_DIGIT) == 0);
        String text = json.getText();
        return (kinds & CAPITAL) == 0 ? text : text.toLowerCase(Locale.ROOT);
    }

    private static <T> T present(@Nullable T field) throws IOException {
        if (field == null) {
            throw new IOException("A log lacks a field");
        }
        return field;
    }

    private static void require(boolean expected) throws IOException {
        if (!expected) {
            throw new IOException("Not a list of logs");
        }
    }
}
