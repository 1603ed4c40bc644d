package groundswell.contracts;

import static groundswell.contracts.AbiValues.addressAt;
import static groundswell.contracts.AbiValues.longAt;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;

/** An event of the {@code CrowdFund} contract. */
public sealed interface CampaignEvent {
    /** The campaign. */
    long id();

    /** The event's name in Solidity. */
    default String type() {
        return getClass().getSimpleName();
    }

    record Trail(long id, long previousBlock) implements CampaignEvent {}

    record Launch(long id, String creator, BigInteger goal) implements CampaignEvent {}

    record Described(long id, String story, Cover cover) implements CampaignEvent {}

    /** A {@code Pledge}, {@code Unpledge}, {@code Refund} or {@code Leave}; or a {@code PledgeFor}, by its payer. */
    record Movement(String type, long id, String backer, BigInteger amount) implements CampaignEvent {}

    record Note(long id, String backer, String name, String message) implements CampaignEvent {}

    record GoalReached(long id, BigInteger pledged) implements CampaignEvent {}

    record Update(long id, String text) implements CampaignEvent {}

    record Extend(long id, long endAt) implements CampaignEvent {}

    /** A {@code Cancel}, {@code CloseEarly}, {@code CallOff}, {@code Claim} or {@code GiveBack}. */
    record Decision(String type, long id) implements CampaignEvent {}

    record CloseNotice(long id, long endAt) implements CampaignEvent {}

    record AddTier(long id, long tier) implements CampaignEvent {}

    record ChooseTier(long id, String backer, long tier) implements CampaignEvent {}

    record ClaimStages(long id, long stage, BigInteger amount) implements CampaignEvent {}

    record Comment(long id, String writer, BigInteger pledge, String text) implements CampaignEvent {}

    record Revise(long id, String story, Cover cover) implements CampaignEvent {}

    /** Empty for a log of some other event. */
    static Optional<CampaignEvent> decode(List<String> topics, String data) {
        return FastEventDecoder.decode(topics, data).or(() -> byCodec(topics, data));
    }

    private static Optional<CampaignEvent> byCodec(List<String> topics, String data) {
        return CrowdFund.ARTIFACT.event(topics, data).map(event -> {
            Tuple fields = event.arguments();
            long id = longAt(fields, 0);
            return switch (event.name()) {
                case "Trail" -> new Trail(id, longAt(fields, 1));
                case "Launch" -> new Launch(id, addressAt(fields, 1), fields.get(2));
                case "Described" -> new Described(id, fields.get(1), new Cover(fields.get(2)));
                case "Pledge", "Unpledge", "Refund", "Leave", "PledgeFor" ->
                    new Movement(event.name(), id, addressAt(fields, 1), fields.get(2));
                case "Note" -> new Note(id, addressAt(fields, 1), fields.get(2), fields.get(3));
                case "GoalReached" -> new GoalReached(id, fields.get(1));
                case "Update" -> new Update(id, fields.get(2));
                case "Extend" -> new Extend(id, longAt(fields, 1));
                case "CloseNotice" -> new CloseNotice(id, longAt(fields, 1));
                case "AddTier" -> new AddTier(id, longAt(fields, 1));
                case "ChooseTier" -> new ChooseTier(id, addressAt(fields, 1), longAt(fields, 2));
                case "ClaimStages" -> new ClaimStages(id, longAt(fields, 1), fields.get(2));
                case "Comment" -> new Comment(id, addressAt(fields, 1), fields.get(2), fields.get(3));
                case "Revise" -> new Revise(id, fields.get(2), new Cover(fields.get(3)));
                default -> new Decision(event.name(), id);
            };
        });
    }
}
