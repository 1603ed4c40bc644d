package groundswell.contracts;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The tutorial {@code CrowdFund} that others have deployed. Ours is a superset of it, so {@link CrowdFund} makes the
 * call data for its six functions and {@link CampaignEvent} reads its events.
 */
public final class ClassicFund {
    /** It keeps amounts as they are, in whole words. */
    public static final Quant QUANT = Quant.of(BigInteger.ONE, 256);

    private static final List<String> ACTIONS = List.of(
            CrowdFund.launch(BigInteger.ZERO, 0, 0),
            CrowdFund.cancel(0),
            CrowdFund.pledge(0, BigInteger.ZERO),
            CrowdFund.unpledge(0, BigInteger.ZERO),
            CrowdFund.claim(0),
            CrowdFund.refund(0));

    private static final Set<String> EVENTS = Set.of("Launch", "Cancel", "Pledge", "Unpledge", "Claim", "Refund");

    /** What its {@code campaigns} getter gives. Cancelling deletes a campaign, which leaves every field zero. */
    public record Stored(
            String creator, BigInteger goal, BigInteger pledged, long startAt, long endAt, boolean claimed) {
        /** What the contract does not keep is zero or empty: backers, blocks and title. */
        public Summary summary(long id, BigInteger mine) {
            Outcome outcome = endAt == 0 ? Outcome.CANCELLED : claimed ? Outcome.CLAIMED : Outcome.UNDECIDED;
            return new Summary(
                    id, creator, creator, goal, pledged, mine, 0, startAt, startAt, endAt, false, false, outcome, 0, 0,
                    "");
        }
    }

    private ClassicFund() {}

    /**
     * Whether code names the six functions. Each compiler gives other code, so this says nothing of what they do. Code
     * that has a step is an altered copy of ours, whose rules are not the classic ones.
     */
    public static boolean resembles(String code) {
        return ACTIONS.stream().allMatch(call -> names(code, call))
                && !names(code, CrowdFund.step().data());
    }

    public static Query<Long> count() {
        return CrowdFund.ARTIFACT.query("count", reply -> AbiValues.longAt(reply, 0));
    }

    public static Query<Stored> campaign(long id) {
        return CrowdFund.ARTIFACT.query(
                "campaigns",
                reply -> new Stored(
                        AbiValues.addressAt(reply, 0),
                        reply.get(1),
                        reply.get(2),
                        AbiValues.longAt(reply, 3),
                        AbiValues.longAt(reply, 4),
                        reply.get(5)),
                AbiValues.word(id));
    }

    public static Query<BigInteger> pledgeOf(long id, String backer) {
        return CrowdFund.ARTIFACT.query(
                "pledgedAmount", reply -> reply.get(0), AbiValues.word(id), AbiValues.address(backer));
    }

    /** Empty for any log but a well-formed one of its six events. */
    public static Optional<CampaignEvent> event(List<String> topics, String data) {
        try {
            return CampaignEvent.decode(topics, data).filter(event -> EVENTS.contains(event.type()));
        } catch (RuntimeException malformed) {
            return Optional.empty();
        }
    }

    private static boolean names(String code, String callData) {
        return code.contains(callData.substring(2, 10));
    }
}
