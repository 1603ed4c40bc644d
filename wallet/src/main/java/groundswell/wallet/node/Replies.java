package groundswell.wallet.node;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.wallet.Address;
import java.math.BigInteger;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** Reads a node's values strictly, so that a missing or broken one is never taken for zero. */
final class Replies {
    private Replies() {}

    static boolean isData(String text) {
        return text.length() % 2 == 0 && isHex(text);
    }

    static String data(JsonNode value) {
        if (!isData(value.asText())) {
            throw NodeFailure.garbled();
        }
        return value.asText().toLowerCase(Locale.ROOT);
    }

    static BigInteger quantity(JsonNode value) {
        String text = value.asText();
        if (text.length() < 3 || text.length() > 66 || !isHex(text)) {
            throw NodeFailure.garbled();
        }
        return new BigInteger(text.substring(2), 16);
    }

    static long number(JsonNode value) {
        BigInteger number = quantity(value);
        if (number.bitLength() >= Long.SIZE) {
            throw NodeFailure.garbled();
        }
        return number.longValue();
    }

    static Instant time(JsonNode value) {
        long seconds = number(value);
        if (seconds > Instant.MAX.getEpochSecond()) {
            throw NodeFailure.garbled();
        }
        return Instant.ofEpochSecond(seconds);
    }

    static Address address(JsonNode value) {
        String hex = data(value);
        if (hex.length() != Address.ZERO.hex().length()) {
            throw NodeFailure.garbled();
        }
        return new Address(hex);
    }

    static <T> List<T> list(JsonNode array, Function<JsonNode, T> read) {
        if (!array.isArray()) {
            throw NodeFailure.garbled();
        }
        List<T> items = new ArrayList<>(array.size());
        array.forEach(item -> items.add(read.apply(item)));
        return List.copyOf(items);
    }

    private static boolean isHex(String text) {
        for (int i = 2; i < text.length(); i++) {
            if (!HexFormat.isHexDigit(text.charAt(i))) {
                return false;
            }
        }
        return text.startsWith("0x");
    }
}
