package groundswell.wallet.tx;

import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.tx.Plan.Route;
import groundswell.wallet.tx.Plan.Simulation;
import java.util.List;
import java.util.Optional;

/** Finds out whether a faster copy of a waiting transaction would succeed now. It signs nothing. */
final class SpeedUpCheck {
    private final Node node;
    private final Tracker tracker;
    private final TransactionSubmitter submitter;

    SpeedUpCheck(Node node, Tracker tracker, TransactionSubmitter submitter) {
        this.node = node;
        this.tracker = tracker;
        this.submitter = submitter;
    }

    /** The copy, with the gas that it needs by now. Throws a {@link Refusal} if it should not be sent. */
    Route simulate(Transaction waiting) {
        submitter.refuseIfRepeated(submitter.requireReplaceable(waiting));
        try {
            return route(waiting);
        } catch (Refusal wouldFail) {
            // The cause may be that the original has just gone through.
            submitter.requireReplaceable(waiting);
            throw wouldFail;
        }
    }

    private Route route(Transaction waiting) {
        if (CarriedPermit.isExpiring(waiting, node)) {
            throw new SpeedUpRefusal(Sentences.refusal("PermitExpired"));
        }
        UnsignedTransaction old = UnsignedTransaction.decode(waiting.signed());
        Call call = old.call();
        Planner.requireEthLeft(node.balance(waiting.from()), call);
        boolean isNext = node.minedCount(waiting.from()) >= waiting.nonce();
        long gas;
        try {
            gas = node.estimateGasOnHead(waiting.from(), call);
        } catch (Reverted reverted) {
            String reason = tracker.explain(call, reverted);
            throw isNext
                    ? new SpeedUpRefusal(Sentences.refusal("WouldFail", reason))
                    : Sentences.refusal("WouldFail.behind", reason);
        }
        Step step = new Step(Step.Kind.ACT, call, gas).withLimitAtLeast(old.gasLimit());
        return new Route(List.of(step), Optional.empty(), isNext ? Simulation.WHOLE : Simulation.WITHOUT_EARLIER);
    }
}
