package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Why a call was reverted: an error of our contracts, a standard ERC-20 error, {@code Error} or {@code Panic}. */
public final class Revert {
    private static final List<Function> KNOWN = Stream.of(
                    CrowdFund.ARTIFACT.errors(),
                    QuadraticFund.ARTIFACT.errors(),
                    RewardLocker.ARTIFACT.errors(),
                    TestToken.ARTIFACT.errors(),
                    List.of(new Function("Error(string)"), new Function("Panic(uint256)")))
            .flatMap(List::stream)
            .toList();

    private final String name;
    private final Tuple arguments;

    private Revert(String name, Tuple arguments) {
        this.name = name;
        this.arguments = arguments;
    }

    /** Empty if the data is absent, malformed, or of an error that we do not know. */
    public static Optional<Revert> decode(String data) {
        for (Function error : KNOWN) {
            if (data.startsWith(error.selectorHex(), 2)) {
                try {
                    return Optional.of(new Revert(error.getName(), error.decodeCall(AbiValues.bytes(data))));
                } catch (RuntimeException malformed) {
                    // A token can revert with any bytes, also behind a selector that we know.
                    return Optional.empty();
                }
            }
        }
        return Optional.empty();
    }

    /** The error's name in Solidity. */
    public String name() {
        return name;
    }

    public BigInteger number(int index) {
        Number number = arguments.get(index);
        return number instanceof BigInteger big ? big : BigInteger.valueOf(number.longValue());
    }

    public String text(int index) {
        return arguments.get(index);
    }
}
