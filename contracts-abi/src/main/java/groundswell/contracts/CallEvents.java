package groundswell.contracts;

import com.esaulpaugh.headlong.abi.ABIType;
import com.esaulpaugh.headlong.abi.ArrayType;
import com.esaulpaugh.headlong.abi.Function;
import com.esaulpaugh.headlong.abi.Tuple;
import com.esaulpaugh.headlong.abi.TupleType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Recognises the event by which one of our contracts says that an account's call took effect. */
@API(status = API.Status.INTERNAL)
public final class CallEvents {
    /** Any other function's event has the function's name. A form with a permit goes by the plain one. */
    private static final Map<String, Set<String>> EVENTS = Map.ofEntries(
            Map.entry("launchWith", Set.of("Launch")),
            Map.entry("launchWithOptions", Set.of("Launch")),
            Map.entry("cancel", Set.of("Cancel", "CancelRound")),
            Map.entry("closeEarly", Set.of("CloseEarly", "CloseNotice")),
            Map.entry("claim", Set.of("Claim", "ClaimStages")),
            Map.entry("postUpdate", Set.of("Update")),
            Map.entry("pledgeMany", Set.of("Pledge")),
            Map.entry("pledgeTier", Set.of("Pledge")),
            Map.entry("leaveTo", Set.of("Leave")),
            Map.entry("refundTo", Set.of("Refund")),
            Map.entry("refundMany", Set.of("Refund")),
            Map.entry("sendRefund", Set.of("Refund")),
            Map.entry("applyTo", Set.of("Apply")),
            Map.entry("give", Set.of("Gift")),
            Map.entry("giveAttested", Set.of("Gift")),
            Map.entry("createWithOptions", Set.of("Create")),
            Map.entry("collect", Set.of("Collect", "Collected")),
            Map.entry("collectTo", Set.of("Collect")),
            Map.entry("collectProject", Set.of("Payout")),
            Map.entry("lock", Set.of("Locked")),
            Map.entry("lockNew", Set.of("Locked")),
            Map.entry("takeBack", Set.of("TakenBack")));

    /** Where an event names who acted. One that names nobody is either for one account only, or the same whoever acts. */
    private static final Set<String> ACTORS = Set.of(
            "caller", "creator", "backer", "writer", "payer", "organiser", "sponsor", "applicant", "donor", "account");

    /** What a call and its event must agree on, if both have it. */
    private static final Set<String> REPEATED =
            Set.of("fund", "id", "project", "amount", "goal", "endAt", "tier", "text", "story", "donors");

    private CallEvents() {}

    /** Tests a log's topics and data. Empty for a call that is none of ours. */
    public static Optional<BiPredicate<List<String>, String>> of(String account, String data) {
        return artifacts().stream()
                .flatMap(artifact ->
                        artifact.called(data).map(function -> recogniser(artifact, function, account, data)).stream())
                .reduce(BiPredicate::or);
    }

    static List<Artifact> artifacts() {
        return List.of(CrowdFund.ARTIFACT, QuadraticFund.ARTIFACT, RewardLocker.ARTIFACT);
    }

    static Set<String> eventsOf(String function) {
        String plain = function.replace("WithPermit", "");
        return EVENTS.getOrDefault(plain, Set.of(Character.toUpperCase(plain.charAt(0)) + plain.substring(1)));
    }

    private static BiPredicate<List<String>, String> recogniser(
            Artifact artifact, Function function, String account, String data) {
        Map<String, Set<String>> asked = new HashMap<>();
        collect(function.getInputs(), function.decodeCall(AbiValues.bytes(data)), asked);
        asked.keySet().retainAll(REPEATED);
        if (!function.getName().equals("refundMany")) {
            ACTORS.forEach(actor -> asked.put(actor, Set.of(account)));
        }
        Set<String> names = eventsOf(function.getName());
        return (topics, logData) -> artifact.eventType(topics)
                .filter(event -> names.contains(event.getName()))
                .flatMap(event -> artifact.event(topics, logData)
                        .map(decoded -> agrees(event.getInputs(), decoded.arguments(), asked)))
                .orElse(false);
    }

    private static boolean agrees(TupleType<?> types, Tuple values, Map<String, Set<String>> asked) {
        Map<String, Set<String>> told = new HashMap<>();
        collect(types, values, told);
        return told.entrySet().stream()
                .allMatch(fact ->
                        asked.getOrDefault(fact.getKey(), fact.getValue()).containsAll(fact.getValue()));
    }

    /** By name, also from inside structs and lists. */
    private static void collect(TupleType<?> types, Tuple values, Map<String, Set<String>> into) {
        for (int i = 0; i < types.size(); i++) {
            ABIType<?> type = types.get(i);
            Object value = values.get(i);
            if (type instanceof TupleType<?> struct) {
                collect(struct, (Tuple) value, into);
            } else if (type instanceof ArrayType<?, ?, ?> list
                    && list.getElementType() instanceof TupleType<?> struct) {
                Stream.of((Tuple[]) value).forEach(element -> collect(struct, element, into));
            } else {
                // A call decides many projects, and each gets an event.
                String name = "projects".equals(types.getElementName(i)) ? "project" : types.getElementName(i);
                (value instanceof Object[] several ? Stream.of(several) : Stream.of(value))
                        .map(one -> one instanceof String exact
                                ? exact
                                : one.toString().toLowerCase(Locale.ROOT))
                        .forEach(into.computeIfAbsent(name, first -> new HashSet<>())::add);
            }
        }
    }
}
