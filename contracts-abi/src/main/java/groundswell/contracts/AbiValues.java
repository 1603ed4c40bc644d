package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Address;
import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;

/** Converts between this package's values and the ABI codec's. */
final class AbiValues {
    private AbiValues() {}

    static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex, 2, hex.length());
    }

    static String hex(byte[] bytes) {
        return "0x" + HexFormat.of().formatHex(bytes);
    }

    static String topic(String signature) {
        return hex(Function.newDefaultDigest().digest(signature.getBytes(StandardCharsets.US_ASCII)));
    }

    static Address address(String hex) {
        return Address.wrap(Address.toChecksumAddress(hex));
    }

    static Address[] addresses(List<String> hex) {
        return hex.stream().map(AbiValues::address).toArray(Address[]::new);
    }

    static String addressAt(Tuple tuple, int index) {
        return text(tuple.get(index));
    }

    static List<String> addressesAt(Tuple tuple, int index) {
        return Arrays.stream(tuple.<Address[]>get(index)).map(AbiValues::text).toList();
    }

    /** The codec gives an Integer, a Long or a BigInteger, by the field's width. */
    static long longAt(Tuple tuple, int index) {
        Number number = tuple.get(index);
        return number instanceof BigInteger big ? big.longValueExact() : number.longValue();
    }

    static BigInteger word(long value) {
        return BigInteger.valueOf(value);
    }

    private static String text(Address address) {
        return address.toString().toLowerCase(Locale.ROOT);
    }
}
