package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;

/**
 * Why a gift adds no match as the round stands.
 *
 * @param secondDonorAdds for a first or only donor, the match once one more donor gives as much; otherwise zero
 */
public record NoMatch(Reason reason, Amount secondDonorAdds) {
    public enum Reason {
        /** Finalized or cancelled. */
        ROUND_OVER,
        NOT_LISTED,
        EMPTY_POOL,
        /** No matched donor has given to the project yet. */
        FIRST_DONOR,
        /** The viewer has given to it, and no other matched donor has. */
        ONLY_DONOR,
        AT_CAP,
        /** The project already has all that other projects' caps leave of the pool. */
        HAS_ALL,
        /** The basket's other gifts draw as much of the pool away as this one brings. */
        OUTWEIGHED,
        /** It would add less than one base unit. */
        TOO_SMALL,
        NOT_ATTESTED,
        /** The viewer's first gift had no attestation. */
        GAVE_UNATTESTED;

        /** For a viewer whom the round does not match. */
        public static Reason whyUnmatched(Round round) {
            if (!round.options().hasAttester()) {
                return NOT_LISTED;
            }
            return round.given().isZero() ? NOT_ATTESTED : GAVE_UNATTESTED;
        }
    }

    public String sentence() {
        return Words.text("noMatch", reason, Words.amounts().brief(secondDonorAdds));
    }
}
