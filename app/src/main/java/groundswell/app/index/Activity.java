package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Round;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * One thing that happened to a campaign or in a round.
 *
 * @param type the event's name in Solidity
 * @param project the number of the round's project that it concerns, if any
 * @param account who acted, or for a claim who was paid
 * @param amount for a round's {@code Finalize} the sum of the matches, and for a {@code Payout} gifts and match, and for a {@code Comment} the writer's pledge
 * @param name the name that a backer gave with a note; otherwise empty
 * @param text an update, a comment or a backer's message, safe to show; otherwise empty
 * @param number the tier or the stage that it concerns, if any. A tier of zero was given up. A gift that is not matched has zero too.
 */
public record Activity(
        String type,
        OptionalLong project,
        Optional<Address> account,
        Optional<Amount> amount,
        String name,
        String text,
        Instant time,
        long block,
        String tx,
        OptionalLong number) {

    public Activity(
            String type,
            OptionalLong project,
            Optional<Address> account,
            Optional<Amount> amount,
            String name,
            String text,
            Instant time,
            long block,
            String tx) {
        this(type, project, account, amount, name, text, time, block, tx, OptionalLong.empty());
    }

    /** The events that the code tells apart. */
    @API(status = API.Status.INTERNAL)
    public enum Kind {
        LAUNCH,
        PLEDGE,
        UNPLEDGE,
        REFUND,
        NOTE,
        GOAL_REACHED,
        UPDATE,
        CANCEL,
        CLAIM,
        CLAIM_STAGES,
        LEAVE,
        ADD_TIER,
        CHOOSE_TIER,
        CLOSE_NOTICE,
        COMMENT,
        REVISE,
        CREATE,
        LIST_DONORS,
        ADMIT,
        CANCEL_ROUND,
        GIFT,
        REJECT,
        WITHHOLD,
        OTHER;

        // A history may have a million events.
        private static final Map<String, Kind> BY_TYPE = new ConcurrentHashMap<>();

        private static Kind of(String type) {
            return Stream.of(values())
                    .filter(kind -> kind.name().replace("_", "").equalsIgnoreCase(type))
                    .findFirst()
                    .orElse(OTHER);
        }
    }

    @API(status = API.Status.INTERNAL)
    public Kind kind() {
        return Kind.BY_TYPE.computeIfAbsent(type, Kind::of);
    }

    @API(status = API.Status.INTERNAL)
    public boolean isMatchedGift() {
        return kind() == Kind.GIFT && number.isEmpty();
    }

    /** Some events leave out what the campaign itself says. */
    Activity in(Campaign campaign) {
        if (kind() == Kind.CLAIM) {
            return with(campaign.beneficiary(), Optional.of(campaign.pledged()));
        }
        if (kind() == Kind.CLAIM_STAGES) {
            return with(campaign.beneficiary(), amount);
        }
        return account.isEmpty() && kind() != Kind.GOAL_REACHED ? with(campaign.creator(), amount) : this;
    }

    Activity in(Round round) {
        return switch (kind()) {
            case CREATE, LIST_DONORS, ADMIT, CANCEL_ROUND, REJECT, WITHHOLD -> with(round.organiser(), amount);
            default -> this;
        };
    }

    Activity with(Address who, Optional<Amount> howMuch) {
        return new Activity(type, project, Optional.of(who), howMuch, name, text, time, block, tx, number);
    }
}
