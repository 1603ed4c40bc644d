package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.Reverted;
import groundswell.wallet.token.PermitDomain;
import groundswell.wallet.token.SignedPermit;
import groundswell.wallet.token.Tokens;
import groundswell.wallet.tx.Plan.Route;
import groundswell.wallet.tx.Plan.Simulation;
import groundswell.wallet.tx.Step.Kind;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.web3j.crypto.Hash;

/** Works out which transactions an intent takes, and simulates them. It signs nothing. */
public final class Planner {
    private static final long TRANSFER_GAS = 21_000;

    // Bounds for steps that a node cannot simulate in advance. Unused gas is not paid for.
    private static final long UNSIMULATED_APPROVAL_GAS = 70_000;
    private static final long UNSIMULATED_CALL_GAS = 150_000;
    private static final long UNSIMULATED_GAS_PER_BYTE = 800;
    // The L1 data fee goes by compressed size, and hashes compress as badly as a real signature.
    private static final SignedPermit SPECIMEN_PERMIT =
            new SignedPermit(Instant.parse("2100-01-01T01:01:01Z"), 27, Hash.sha3String("r"), Hash.sha3String("s"));

    private final Node node;
    private final Tokens tokens;
    private final FeeOracle oracle;
    private final long chainId;

    public Planner(Node node, long chainId) {
        this.node = node;
        this.tokens = new Tokens(node);
        this.oracle = new FeeOracle(node);
        this.chainId = chainId;
    }

    /** Throws a {@link Refusal} if the intent would fail, or the account cannot pay for it. */
    public Plan plan(Address from, Intent intent) {
        Amount balance = node.balance(from);
        requireEthLeft(balance, intent.call());
        Plan plan;
        try {
            Route route = route(from, intent);
            Fees fees = Fees.current(node);
            plan = new Plan(from, intent, route, fees, dataFees(intent, route.steps(), fees));
        } catch (Reverted reverted) {
            throw intent.explain().apply(reverted.data());
        }
        return affordable(plan, balance);
    }

    /** The same call with the same nonce, at a price above that of all its rivals. */
    Plan speedUp(Transaction waiting, List<Transaction> rivals, Route copy) {
        return replacing(waiting, rivals, copy, waiting.purpose());
    }

    /** A payment of nothing to oneself, which uses up the nonce. */
    Plan cancel(Transaction waiting, List<Transaction> rivals) {
        Step nothing = new Step(Kind.ACT, Call.of(waiting.from(), "0x"), TRANSFER_GAS);
        Route route = new Route(List.of(nothing), Optional.empty(), Simulation.NONE);
        return replacing(waiting, rivals, route, Transaction.CANCELLING);
    }

    private Plan replacing(Transaction waiting, List<Transaction> rivals, Route route, String purpose) {
        Fees fees = Fees.current(node);
        for (Transaction rival : rivals) {
            fees = fees.outbidding(UnsignedTransaction.decode(rival.signed()).fees());
        }
        Intent intent = Intent.of(
                route.steps().get(0).call(), data -> new Refusal("Reverted", Sentences.text("journal.turnedDown")));
        Plan plan = new Plan(
                waiting.from(),
                intent,
                route,
                fees,
                dataFees(intent, route.steps(), fees),
                Optional.of(waiting),
                purpose);
        return affordable(plan, node.balance(waiting.from()));
    }

    /** Nodes report this in many ways, none of them clear, so it is not left to the simulation. */
    static void requireEthLeft(Amount balance, Call call) {
        if (!balance.exceeds(Asset.ETH.units(call.value()))) {
            throw Sentences.refusal("NoEthForFee", balance);
        }
    }

    private static Plan affordable(Plan plan, Amount balance) {
        Amount needed =
                plan.highestFee().plus(Asset.ETH.units(plan.intent.call().value()));
        if (needed.exceeds(balance)) {
            throw Sentences.refusal("NoEthForFee.needs", balance, needed);
        }
        return plan;
    }

    private List<DataFee> dataFees(Intent intent, List<Step> steps, Fees fees) {
        if (!oracle.exists()) {
            return Collections.nCopies(steps.size(), DataFee.NONE);
        }
        return steps.stream()
                .map(step -> new UnsignedTransaction(chainId, asSent(intent, step), step.gasLimit(), fees))
                .map(transaction -> oracle.quote(transaction.specimen()))
                .toList();
    }

    private static Call asSent(Intent intent, Step step) {
        if (step.kind() != Kind.ACT_WITH_PERMIT) {
            return step.call();
        }
        Intent.Payment payment = intent.payment().orElseThrow();
        return Call.of(payment.spender(), payment.dataWithPermit().orElseThrow().apply(SPECIMEN_PERMIT));
    }

    private Route route(Address from, Intent intent) {
        Call call = intent.call();
        if (intent.payment().isPresent()) {
            Intent.Payment payment = intent.payment().get();
            Amount allowed = tokens.allowance(payment.amount().asset(), from, payment.spender());
            if (payment.amount().exceeds(allowed)) {
                return routeWithAllowance(from, call, payment, allowed);
            }
        }
        return new Route(
                List.of(new Step(Kind.ACT, call, node.estimateGas(from, call))), Optional.empty(), Simulation.WHOLE);
    }

    private Route routeWithAllowance(Address from, Call call, Intent.Payment payment, Amount allowed) {
        Asset asset = payment.amount().asset();
        Call approve = Tokens.approve(payment.spender(), payment.amount());
        List<Step> steps = new ArrayList<>();
        if (!allowed.isZero() && reverts(from, approve)) {
            steps.add(new Step(
                    Kind.CLEAR_ALLOWANCE, Tokens.approve(payment.spender(), asset.zero()), UNSIMULATED_APPROVAL_GAS));
        }
        steps.add(new Step(Kind.APPROVE, approve, UNSIMULATED_APPROVAL_GAS));
        steps.add(new Step(Kind.ACT, call, UNSIMULATED_CALL_GAS + call.data().length() / 2 * UNSIMULATED_GAS_PER_BYTE));
        Optional<List<Step>> rehearsed = rehearse(from, steps);
        List<Step> approving = rehearsed.orElse(List.copyOf(steps));
        Simulation simulation = rehearsed.isPresent() ? Simulation.WHOLE : Simulation.ALL_BUT_LAST;

        // Tokens check the permit of an account that has code by asking that code, which may not know how to answer.
        Optional<PermitDomain> permit =
                payment.dataWithPermit().isPresent() && node.code(from).equals("0x")
                        ? tokens.permitDomain(asset, chainId)
                        : Optional.empty();
        if (permit.isEmpty()) {
            return new Route(approving, permit, simulation);
        }
        // A permit cannot be simulated before it is signed. The approval stands in for it, in effect and in gas.
        long gas = approving.stream().mapToLong(Step::gas).sum();
        return new Route(List.of(new Step(Kind.ACT_WITH_PERMIT, call, gas)), permit, simulation);
    }

    private Optional<List<Step>> rehearse(Address from, List<Step> steps) {
        try {
            List<Long> gas = node.rehearse(from, steps.stream().map(Step::call).toList());
            return Optional.of(IntStream.range(0, steps.size())
                    .mapToObj(i -> new Step(steps.get(i).kind(), steps.get(i).call(), gas.get(i)))
                    .toList());
        } catch (NodeRejection unsupported) {
            return Optional.empty();
        }
    }

    private boolean reverts(Address from, Call call) {
        try {
            node.estimateGas(from, call);
            return false;
        } catch (Reverted reverted) {
            return true;
        }
    }
}
