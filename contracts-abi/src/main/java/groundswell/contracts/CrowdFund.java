package groundswell.contracts;

import static groundswell.contracts.AbiValues.address;
import static groundswell.contracts.AbiValues.word;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;

/** Call data for the {@code CrowdFund} contract, which {@code ICrowdFund.sol} documents. Times are Unix seconds. */
public final class CrowdFund {
    public static final Duration MAX_DURATION = Duration.ofDays(90);
    public static final Duration CLAIM_WINDOW = Duration.ofDays(180);
    public static final int MAX_TITLE_BYTES = 96;
    public static final int MAX_TEXT_BYTES = 16 * 1024;
    public static final int MAX_COVER_BYTES = 24 * 1024;

    static final Artifact ARTIFACT = new Artifact("CrowdFund");

    private static final int AMOUNT_BITS = 56;

    public record Terms(
            BigInteger goal,
            long startAt,
            long endAt,
            String beneficiary,
            boolean keepWhatYouRaise,
            boolean mayCloseEarly,
            String title,
            String story,
            Cover cover) {}

    public record Share(long id, BigInteger amount) {}

    private CrowdFund() {}

    public static Quant quant(BigInteger step) {
        return Quant.of(step, AMOUNT_BITS);
    }

    public static String creation(String token, BigInteger step) {
        return ARTIFACT.creation("(address,uint256)", address(token), step);
    }

    /** Whether {@code code} is exactly what {@link #creation} leaves on chain for this token and step. */
    public static boolean isCode(String code, String token, BigInteger step) {
        return step.signum() > 0
                && ARTIFACT.isRuntimeCode(
                        code,
                        List.of(address(token).value(), step, quant(step).max().divide(step)));
    }

    public static String launch(BigInteger goal, long startAt, long endAt) {
        return ARTIFACT.call("launch", goal, startAt, endAt);
    }

    public static String launchWith(Terms terms) {
        Tuple encoded = Tuple.from(
                terms.goal(),
                terms.startAt(),
                terms.endAt(),
                address(terms.beneficiary()),
                terms.keepWhatYouRaise(),
                terms.mayCloseEarly(),
                terms.title(),
                terms.story(),
                terms.cover().bytes());
        return ARTIFACT.call("launchWith", encoded);
    }

    public static String cancel(long id) {
        return ARTIFACT.call("cancel", word(id));
    }

    public static String pledge(long id, BigInteger amount) {
        return ARTIFACT.call("pledge", word(id), amount);
    }

    public static String pledgeWithPermit(long id, BigInteger amount, Permit permit) {
        return ARTIFACT.call("pledgeWithPermit", word(id), amount, permit.encode());
    }

    public static String pledgeMany(List<Share> shares, String name, String message) {
        return ARTIFACT.call("pledgeMany", encode(shares), name, message);
    }

    public static String pledgeManyWithPermit(List<Share> shares, String name, String message, Permit permit) {
        return ARTIFACT.call("pledgeManyWithPermit", encode(shares), name, message, permit.encode());
    }

    public static String unpledge(long id, BigInteger amount) {
        return ARTIFACT.call("unpledge", word(id), amount);
    }

    public static String extend(long id, long endAt) {
        return ARTIFACT.call("extend", word(id), endAt);
    }

    public static String closeEarly(long id) {
        return ARTIFACT.call("closeEarly", word(id));
    }

    public static String callOff(long id) {
        return ARTIFACT.call("callOff", word(id));
    }

    public static String claim(long id) {
        return ARTIFACT.call("claim", word(id));
    }

    public static String refund(long id) {
        return ARTIFACT.call("refund", word(id));
    }

    public static String refundTo(long id, String to) {
        return ARTIFACT.call("refundTo", word(id), address(to));
    }

    public static String postUpdate(long id, String text) {
        return ARTIFACT.call("postUpdate", word(id), text);
    }

    public static Query<String> token() {
        return ARTIFACT.query("token", reply -> AbiValues.addressAt(reply, 0));
    }

    public static Query<BigInteger> step() {
        return ARTIFACT.query("step", reply -> reply.get(0));
    }

    public static Query<Page<Summary>> page(long firstId, int limit, String viewer) {
        return ARTIFACT.query(
                "page",
                reply -> new Page<>(
                        Arrays.stream(reply.<Tuple[]>get(0))
                                .map(Summary::decode)
                                .toList(),
                        AbiValues.longAt(reply, 1)),
                word(firstId),
                word(limit),
                address(viewer));
    }

    private static Tuple[] encode(List<Share> shares) {
        return shares.stream()
                .map(share -> Tuple.of(word(share.id()), share.amount()))
                .toArray(Tuple[]::new);
    }
}
