package groundswell.contracts;

import static groundswell.contracts.AbiValues.addressAt;
import static groundswell.contracts.AbiValues.addressesAt;
import static groundswell.contracts.AbiValues.longAt;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** An event of the {@code QuadraticFund} contract. */
public sealed interface RoundEvent {
    /** The round. */
    long id();

    /** The event's name in Solidity. */
    default String type() {
        return getClass().getSimpleName();
    }

    record Trail(long id, long previousBlock) implements RoundEvent {}

    record ProjectTrail(long id, long project, long previousBlock) implements RoundEvent {}

    record Create(long id, String organiser) implements RoundEvent {}

    record Described(long id, String story, Cover cover) implements RoundEvent {}

    record ListDonors(long id, List<String> donors) implements RoundEvent {}

    record Fund(long id, String sponsor, BigInteger amount) implements RoundEvent {}

    record Apply(long id, long project, String applicant, String payout) implements RoundEvent {}

    record ProjectDescribed(long id, long project, String story, Cover cover) implements RoundEvent {}

    record Admit(long id, long project) implements RoundEvent {}

    record Gift(long id, long project, String donor, BigInteger amount, boolean matched) implements RoundEvent {}

    record Finalize(long id, BigInteger spent, BigInteger unspent) implements RoundEvent {}

    record CancelRound(long id) implements RoundEvent {}

    /** One project's part of the {@link Collect} that follows. */
    record Payout(long id, long project, BigInteger donated, BigInteger award) implements RoundEvent {}

    record Collect(long id, String account, String to, BigInteger amount) implements RoundEvent {}

    record Unfund(long id, String sponsor, BigInteger amount) implements RoundEvent {}

    record Reject(long id, long project) implements RoundEvent {}

    record Attest(long id, String donor, String uid) implements RoundEvent {}

    record Withhold(long id, long project, String reason) implements RoundEvent {}

    /** Empty for a log of some other event. */
    static Optional<RoundEvent> decode(List<String> topics, String data) {
        return QuadraticFund.ARTIFACT.event(topics, data).map(event -> {
            Tuple fields = event.arguments();
            long id = longAt(fields, 0);
            return switch (event.name()) {
                case "Trail" -> new Trail(id, longAt(fields, 1));
                case "ProjectTrail" -> new ProjectTrail(id, longAt(fields, 1), longAt(fields, 2));
                case "Create" -> new Create(id, addressAt(fields, 1));
                case "Described" -> new Described(id, fields.get(1), new Cover(fields.get(2)));
                case "ListDonors" -> new ListDonors(id, addressesAt(fields, 1));
                case "Fund" -> new Fund(id, addressAt(fields, 1), fields.get(2));
                case "Apply" -> new Apply(id, longAt(fields, 1), addressAt(fields, 2), addressAt(fields, 3));
                case "ProjectDescribed" ->
                    new ProjectDescribed(id, longAt(fields, 1), fields.get(2), new Cover(fields.get(3)));
                case "Admit" -> new Admit(id, longAt(fields, 1));
                case "Gift" -> new Gift(id, longAt(fields, 1), addressAt(fields, 2), fields.get(3), fields.get(4));
                case "Finalize" -> new Finalize(id, fields.get(1), fields.get(2));
                case "CancelRound" -> new CancelRound(id);
                case "Payout" -> new Payout(id, longAt(fields, 1), fields.get(2), fields.get(3));
                case "Collect" -> new Collect(id, addressAt(fields, 1), addressAt(fields, 2), fields.get(3));
                case "Unfund" -> new Unfund(id, addressAt(fields, 1), fields.get(2));
                case "Reject" -> new Reject(id, longAt(fields, 1));
                case "Attest" -> new Attest(id, addressAt(fields, 1), AbiValues.hex(fields.get(2)));
                case "Withhold" -> new Withhold(id, longAt(fields, 1), fields.get(2));
                default -> throw new IllegalStateException("No record for the event " + event.name());
            };
        });
    }
}
