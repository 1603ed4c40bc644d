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

    /** Each version takes all calls of those before it. {@link CrowdFundOptions} has those that version 2 adds. */
    public static final int NEWEST_VERSION = 2;

    static final Artifact ARTIFACT = new Artifact("CrowdFund", NEWEST_VERSION);
    private static final List<Artifact> VERSIONS = List.of(new Artifact("CrowdFund", 1), ARTIFACT);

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
            Cover cover) {
        Tuple encode() {
            return Tuple.from(
                    goal,
                    startAt,
                    endAt,
                    address(beneficiary),
                    keepWhatYouRaise,
                    mayCloseEarly,
                    title,
                    story,
                    cover.bytes());
        }
    }

    public record Share(long id, BigInteger amount) {}

    private CrowdFund() {}

    public static Quant quant(BigInteger step) {
        return Quant.of(step, AMOUNT_BITS);
    }

    /** Of version 1. */
    public static String creation(String token, BigInteger step) {
        return creation(1, token, step);
    }

    public static String creation(int version, String token, BigInteger step) {
        return VERSIONS.get(version - 1).creation("(address,uint256)", address(token), step);
    }

    /** Whether {@code code} is exactly what {@link #creation(String, BigInteger)} leaves on chain for this token and step. */
    public static boolean isCode(String code, String token, BigInteger step) {
        return isCode(1, code, token, step);
    }

    public static boolean isCode(int version, String code, String token, BigInteger step) {
        return step.signum() > 0
                && VERSIONS.get(version - 1)
                        .isRuntimeCode(
                                code,
                                List.of(
                                        address(token).value(),
                                        step,
                                        quant(step).max().divide(step)));
    }

    public static String launch(BigInteger goal, long startAt, long endAt) {
        return ARTIFACT.call("launch", goal, startAt, endAt);
    }

    public static String launchWith(Terms terms) {
        return ARTIFACT.call("launchWith", terms.encode());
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
