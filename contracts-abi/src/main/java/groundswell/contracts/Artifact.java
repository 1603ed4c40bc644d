package groundswell.contracts;

import com.esaulpaugh.headlong.abi.ABIJSON;
import com.esaulpaugh.headlong.abi.Event;
import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import com.esaulpaugh.headlong.abi.TupleType;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** One version of a compiled contract, as committed in that version's folder beside this class. */
final class Artifact {
    /** An event or an error, with its arguments in the order of their declaration. */
    record Decoded(String name, Tuple arguments) {}

    private static final int WORD = 32;

    private final JsonNode json;
    private final String abi;
    private final Map<String, Function> functions = new HashMap<>();
    private final Map<String, Event<Tuple>> eventsByTopic = new HashMap<>();

    Artifact(String name) {
        this(name, 1);
    }

    Artifact(String name, int version) {
        try (InputStream in = Artifact.class.getResourceAsStream("v" + version + "/" + name + ".json")) {
            json = new ObjectMapper().readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        abi = json.get("abi").toString();
    }

    String creation(String parameterTypes, Object... arguments) {
        byte[] encoded =
                TupleType.parse(parameterTypes).encode(Tuple.from(arguments)).array();
        return json.get("creationCode").asText() + AbiValues.hex(encoded).substring(2);
    }

    String call(String function, Object... arguments) {
        return AbiValues.hex(function(function).encodeCallWithArgs(arguments).array());
    }

    <T> Query<T> query(String function, java.util.function.Function<Tuple, T> read, Object... arguments) {
        return new Query<>(
                call(function, arguments),
                reply -> read.apply(function(function).decodeReturn(AbiValues.bytes(reply))));
    }

    Optional<Decoded> event(List<String> topics, String data) {
        return eventType(topics)
                .map(event -> new Decoded(
                        event.getName(),
                        event.decodeArgs(
                                topics.stream().map(AbiValues::bytes).toArray(byte[][]::new), AbiValues.bytes(data))));
    }

    Optional<Event<Tuple>> eventType(List<String> topics) {
        return topics.stream().findFirst().map(topic -> events().get(topic));
    }

    /** The function that this call data is for. */
    Optional<Function> called(String data) {
        return functions().values().stream()
                .filter(function -> data.startsWith("0x" + function.selectorHex()))
                .findFirst();
    }

    List<Function> errors() {
        return ABIJSON.parseErrors(abi).stream().map(error -> error.function()).toList();
    }

    /** Whether {@code code} is this contract's runtime code, with exactly these values for its immutables. */
    boolean isRuntimeCode(String code, List<BigInteger> immutables) {
        byte[] actual = AbiValues.bytes(code);
        byte[] expected = AbiValues.bytes(json.get("runtimeCode").asText());
        if (actual.length != expected.length) {
            return false;
        }
        List<BigInteger> unseen = new ArrayList<>(immutables);
        for (JsonNode places : json.get("immutables")) {
            int first = places.get(0).asInt();
            if (!unseen.remove(new BigInteger(1, actual, first, WORD))) {
                return false;
            }
            // Every use gets the first one's value, so code whose copies of an immutable differ does not match.
            places.forEach(place -> System.arraycopy(actual, first, expected, place.asInt(), WORD));
        }
        return Arrays.equals(actual, expected);
    }

    /** Read at the first use, since most commands decode no event. */
    synchronized Map<String, Event<Tuple>> events() {
        if (eventsByTopic.isEmpty()) {
            ABIJSON.parseEvents(abi)
                    .forEach(event -> eventsByTopic.put(AbiValues.topic(event.getCanonicalSignature()), event));
        }
        return eventsByTopic;
    }

    /** Read at the first use too, since an earlier version is only ever compared. */
    synchronized Map<String, Function> functions() {
        if (functions.isEmpty()) {
            ABIJSON.parseNormalFunctions(abi).forEach(function -> functions.put(function.getName(), function));
        }
        return functions;
    }

    private Function function(String name) {
        return Objects.requireNonNull(functions().get(name), name);
    }
}
