package groundswell.wallet.tx;

import groundswell.wallet.node.Node;
import java.math.BigInteger;

/** EIP-1559 prices, in wei for each unit of gas. */
record Fees(BigInteger base, BigInteger tip) {
    static Fees current(Node node) {
        return new Fees(node.head().baseFee(), node.suggestedTip());
    }

    BigInteger likely() {
        return base.add(tip);
    }

    /** Holds until the base fee has doubled. */
    BigInteger max() {
        return base.shiftLeft(1).add(tip);
    }
}
