package groundswell.wallet.node;

import groundswell.wallet.Address;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.web3j.utils.Numeric;

/** Reads a node's values strictly. Web3j takes a decimal for a quantity, and checks no data. */
final class ReplyFields {
    private ReplyFields() {}

    static <T> T present(@Nullable T value) {
        if (value == null) {
            throw NodeFailure.garbled();
        }
        return value;
    }

    static boolean isData(@Nullable String text) {
        return text != null && text.length() % 2 == 0 && isHex(text);
    }

    static String data(String text) {
        require(isData(text));
        return text.toLowerCase(Locale.ROOT);
    }

    static BigInteger quantity(String text) {
        require(present(text).length() > 2 && text.length() <= 66 && isHex(text));
        return Numeric.toBigInt(text);
    }

    static long number(String text) {
        BigInteger number = quantity(text);
        require(number.bitLength() < Long.SIZE);
        return number.longValue();
    }

    static Instant time(String text) {
        long seconds = number(text);
        require(seconds <= Instant.MAX.getEpochSecond());
        return Instant.ofEpochSecond(seconds);
    }

    static Address address(String text) {
        require(data(text).length() == Address.ZERO.hex().length());
        return new Address(text);
    }

    static void require(boolean sound) {
        if (!sound) {
            throw NodeFailure.garbled();
        }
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
