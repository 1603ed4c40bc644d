package groundswell.app.index;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Round;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * One thing that happened to a campaign or in a round.
 *
 * @param type the event's name in Solidity
 * @param project the number of the round's project that it concerns, if any
 * @param account who acted, or for a claim who was paid
 * @param amount for a round's {@code Finalize} the sum of the matches, and for a {@code Payout} gifts and match
 * @param name the name that a backer gave with a note; otherwise empty
 * @param text an update or a backer's message, safe to show; otherwise empty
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
        String tx) {

    /** Some events leave out what the campaign itself says. */
    Activity in(Campaign campaign) {
        if (type.equals("Claim")) {
            return with(campaign.beneficiary(), Optional.of(campaign.pledged()));
        }
        return account.isEmpty() && !type.equals("GoalReached") ? with(campaign.creator(), amount) : this;
    }

    Activity in(Round round) {
        return switch (type) {
            case "Create", "ListDonors", "Admit", "CancelRound" -> with(round.organiser(), amount);
            default -> this;
        };
    }

    Activity with(Address who, Optional<Amount> howMuch) {
        return new Activity(type, project, Optional.of(who), howMuch, name, text, time, block, tx);
    }
}
