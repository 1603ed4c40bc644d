package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Reverted;
import java.math.BigInteger;
import java.util.List;
import org.web3j.abi.FunctionEncoder;
import org.web3j.abi.TypeDecoder;
import org.web3j.abi.datatypes.DynamicBytes;
import org.web3j.abi.datatypes.Function;
import org.web3j.abi.datatypes.generated.Uint256;

/** The contract that quotes the L1 data fee on Base and other OP Stack chains. */
final class FeeOracle {
    private static final Address ADDRESS = new Address("0x420000000000000000000000000000000000000F");
    private static final int WORD_DIGITS = 64;

    private final Node node;
    private volatile boolean seen;

    FeeOracle(Node node) {
        this.node = node;
    }

    boolean exists() {
        // Once seen, a lagging node's "no code" must not make the fee vanish.
        if (!seen && !node.code(ADDRESS).equals("0x")) {
            seen = true;
        }
        return seen;
    }

    /** A transaction cannot cap this fee, so the highest is a margin, as for gas: it holds until the price doubles. */
    DataFee quote(byte[] unsignedTransaction) {
        String data = FunctionEncoder.encode(
                new Function("getL1Fee", List.of(new DynamicBytes(unsignedTransaction)), List.of()));
        String reply;
        try {
            reply = node.read(ADDRESS, data);
        } catch (Reverted reverted) {
            // It must not be explained as the refusal of the contract that the person is calling.
            throw NodeFailure.garbled();
        }
        if (reply.length() != "0x".length() + WORD_DIGITS) {
            throw NodeFailure.garbled();
        }
        BigInteger fee = TypeDecoder.decodeNumeric(reply, Uint256.class).getValue();
        return new DataFee(fee, fee.shiftLeft(1));
    }
}
