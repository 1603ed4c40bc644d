package groundswell.app.funding;

import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import java.util.List;
import java.util.Optional;

/**
 * What a basket would do to the matches if it were the round's next transaction.
 *
 * @param total the sum of the gifts
 * @param added all that matches would rise by
 * @param taken all that other matches would fall by; the rest of {@code added} is pool that was unspent
 */
public record Preview(List<Gift> gifts, Amount total, Amount added, Amount taken) {
    /**
     * One gift of the basket.
     *
     * @param match the project's match after the whole basket
     * @param adds how much more that is than now
     * @param noMatch present exactly when {@code adds} is zero
     */
    public record Gift(Project project, Amount amount, Amount match, Amount adds, Optional<NoMatch> noMatch) {
        /** The gift, its project, and what it adds or why it adds nothing. */
        public String sentence() {
            String effect = noMatch.map(NoMatch::sentence)
                    .orElseGet(() -> Words.text("gift.adds", Words.amounts().brief(adds)));
            return Words.text("gift.sentence", amount, project.title(), effect);
        }
    }

    public Optional<Gift> giftTo(long project) {
        return gifts.stream().filter(gift -> gift.project().number() == project).findFirst();
    }
}
