package groundswell.wallet.token;

import groundswell.wallet.Address;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.web3j.abi.FunctionEncoder;
import org.web3j.abi.FunctionReturnDecoder;
import org.web3j.abi.TypeReference;
import org.web3j.abi.Utils;
import org.web3j.abi.datatypes.Function;
import org.web3j.abi.datatypes.Type;
import org.web3j.abi.datatypes.Utf8String;
import org.web3j.abi.datatypes.generated.Bytes32;
import org.web3j.abi.datatypes.generated.Uint256;

/** Web3j's codec, for contracts that may answer anything: a reply that does not decode is none. */
final class TokenAbi {
    private static final int ONE_WORD = "0x".length() + 64;

    private TokenAbi() {}

    static String call(String function, Type<?>... arguments) {
        return FunctionEncoder.encode(new Function(function, List.of(arguments), List.of()));
    }

    static Type<String> address(Address address) {
        return new org.web3j.abi.datatypes.Address(address.hex());
    }

    static Optional<BigInteger> number(String reply) {
        return decode(reply, Uint256.class).map(Uint256::getValue);
    }

    /** A {@code string}, or the zero-padded {@code bytes32} that some old tokens answer with. */
    static Optional<String> text(String reply) {
        return reply.length() == ONE_WORD
                ? decode(reply, Bytes32.class)
                        .map(word -> new String(word.getValue(), StandardCharsets.UTF_8).replace("\0", ""))
                : decode(reply, Utf8String.class).map(Utf8String::getValue);
    }

    private static <T extends Type<?>> Optional<T> decode(String reply, Class<T> type) {
        try {
            return Optional.of(
                    type.cast(FunctionReturnDecoder.decode(reply, Utils.convert(List.of(TypeReference.create(type))))
                            .get(0)));
        } catch (IndexOutOfBoundsException tooShort) {
            return Optional.empty();
        }
    }
}
