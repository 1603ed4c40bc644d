package groundswell.app.index;

import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.Optional;

/**
 * One thing that happened to a campaign.
 *
 * @param type the event's name in Solidity
 * @param account who acted, or for a claim who was paid
 * @param name the name that a backer gave with a note; otherwise empty
 * @param text an update or a backer's message, safe to show; otherwise empty
 */
public record Activity(
        String type,
        Optional<Address> account,
        Optional<Amount> amount,
        String name,
        String text,
        Instant time,
        long block,
        String tx) {}
