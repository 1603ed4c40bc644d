package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.SignedPermit;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A call that somebody wants to make.
 *
 * @param payment the tokens that the called contract will take, if any
 * @param explain turns the data of a revert into a sentence
 * @param renewal makes the call anew just before it is signed, if its data goes stale during a review
 * @param stableData see {@link #identifiedBy}
 */
public record Intent(
        Call call,
        Optional<Payment> payment,
        Function<String, Refusal> explain,
        Optional<Supplier<Call>> renewal,
        Optional<String> stableData) {
    /** With {@code dataWithPermit}, the same call in its form that carries a permit, if it has one. */
    public record Payment(Address spender, Amount amount, Optional<Function<SignedPermit, String>> dataWithPermit) {}

    public Intent(
            Call call, Optional<Payment> payment, Function<String, Refusal> explain, Optional<Supplier<Call>> renewal) {
        this(call, payment, explain, renewal, Optional.empty());
    }

    public static Intent of(Call call, Function<String, Refusal> explain) {
        return new Intent(call, Optional.empty(), explain, Optional.empty());
    }

    /** A call that names a time close to the present. Each one made must cost the same gas. */
    public static Intent renewed(Supplier<Call> call, Function<String, Refusal> explain) {
        return new Intent(call.get(), Optional.empty(), explain, Optional.of(call));
    }

    /** A call that pays a token to a contract that takes no permits. */
    public static Intent approving(Address contract, Amount amount, String data, Function<String, Refusal> explain) {
        Payment payment = new Payment(contract, amount, Optional.empty());
        return new Intent(Call.of(contract, data), Optional.of(payment), explain, Optional.empty());
    }

    /** A call that pays a contract: ETH is sent along, and a token is allowed to be taken. */
    public static Intent paying(
            Address contract,
            Amount amount,
            String data,
            Function<SignedPermit, String> dataWithPermit,
            Function<String, Refusal> explain) {
        return amount.asset().isEth()
                ? of(new Call(contract, amount.units(), data), explain)
                : new Intent(
                        Call.of(contract, data),
                        Optional.of(new Payment(contract, amount, Optional.of(dataWithPermit))),
                        explain,
                        Optional.empty());
    }

    /**
     * For a call whose data differs each time that it is asked for, such as one that ends 30 days from now. The journal
     * takes two calls for the same payment if their contract, their ETH and this text are equal.
     */
    public Intent identifiedBy(String stableCallData) {
        return new Intent(call, payment, explain, renewal, Optional.of(stableCallData));
    }

    String purpose() {
        return Plan.purposeOf(new Call(call.to(), call.value(), stableData.orElse(call.data())));
    }
}
