package groundswell.app.testing;

import groundswell.testing.CompiledContract;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import java.util.List;
import org.web3j.crypto.Hash;

/** The quirks of {@code OddToken.sol}, in its order. Each token has six decimals and a faucet without a limit. */
public enum OddToken {
    NO_PERMIT,
    /** Changes an allowance only from or to zero. */
    ZERO_FIRST,
    /** The same, and it refuses with an invalid opcode, as the oldest tokens do. */
    ZERO_FIRST_WITHOUT_REVERT,
    /** Has neither {@code eip712Domain()} nor {@code version()}. */
    PERMIT_VERSION_TWO,
    /** Its permits are for another chain. */
    FOREIGN_DOMAIN,
    /** Has a valid domain and nonces, and accepts no permit. */
    DOMAIN_WITHOUT_PERMIT,
    /** Burns 1% of each transfer. */
    FEE,
    RETURNS_FALSE,
    BLOCKING;

    public Asset deploy(TestChain on) {
        String code = CompiledContract.creationCode(CompiledContract.class, "OddToken");
        String quirk = "%064x".formatted(List.of(values()).indexOf(this));
        return on.chain().tokens().describe(on.deploy(code + quirk));
    }

    /** Makes a {@link #BLOCKING} token refuse an account's transfers. */
    public static Call block(Asset token, Address account) {
        String selector = Hash.sha3String("blockAddress(address)").substring(0, 10);
        return Call.of(token.token(), selector + "0".repeat(24) + account.hex().substring(2));
    }
}
