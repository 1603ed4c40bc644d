package groundswell.app.ui.review;

import groundswell.app.funding.BalanceChange;
import groundswell.app.funding.Proposal;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.List;

/**
 * What one yes will sign.
 *
 * @param proposals one at least, all for the {@code signer}
 * @param steps each transaction in words, in the order of signing
 */
record Review(List<Proposal> proposals, Address signer, List<String> steps, List<BalanceChange> changes) {
    boolean isSingle() {
        return proposals.size() == 1;
    }

    String title() {
        return isSingle() ? proposals.get(0).title() : Words.text("review.several", proposals.size());
    }

    String done() {
        return isSingle() ? proposals.get(0).done() : Words.text("review.several.done", proposals.size());
    }
}
