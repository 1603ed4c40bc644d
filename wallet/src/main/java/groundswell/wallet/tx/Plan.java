package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.PermitDomain;
import java.math.BigInteger;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.web3j.crypto.Hash;

/** Everything that will be signed for one intent, simulated and priced. It can be carried out once. */
public final class Plan {
    public static final Duration PERMIT_LIFETIME = Duration.ofMinutes(20);

    /** What was tried on the node, and succeeded there. */
    public enum Simulation {
        WHOLE,
        /** The node cannot try the last step before its allowance exists. */
        ALL_BUT_LAST,
        /** A faster copy, tried without the account's earlier transactions, which are waiting too. */
        WITHOUT_EARLIER,
        /** A cancellation, which uses up its nonce whatever it does. */
        NONE
    }

    final Intent intent;
    final Fees fees;
    final Optional<PermitDomain> permit;
    final Optional<Transaction> replaces;
    final String purpose;
    final AtomicBoolean started = new AtomicBoolean();

    private final Address from;
    private final List<Step> steps;
    private final List<DataFee> dataFees;
    private final Simulation simulation;

    Plan(Address from, Intent intent, Route route, Fees fees, List<DataFee> dataFees) {
        this(from, intent, route, fees, dataFees, Optional.empty(), intent.purpose());
    }

    Plan(
            Address from,
            Intent intent,
            Route route,
            Fees fees,
            List<DataFee> dataFees,
            Optional<Transaction> replaces,
            String purpose) {
        this.replaces = replaces;
        this.purpose = purpose;
        this.from = from;
        this.intent = intent;
        this.steps = route.steps();
        this.permit = route.permit();
        this.simulation = route.simulation();
        this.fees = fees;
        this.dataFees = dataFees;
    }

    record Route(List<Step> steps, Optional<PermitDomain> permit, Simulation simulation) {}

    public Address from() {
        return from;
    }

    public List<Step> steps() {
        return steps;
    }

    /** Every step but a cancellation is simulated again just before it is signed. */
    public Simulation simulation() {
        return simulation;
    }

    public boolean fullySimulated() {
        return simulation == Simulation.WHOLE;
    }

    /** For all steps, with the L1 data fee where the chain has one. So is {@link #highestFee}. */
    public Amount likelyFee() {
        return cost(steps.stream().mapToLong(Step::gas).sum(), fees.likely(), DataFee::likely);
    }

    public Amount highestFee() {
        return cost(steps.stream().mapToLong(Step::gasLimit).sum(), fees.max(), DataFee::highest);
    }

    /** Whether it takes the nonce of a waiting transaction. */
    public boolean isReplacement() {
        return replaces.isPresent();
    }

    static String purposeOf(Call call) {
        return Hash.sha3String(call.to() + " " + call.value() + " " + call.data());
    }

    DataFee dataFee(Step step) {
        return dataFees.get(steps.indexOf(step));
    }

    private Amount cost(long gas, BigInteger price, Function<DataFee, BigInteger> dataFee) {
        return Asset.ETH.units(
                dataFees.stream().map(dataFee).reduce(price.multiply(BigInteger.valueOf(gas)), BigInteger::add));
    }
}
