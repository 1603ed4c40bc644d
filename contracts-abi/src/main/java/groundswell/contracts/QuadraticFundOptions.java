package groundswell.contracts;

import static groundswell.contracts.AbiValues.address;
import static groundswell.contracts.AbiValues.bytes;
import static groundswell.contracts.AbiValues.longAt;
import static groundswell.contracts.AbiValues.word;
import static groundswell.contracts.QuadraticFund.ARTIFACT;

import com.esaulpaugh.headlong.abi.Tuple;
import groundswell.contracts.QuadraticFund.Portion;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Call data for what version 2 of {@link QuadraticFund} adds. */
@API(status = API.Status.INTERNAL)
public final class QuadraticFundOptions {
    /** Between the closing of a guarded round's entries and its start. */
    public static final Duration NOTICE = Duration.ofDays(2);

    public static final Duration REVIEW = Duration.ofDays(3);

    /** After its end, until a guarded round that is not finalized counts as cancelled. */
    public static final Duration FINALIZE_WINDOW = Duration.ofDays(180);

    public static final int MAX_REASON_BYTES = 280;

    private QuadraticFundOptions() {}

    public static String createWithOptions(
            QuadraticFund.Terms terms,
            QuadraticFund.Description description,
            List<String> donors,
            RoundOptions options) {
        return ARTIFACT.call(
                "createWithOptions",
                terms.encode(),
                description.encode(),
                AbiValues.addresses(donors),
                options.encode());
    }

    public static String reject(long id, List<Long> projects) {
        return ARTIFACT.call(
                "reject", word(id), projects.stream().map(AbiValues::word).toArray(BigInteger[]::new));
    }

    public static String withhold(long id, long project, String reason) {
        return ARTIFACT.call("withhold", word(id), word(project), reason);
    }

    public static String unfund(long id, BigInteger amount) {
        return ARTIFACT.call("unfund", word(id), amount);
    }

    public static String giveAttested(long id, List<Portion> basket, String uid) {
        return ARTIFACT.call("giveAttested", word(id), QuadraticFund.encode(basket), bytes(uid));
    }

    public static String giveAttestedWithPermit(long id, List<Portion> basket, String uid, Permit permit) {
        return ARTIFACT.call(
                "giveAttestedWithPermit", word(id), QuadraticFund.encode(basket), bytes(uid), permit.encode());
    }

    public static Query<AttestationFault> attestationFault(long id, String donor, String uid) {
        return ARTIFACT.query(
                "attestationFault",
                reply -> AttestationFault.of(reply.<Integer>get(0)),
                word(id),
                address(donor),
                bytes(uid));
    }

    /** For Coinbase's indexer, which knows each account's attestation of a schema. All zeros stand for none. */
    public static Query<String> indexedAttestation(String recipient, String schema) {
        var lookUp = new com.esaulpaugh.headlong.abi.Function("getAttestationUid(address,bytes32)", "(bytes32)");
        return new Query<>(
                AbiValues.hex(lookUp.encodeCallWithArgs(address(recipient), bytes(schema))
                        .array()),
                reply -> AbiValues.hex(lookUp.decodeReturn(bytes(reply)).get(0)));
    }

    public static Query<Page<RoundSummary>> detailedPage(long firstId, int limit, String viewer) {
        return ARTIFACT.query(
                "detailedPage", pageOf(RoundSummary::decode), word(firstId), word(limit), address(viewer));
    }

    /** The admitted projects in the order of their admission, or else all by their numbers. Places count from 1. */
    public static Query<Page<ProjectSummary>> detailedProjectPage(
            long id, boolean admittedOnly, long first, int limit, String viewer, BigInteger step) {
        return ARTIFACT.query(
                "detailedProjectPage",
                pageOf((fields, ruling) -> ProjectSummary.decode(
                        fields, step, new ProjectSummary.Ruling(ruling.get(0), ruling.get(1), ruling.get(2)))),
                word(id),
                admittedOnly,
                word(first),
                word(limit),
                address(viewer));
    }

    private static <T> Function<Tuple, Page<T>> pageOf(BiFunction<Tuple, Tuple, T> decode) {
        return reply -> {
            Tuple[] summaries = reply.get(0);
            Tuple[] details = reply.get(2);
            return new Page<>(
                    IntStream.range(0, summaries.length)
                            .mapToObj(place -> decode.apply(summaries[place], details[place]))
                            .toList(),
                    longAt(reply, 1));
        };
    }
}
