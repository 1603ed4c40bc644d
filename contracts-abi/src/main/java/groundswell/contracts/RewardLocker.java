package groundswell.contracts;

import static groundswell.contracts.AbiValues.address;
import static groundswell.contracts.AbiValues.addressAt;
import static groundswell.contracts.AbiValues.word;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;

/** Call data for the contract that holds campaigns' rewards. {@code IRewardLocker.sol} explains each call. */
public final class RewardLocker {
    public static final int MAX_NAME_BYTES = 64;
    public static final int NEW_TOKEN_DECIMALS = 6;

    private static final int SHORTEST_TOKEN_CODE = 2_000;

    static final Artifact ARTIFACT = new Artifact("RewardLocker");

    /** Where {@link Create2} puts it, on every chain. It is written out so that a start need not read the artifact. */
    public static final String ADDRESS = "0x716937b5c315e1f7c98aa34a4f4478c5dc74ede8";

    public record Key(String fund, long id) {}

    /** One campaign's reward, and whether the viewer has collected from it. */
    public record Stored(
            String token,
            boolean minted,
            boolean takenBack,
            String creator,
            BigInteger amount,
            BigInteger left,
            BigInteger served,
            boolean collected) {
        public boolean exists() {
            return amount.signum() > 0;
        }

        /** The twin of the contract's rule: rounded down, and all that is left for the last backer. */
        public BigInteger shareOf(BigInteger mine, BigInteger pledged) {
            if (mine.signum() == 0) {
                return BigInteger.ZERO;
            }
            return served.add(mine).compareTo(pledged) >= 0
                    ? left
                    : amount.multiply(mine).divide(pledged).min(left);
        }
    }

    private RewardLocker() {}

    public static String creation() {
        return ARTIFACT.creation("()");
    }

    public static boolean isCode(String code) {
        return ARTIFACT.isRuntimeCode(code, List.of());
    }

    /** Whether {@code code} is that of a token made by {@link #lockNew}, which this contract carries within its own. */
    public static boolean isNewTokenCode(String code) {
        // Short code could stand in there by chance.
        return code.length() > SHORTEST_TOKEN_CODE && creation().contains(code.substring(2));
    }

    public static String lock(Key key, String token, BigInteger amount) {
        return ARTIFACT.call("lock", address(key.fund()), word(key.id()), address(token), amount);
    }

    public static String lockNew(Key key, String name, String symbol, BigInteger supply) {
        return ARTIFACT.call("lockNew", address(key.fund()), word(key.id()), name, symbol, supply);
    }

    public static String collect(Key key, String to) {
        return ARTIFACT.call("collect", address(key.fund()), word(key.id()), address(to));
    }

    public static String takeBack(Key key, String to) {
        return ARTIFACT.call("takeBack", address(key.fund()), word(key.id()), address(to));
    }

    /** One answer for each key, in their order. */
    public static Query<List<Stored>> rewards(List<Key> keys, String viewer) {
        Tuple[] encoded = keys.stream()
                .map(key -> Tuple.of(address(key.fund()), word(key.id())))
                .toArray(Tuple[]::new);
        return ARTIFACT.query(
                "rewards",
                reply -> IntStream.range(0, keys.size())
                        .mapToObj(i -> decode(reply.<Tuple[]>get(0)[i], reply.<boolean[]>get(1)[i]))
                        .toList(),
                encoded,
                address(viewer));
    }

    /** Asked of the reward's token, which need not have a name. */
    public static Query<String> tokenName() {
        return TestToken.ARTIFACT.query("name", reply -> reply.get(0));
    }

    private static Stored decode(Tuple fields, boolean collected) {
        return new Stored(
                addressAt(fields, 0),
                fields.get(1),
                fields.get(2),
                addressAt(fields, 3),
                fields.get(4),
                fields.get(5),
                fields.get(6),
                collected);
    }
}
