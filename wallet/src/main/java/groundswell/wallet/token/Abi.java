package groundswell.wallet.token;

import groundswell.wallet.Address;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

/** The little of the ABI that tokens need: arguments of one word each, and replies read with suspicion. */
final class Abi {
    private static final int WORD = 32;

    private Abi() {}

    static String call(String signature, BigInteger... arguments) {
        return Hash.sha3String(signature).substring(0, 10) + words(arguments);
    }

    /** Without a prefix. */
    static String words(BigInteger... values) {
        return Arrays.stream(values)
                .map(value -> Numeric.toHexStringNoPrefixZeroPadded(value, 2 * WORD))
                .collect(Collectors.joining());
    }

    static BigInteger word(Address address) {
        return Numeric.toBigInt(address.hex());
    }

    static Optional<BigInteger> number(String reply) {
        byte[] bytes = Numeric.hexStringToByteArray(reply);
        return bytes.length < WORD ? Optional.empty() : Optional.of(new BigInteger(1, bytes, 0, WORD));
    }

    /** A {@code string}, or the zero-padded {@code bytes32} that some old tokens answer with. */
    static Optional<String> text(String reply) {
        byte[] bytes = Numeric.hexStringToByteArray(reply);
        if (bytes.length == WORD) {
            return Optional.of(new String(bytes, StandardCharsets.UTF_8).replace("\0", ""));
        }
        if (bytes.length < 2 * WORD) {
            return Optional.empty();
        }
        BigInteger length = new BigInteger(1, bytes, WORD, WORD);
        return length.compareTo(BigInteger.valueOf(bytes.length - 2L * WORD)) > 0
                ? Optional.empty()
                : Optional.of(new String(bytes, 2 * WORD, length.intValue(), StandardCharsets.UTF_8));
    }
}
