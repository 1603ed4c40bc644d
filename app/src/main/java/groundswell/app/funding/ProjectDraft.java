package groundswell.app.funding;

import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import java.util.Optional;

/**
 * An application that is not sent yet.
 *
 * @param payout empty for the applicant
 */
public record ProjectDraft(String title, String story, Cover cover, Optional<Address> payout) {
    /** A project that pays its applicant, and has no story or cover. */
    public static ProjectDraft plain(String title) {
        return new ProjectDraft(title, "", Cover.NONE, Optional.empty());
    }
}
