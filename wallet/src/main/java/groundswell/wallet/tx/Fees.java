package groundswell.wallet.tx;

import groundswell.wallet.node.Node;
import java.math.BigInteger;

/** EIP-1559 prices, in wei for each unit of gas. */
record Fees(BigInteger likely, BigInteger tip, BigInteger max) {
    /** The most holds until the base fee has doubled. */
    static Fees current(Node node) {
        BigInteger base = node.head().baseFee();
        BigInteger tip = node.suggestedTip();
        return new Fees(base.add(tip), tip, base.shiftLeft(1).add(tip));
    }

    /** Nodes take a replacement only if it raises both prices, most by a tenth and some by an eighth. */
    Fees outbidding(Fees old) {
        BigInteger higherTip = tip.max(raised(old.tip));
        BigInteger extra = higherTip.subtract(tip);
        return new Fees(likely.add(extra), higherTip, max.add(extra).max(raised(old.max)));
    }

    private static BigInteger raised(BigInteger price) {
        return price.add(price.shiftRight(3)).add(BigInteger.ONE);
    }
}
