package groundswell.wallet.node;

import groundswell.wallet.Address;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import org.web3j.protocol.core.methods.request.Transaction;

/**
 * What a transaction does, apart from who signs it and at what price.
 *
 * @param to null to deploy {@code data}
 * @param value the wei sent along
 */
public record Call(@Nullable Address to, BigInteger value, String data) {
    public static Call of(Address to, String data) {
        return new Call(to, BigInteger.ZERO, data);
    }

    public static Call deploying(String creationCode) {
        return new Call(null, BigInteger.ZERO, creationCode);
    }

    Transaction from(Address sender) {
        return Transaction.createEthCallTransaction(sender.hex(), to == null ? null : to.hex(), data, value);
    }
}
