package groundswell.wallet.tx;

import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Block;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Patience;
import groundswell.wallet.node.Receipt;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.token.SignedPermit;
import groundswell.wallet.token.Tokens;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/** Signs a reviewed plan, journals and sends it, and follows each transaction to its receipt. */
public final class Sender {
    private static final Duration ALLOWANCE_PATIENCE = Duration.ofSeconds(20);

    private final Node node;
    private final Tokens tokens;
    private final long chainId;
    private final FeeOracle oracle;
    private final Tracker tracker;
    private final TransactionSubmitter submitter;
    private final Planner planner;
    private final SpeedUpCheck speedUps;
    private final ExternalSender external;

    public Sender(Node node, long chainId, Tracker tracker) {
        this.node = node;
        this.tokens = new Tokens(node);
        this.chainId = chainId;
        this.oracle = new FeeOracle(node);
        this.tracker = tracker;
        this.submitter = new TransactionSubmitter(node, tracker);
        this.planner = new Planner(node, chainId);
        this.speedUps = new SpeedUpCheck(node, tracker, submitter);
        this.external = new ExternalSender(node, tracker, submitter);
    }

    /** Simulates it first, and throws a {@link SpeedUpRefusal} if it can only be cancelled. So may sending it. */
    public Plan planSpeedUp(Transaction waiting) {
        requireSignedHere(waiting);
        if (waiting.isCancellation()) {
            return planCancel(waiting);
        }
        Plan.Route copy = speedUps.simulate(waiting);
        return planner.speedUp(waiting, rivalsOf(waiting), copy);
    }

    public Plan planCancel(Transaction waiting) {
        requireSignedHere(waiting);
        return planner.cancel(submitter.requireReplaceable(waiting), rivalsOf(waiting));
    }

    /** Refuses a plan whose payment is under way, or went through without the person having been told. */
    public void requireNew(Plan plan) {
        if (!plan.isReplacement()) {
            submitter.refuseTwin(plan.from(), plan.purpose);
        }
    }

    /** If a process that has died since was making this very payment, follows that to its receipt. It signs nothing. */
    public Optional<Receipt> resume(Plan plan, Progress progress) {
        if (plan.isReplacement()) {
            return Optional.empty();
        }
        return submitter
                .twin(plan.from(), plan.purpose)
                .filter(twin -> twin.reporter().isMissing() && twin.fate().state() != Fate.State.UNKNOWN)
                .map(twin -> {
                    progress.sent(plan.steps().get(plan.steps().size() - 1), twin.hash());
                    return twin.isExternal()
                            ? external.resume(plan, twin)
                            : succeeded(
                                    plan,
                                    UnsignedTransaction.decode(twin.signed()).call(),
                                    twin);
                });
    }

    /** For sample accounts, whose transactions need no title, and of which nobody has to be told. */
    public Receipt send(Plan plan, Signer signer, Progress progress) {
        Receipt receipt = send(plan, signer, step -> "", progress);
        tracker.told(receipt.tx());
        return receipt;
    }

    /**
     * Gives the receipt of the plan's last step. Once the person has seen it, call {@link Tracker#told}.
     *
     * @throws Refusal only if nothing was sent
     */
    public Receipt send(Plan plan, Signer signer, Function<Step, String> titles, Progress progress) {
        if (!signer.address().equals(plan.from())) {
            throw Sentences.refusal("WrongAccount");
        }
        long actual = node.chainId();
        if (actual != chainId) {
            throw Sentences.refusal("WrongChain.changed", Long.toString(actual), Long.toString(chainId));
        }
        if (plan.started.getAndSet(true)) {
            throw Sentences.refusal("AlreadySent.confirmed");
        }
        requireNew(plan);
        Optional<Transaction> samePayment =
                plan.replaces.filter(old -> old.purpose().equals(plan.purpose));
        Optional<Receipt> last = Optional.empty();
        for (Step step : plan.steps()) {
            try {
                String title = samePayment.map(Transaction::title).orElseGet(() -> titles.apply(step));
                last = Optional.of(
                        signer instanceof ExternalSigner wallet
                                ? askWallet(plan, step, wallet, titles, progress)
                                : carryOut(plan, step, signer, title, progress));
            } catch (Refusal | NodeFailure unsent) {
                // Once a transaction may have left, no failure is of these two kinds.
                throw last.isEmpty() ? unsent : onlyApproved(unsent);
            }
        }
        return last.orElseThrow();
    }

    private Receipt carryOut(Plan plan, Step step, Signer signer, String title, Progress progress) {
        Call call = step.kind() == Step.Kind.ACT_WITH_PERMIT
                ? withPermit(plan, signer)
                : plan.intent.renewal().map(Supplier::get).orElse(step.call());
        // The chain may have moved on during the review.
        Fees fees = plan.fees;
        UnsignedTransaction transaction = new UnsignedTransaction(chainId, call, step.gasLimit(), fees);
        DataFee reviewed = plan.dataFee(step);
        BigInteger highestFee =
                fees.max().multiply(BigInteger.valueOf(step.gasLimit())).add(reviewed.highest());
        Amount needed = Asset.ETH.units(highestFee.add(call.value()));
        Amount balance = node.balance(plan.from());
        if (needed.exceeds(balance)) {
            throw Sentences.refusal("NoEthForFee.needs", balance, needed);
        }
        Block head = node.head();
        if (head.baseFee().compareTo(fees.max()) > 0
                || gasNeeded(plan, step, call) > step.gasLimit()
                || outgrew(reviewed, transaction)) {
            throw Sentences.refusal("Outdated");
        }
        String purpose = step.kind().isAllowance() ? Plan.purposeOf(call) : plan.purpose;
        Transaction sent = submitter.send(
                transaction,
                signer,
                new TransactionSubmitter.Label(title, purpose, step.kind().isAllowance(), plan.replaces),
                head.number());
        progress.sent(step, sent.hash());
        Receipt receipt = succeeded(plan, call, sent);
        if (step.kind().isAllowance()) {
            tracker.told(receipt.tx());
            awaitAllowance(plan, step);
        }
        return receipt;
    }

    private Receipt askWallet(
            Plan plan, Step step, ExternalSigner wallet, Function<Step, String> titles, Progress progress) {
        String title = titles.apply(step);
        if (step.kind() == Step.Kind.ACT_WITH_PERMIT) {
            Optional<Call> permitted = external.withPermit(plan, wallet, title);
            return permitted.isPresent()
                    ? external.send(plan, simulated(plan, Step.Kind.ACT, permitted.get()), wallet, title, progress)
                    : approveInstead(plan, wallet, titles, progress);
        }
        Call call = plan.intent.renewal().map(Supplier::get).orElse(step.call());
        Step ready = new Step(step.kind(), call, gasNeeded(plan, step, call));
        Receipt receipt = external.send(plan, ready, wallet, title, progress);
        if (step.kind().isAllowance()) {
            tracker.told(receipt.tx());
            awaitAllowance(plan, step);
        }
        return receipt;
    }

    /** It allows the same exact amount as the permit that was reviewed. */
    private Receipt approveInstead(Plan plan, ExternalSigner wallet, Function<Step, String> titles, Progress progress) {
        Intent.Payment payment = plan.intent.payment().orElseThrow();
        askWallet(
                plan,
                simulated(plan, Step.Kind.APPROVE, Tokens.approve(payment.spender(), payment.amount())),
                wallet,
                titles,
                Progress.UNWATCHED);
        try {
            return askWallet(plan, new Step(Step.Kind.ACT, plan.intent.call(), 0), wallet, titles, progress);
        } catch (Refusal | NodeFailure unsent) {
            throw onlyApproved(unsent);
        }
    }

    private Step simulated(Plan plan, Step.Kind kind, Call call) {
        return new Step(kind, call, simulate(plan, call));
    }

    private static Failure onlyApproved(Failure unsent) {
        return new Failure(unsent.name(), Sentences.text("journal.onlyApproved", unsent.getMessage()));
    }

    private static void requireSignedHere(Transaction waiting) {
        if (waiting.isExternal()) {
            throw Sentences.refusal("InBrowserWallet.waiting");
        }
    }

    private Receipt succeeded(Plan plan, Call call, Transaction sent) {
        Receipt receipt = submitter.follow(sent);
        if (!receipt.succeeded()) {
            tracker.told(receipt.tx());
            throw tracker.failedInBlock(plan, call, receipt.block());
        }
        return receipt;
    }

    private List<Transaction> rivalsOf(Transaction waiting) {
        return tracker.journal().rivals(waiting.from(), waiting.nonce());
    }

    private Call withPermit(Plan plan, Signer signer) {
        Intent.Payment payment = plan.intent.payment().orElseThrow();
        Amount amount = payment.amount();
        SignedPermit permit = plan.permit
                .orElseThrow()
                .sign(
                        signer,
                        payment.spender(),
                        amount.units(),
                        tokens.permitNonce(amount.asset(), plan.from()),
                        node.now().plus(Plan.PERMIT_LIFETIME));
        return Call.of(payment.spender(), payment.dataWithPermit().orElseThrow().apply(permit));
    }

    private long simulate(Plan plan, Call call) {
        try {
            return node.estimateGas(plan.from(), call);
        } catch (Reverted reverted) {
            throw plan.intent.explain().apply(reverted.data());
        }
    }

    private long gasNeeded(Plan plan, Step step, Call call) {
        if (plan.simulation() == Plan.Simulation.NONE) {
            return step.gas();
        }
        if (plan.replaces.isPresent()) {
            return speedUps.simulate(plan.replaces.get()).steps().get(0).gas();
        }
        if (step.equals(plan.steps().get(0))) {
            return simulate(plan, call);
        }
        // Even after one node has shown an approval, the next may lack it and revert the step that needs it.
        return Patience.await(Tracker.LAG_PATIENCE, () -> {
                    try {
                        return Optional.of(node.estimateGas(plan.from(), call));
                    } catch (Reverted perhapsLagging) {
                        return Optional.empty();
                    }
                })
                .orElseGet(() -> simulate(plan, call));
    }

    private boolean outgrew(DataFee reviewed, UnsignedTransaction transaction) {
        return !reviewed.equals(DataFee.NONE)
                && oracle.quote(transaction.specimen()).likely().compareTo(reviewed.highest()) > 0;
    }

    /** Behind a load balancer, the next node asked may not have the approval's block yet. */
    private void awaitAllowance(Plan plan, Step step) {
        Intent.Payment payment = plan.intent.payment().orElseThrow();
        Amount wanted = step.kind() == Step.Kind.APPROVE
                ? payment.amount()
                : payment.amount().asset().zero();
        Optional<Amount> seen = Patience.await(
                ALLOWANCE_PATIENCE,
                () -> Optional.of(tokens.allowance(wanted.asset(), plan.from(), payment.spender()))
                        .filter(wanted::equals));
        if (seen.isEmpty()) {
            throw Sentences.failure("NotApproved");
        }
    }
}
