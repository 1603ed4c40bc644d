package groundswell.contracts;

import static groundswell.contracts.AbiValues.address;
import static groundswell.contracts.AbiValues.addresses;
import static groundswell.contracts.AbiValues.longAt;
import static groundswell.contracts.AbiValues.word;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * Call data for the {@code QuadraticFund} contract, which {@code IQuadraticFund.sol} documents. Times are Unix
 * seconds.
 */
public final class QuadraticFund {
    public static final Duration MAX_DURATION = Duration.ofDays(90);
    public static final Duration COLLECT_WINDOW = Duration.ofDays(180);
    public static final int MAX_TITLE_BYTES = 96;
    public static final int MAX_STORY_BYTES = 16 * 1024;
    public static final int MAX_COVER_BYTES = 24 * 1024;
    public static final int MAX_PROJECTS = 1000;
    /** This many donors to list fit the gas of one transaction, also beside the largest description. */
    public static final int DONORS_PER_CALL = 500;
    /** This many projects to admit, or to give to, fit the gas of one transaction. */
    public static final int PROJECTS_PER_CALL = 250;

    /** Each version takes all calls of those before it. {@link QuadraticFundOptions} has those that version 2 adds. */
    public static final int NEWEST_VERSION = 2;

    static final Artifact ARTIFACT = new Artifact("QuadraticFund", NEWEST_VERSION);
    private static final List<Artifact> VERSIONS = List.of(new Artifact("QuadraticFund", 1), ARTIFACT);

    private static final int AMOUNT_BITS = 56;

    /** All that is fixed at creation. The cap is in millionths of the pool, or {@link Matching#NO_CAP}. */
    public record Terms(long startAt, long endAt, Formula formula, int cap, BigInteger minGift) {
        Tuple encode() {
            return Tuple.of(startAt, endAt, formula.code(), cap, minGift);
        }

        static Terms decode(Tuple fields) {
            return new Terms(
                    longAt(fields, 0),
                    longAt(fields, 1),
                    Formula.of(fields.<Integer>get(2)),
                    fields.<Integer>get(3),
                    fields.get(4));
        }
    }

    /** What a round or a project says about itself. */
    public record Description(String title, String story, Cover cover) {
        Tuple encode() {
            return Tuple.of(title, story, cover.bytes());
        }
    }

    /** One gift of a basket. */
    public record Portion(long project, BigInteger amount) {}

    private QuadraticFund() {}

    /** A gift's running total is all gifts to its round; a top-up's is the pool. */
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

    /** Takes the first batch of matched donors. With none, everybody is matched, for good. */
    public static String create(Terms terms, Description description, List<String> donors) {
        return ARTIFACT.call("create", terms.encode(), description.encode(), addresses(donors));
    }

    public static String listDonors(long id, List<String> donors) {
        return ARTIFACT.call("listDonors", word(id), addresses(donors));
    }

    public static String admit(long id, List<Long> projects) {
        return ARTIFACT.call(
                "admit", word(id), projects.stream().map(AbiValues::word).toArray(BigInteger[]::new));
    }

    public static String cancel(long id) {
        return ARTIFACT.call("cancel", word(id));
    }

    /** A payout address of zero stands for the sender. */
    public static String applyTo(long id, Description description, String payout) {
        return ARTIFACT.call("applyTo", word(id), description.encode(), address(payout));
    }

    public static String fund(long id, BigInteger amount) {
        return ARTIFACT.call("fund", word(id), amount);
    }

    public static String fundWithPermit(long id, BigInteger amount, Permit permit) {
        return ARTIFACT.call("fundWithPermit", word(id), amount, permit.encode());
    }

    public static String give(long id, List<Portion> basket) {
        return ARTIFACT.call("give", word(id), encode(basket));
    }

    public static String giveWithPermit(long id, List<Portion> basket, Permit permit) {
        return ARTIFACT.call("giveWithPermit", word(id), encode(basket), permit.encode());
    }

    public static String finalizeRound(long id) {
        return ARTIFACT.call("finalize", word(id));
    }

    public static String collect(long id) {
        return ARTIFACT.call("collect", word(id));
    }

    public static String collectTo(long id, String to) {
        return ARTIFACT.call("collectTo", word(id), address(to));
    }

    public static String collectProject(long id, long project) {
        return ARTIFACT.call("collectProject", word(id), word(project));
    }

    public static Query<String> token() {
        return ARTIFACT.query("token", reply -> AbiValues.addressAt(reply, 0));
    }

    public static Query<BigInteger> step() {
        return ARTIFACT.query("step", reply -> reply.get(0));
    }

    public static Query<Page<RoundSummary>> page(long firstId, int limit, String viewer) {
        return ARTIFACT.query("page", pageOf(RoundSummary::decode), word(firstId), word(limit), address(viewer));
    }

    /** The admitted projects in the order of their admission, from place {@code first} on, counted from 1. */
    public static Query<Page<ProjectSummary>> admitted(long id, long first, int limit, String viewer, BigInteger step) {
        return projectPage(id, true, first, limit, viewer, step);
    }

    /** All projects, admitted or not, from number {@code first} on. Anybody can make this list longer. */
    public static Query<Page<ProjectSummary>> applications(
            long id, long first, int limit, String viewer, BigInteger step) {
        return projectPage(id, false, first, limit, viewer, step);
    }

    private static Query<Page<ProjectSummary>> projectPage(
            long id, boolean admittedOnly, long first, int limit, String viewer, BigInteger step) {
        return ARTIFACT.query(
                "projectPage",
                pageOf(fields -> ProjectSummary.decode(fields, step, ProjectSummary.Ruling.NONE)),
                word(id),
                admittedOnly,
                word(first),
                word(limit),
                address(viewer));
    }

    private static <T> Function<Tuple, Page<T>> pageOf(Function<Tuple, T> decode) {
        return reply ->
                new Page<>(Arrays.stream(reply.<Tuple[]>get(0)).map(decode).toList(), longAt(reply, 1));
    }

    static Tuple[] encode(List<Portion> basket) {
        return basket.stream()
                .map(portion -> Tuple.of(word(portion.project()), portion.amount()))
                .toArray(Tuple[]::new);
    }
}
