package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.SignedPermit;
import java.util.Optional;
import java.util.function.Function;

/**
 * A call that somebody wants to make.
 *
 * @param payment the tokens that the called contract will take, if any
 * @param explain turns the data of a revert into a sentence
 */
public record Intent(Call call, Optional<Payment> payment, Function<String, Refusal> explain) {
    /** With {@code dataWithPermit}, the same call in its form that carries a permit. */
    public record Payment(Address spender, Amount amount, Function<SignedPermit, String> dataWithPermit) {}

    public static Intent of(Call call, Function<String, Refusal> explain) {
        return new Intent(call, Optional.empty(), explain);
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
                        Call.of(contract, data), Optional.of(new Payment(contract, amount, dataWithPermit)), explain);
    }
}
