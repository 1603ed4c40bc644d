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

    final Intent intent;
    final Fees fees;
    final Optional<PermitDomain> permit;
    final Optional<Transaction> replaces;
    final String purpose;
    final AtomicBoolean started = new AtomicBoolean();

    private final Address from;
    private final List<Step> steps;
    private final List<DataFee> dataFees;
    private final boolean fullySimulated;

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
        this.fullySimulated = route.fullySimulated();
        this.fees = fees;
        this.dataFees = dataFees;
    }

    record Route(List<Step> steps, Optional<PermitDomain> permit, boolean fullySimulated) {}

    public Address from() {
        return from;
    }

    public List<Step> steps() {
        return steps;
    }

    /**
     * False if the node could not simulate the last step before its allowance exists. Every step is simulated again
     * just before it is signed.
     */
    public boolean fullySimulated() {
        return fullySimulated;
    }

    /** For all steps, with the L1 data fee where the chain has one. So is {@link #highestFee}. */
    public Amount likelyFee() {
        return cost(steps.stream().mapToLong(Step::gas).sum(), fees.likely(), DataFee::likely);
    }

    public Amount highestFee() {
        return cost(steps.stream().mapToLong(Step::gasLimit).sum(), fees.max(), DataFee::highest);
    }

    /** Whether it takes the nonce of a waiting transaction. That one would be in the way of a simulation, so there is none. */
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
