package groundswell.app.funding;

import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.Optional;

/**
 * A campaign that is not launched yet.
 *
 * @param start empty for as soon as it is mined
 * @param beneficiary empty for the creator
 */
public record Draft(
        String title,
        String story,
        Cover cover,
        Amount goal,
        Optional<Instant> start,
        Instant end,
        Optional<Address> beneficiary,
        boolean keepWhatYouRaise,
        boolean mayCloseEarly,
        DraftOptions options) {

    /** With none of version 2's options. */
    public Draft(
            String title,
            String story,
            Cover cover,
            Amount goal,
            Optional<Instant> start,
            Instant end,
            Optional<Address> beneficiary,
            boolean keepWhatYouRaise,
            boolean mayCloseEarly) {
        this(title, story, cover, goal, start, end, beneficiary, keepWhatYouRaise, mayCloseEarly, DraftOptions.NONE);
    }

    public Draft with(DraftOptions chosen) {
        return new Draft(title, story, cover, goal, start, end, beneficiary, keepWhatYouRaise, mayCloseEarly, chosen);
    }

    /** An all-or-nothing campaign that starts at once, pays its creator, and has no story or cover. */
    public static Draft plain(String title, Amount goal, Instant end) {
        return new Draft(title, "", Cover.NONE, goal, Optional.empty(), end, Optional.empty(), false, false);
    }
}
