package groundswell.app.funding;

import groundswell.contracts.Cover;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.RoundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.List;
import java.util.Optional;

/**
 * A round that is not created yet.
 *
 * @param start empty for as soon as it is mined
 * @param cap in millionths of the pool, or {@link Matching#NO_CAP}
 * @param minGift zero for none
 * @param donors all whose gifts attract a match; empty for everybody
 */
public record RoundDraft(
        String title,
        String story,
        Cover cover,
        Optional<Instant> start,
        Instant end,
        Formula formula,
        int cap,
        Amount minGift,
        List<Address> donors,
        RoundOptions options) {
    public RoundDraft(
            String title,
            String story,
            Cover cover,
            Optional<Instant> start,
            Instant end,
            Formula formula,
            int cap,
            Amount minGift,
            List<Address> donors) {
        this(title, story, cover, start, end, formula, cap, minGift, donors, RoundOptions.NONE);
    }

    public RoundDraft with(RoundOptions chosen) {
        return new RoundDraft(title, story, cover, start, end, formula, cap, minGift, donors, chosen);
    }
}
