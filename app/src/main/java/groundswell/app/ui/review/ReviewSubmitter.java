package groundswell.app.ui.review;

import groundswell.app.funding.BalanceChange;
import groundswell.app.funding.Proposal;
import groundswell.app.session.Session;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import groundswell.wallet.Signer;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.tx.Plan;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;

/**
 * Prepares a review, and has it signed and sent.
 *
 * @param journalled runs after each transaction has left
 * @param catchUp blocks until the window shows what they did
 */
record ReviewSubmitter(Session session, Supplier<List<Proposal>> proposer, Runnable journalled, Runnable catchUp)
        implements ReviewViewModel.Submitter {
    @Override
    public Review prepare() {
        List<Proposal> proposals = proposer.get();
        if (proposals.isEmpty()) {
            throw Words.refusal("NothingToCollect");
        }
        Plan first = proposals.get(0).plan();
        session.accounts().requireKey(first.from());
        proposals.forEach(proposal -> session.chain().sender().requireNew(proposal.plan()));
        List<String> steps = proposals.stream()
                .flatMap(proposal -> proposal.plan().steps().stream().map(proposal::describe))
                .toList();
        return new Review(
                proposals,
                first.from(),
                steps,
                first.isReplacement()
                        ? List.of()
                        : BalanceChange.of(session.chain().tokens(), proposals));
    }

    /** One that fails does not hold up the others, unless the node is at fault. */
    @Override
    public void send(Review review, Signer signer, Runnable sent, List<Receipt> receipts) {
        List<String> problems = new ArrayList<>();
        AtomicBoolean anySent = new AtomicBoolean();
        try {
            for (Proposal proposal : review.proposals()) {
                try {
                    receipts.add(proposal.send(session.chain().sender(), signer, (step, tx) -> {
                        anySent.set(true);
                        sent.run();
                        journalled.run();
                    }));
                } catch (Failure failure) {
                    if (review.isSingle()) {
                        throw failure;
                    }
                    problems.add(Words.text("review.several.problem", proposal.title(), failure.getMessage()));
                    if (failure instanceof NodeFailure || failure.kind() == Failure.Kind.NO_RECEIPT) {
                        break;
                    }
                }
            }
        } finally {
            receipts.forEach(session::makeDurable);
            if (anySent.get()) {
                catchUp.run();
            }
        }
        if (!problems.isEmpty()) {
            throw Words.failure(
                    "PartlyDone", receipts.size(), review.proposals().size(), String.join("\n", problems));
        }
    }

    @Override
    public void told(Receipt receipt) {
        session.chain().tracker().told(receipt.tx());
    }
}
