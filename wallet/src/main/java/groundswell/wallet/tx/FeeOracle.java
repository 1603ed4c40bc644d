package groundswell.wallet.tx;

import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.NodeFailure;
import groundswell.wallet.node.Reverted;
import java.math.BigInteger;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

/** The contract that quotes the L1 data fee on Base and other OP Stack chains. */
final class FeeOracle {
    private static final Address ADDRESS = new Address("0x420000000000000000000000000000000000000F");
    private static final String GET_L1_FEE = Hash.sha3String("getL1Fee(bytes)").substring(0, 10);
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
        String bytes = Numeric.toHexStringNoPrefix(unsignedTransaction);
        String data = GET_L1_FEE
                + "%064x%064x".formatted(32, unsignedTransaction.length)
                + bytes
                + "0".repeat(Math.floorMod(-bytes.length(), WORD_DIGITS));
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
        BigInteger fee = Numeric.toBigInt(reply);
        return new DataFee(fee, fee.shiftLeft(1));
    }
}
