package groundswell.app.ui.review;

import groundswell.app.funding.BalanceChange;
import groundswell.app.funding.Chain;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Session;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Signer;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Progress;
import java.util.ArrayList;
import java.util.List;

/** What one yes will sign. The proposals are for one account, and there is one at least. */
record Review(List<Proposal> proposals, List<BalanceChange> changes) {
    /** Blocks. */
    static Review of(Session session, List<Proposal> proposals) {
        if (proposals.isEmpty()) {
            throw Words.refusal("NothingToCollect");
        }
        session.accounts().requireKey(proposals.get(0).plan().from());
        proposals.forEach(proposal -> session.chain().sender().requireNew(proposal.plan()));
        boolean replaces = proposals.get(0).plan().isReplacement();
        return new Review(
                proposals,
                replaces ? List.of() : BalanceChange.of(session.chain().tokens(), proposals));
    }

    Address signer() {
        return proposals.get(0).plan().from();
    }

    boolean isSingle() {
        return proposals.size() == 1;
    }

    String title() {
        return isSingle() ? proposals.get(0).title() : Words.text("review.several", proposals.size());
    }

    String done() {
        return isSingle() ? proposals.get(0).done() : Words.text("review.several.done", proposals.size());
    }

    /** Each transaction in words, in the order of signing. */
    List<String> steps() {
        return proposals.stream()
                .flatMap(proposal -> proposal.plan().steps().stream().map(proposal::describe))
                .toList();
    }

    /** Blocks, and adds each receipt to the list. One that fails does not hold up the others, unless the node is at fault. */
    void send(Chain chain, Signer signer, Progress progress, List<Receipt> receipts) {
        List<String> problems = new ArrayList<>();
        for (Proposal proposal : proposals) {
            try {
                receipts.add(proposal.send(chain.sender(), signer, progress));
            } catch (Failure failure) {
                if (isSingle()) {
                    throw failure;
                }
                problems.add(Words.text("review.several.problem", proposal.title(), failure.getMessage()));
                if (failure instanceof NodeFailure || failure.kind() == Failure.Kind.NO_RECEIPT) {
                    break;
                }
            }
        }
        if (!problems.isEmpty()) {
            throw Words.failure("PartlyDone", receipts.size(), proposals.size(), String.join("\n", problems));
        }
    }
}
