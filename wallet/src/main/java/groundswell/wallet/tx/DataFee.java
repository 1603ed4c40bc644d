package groundswell.wallet.tx;

import java.math.BigInteger;

/** What a rollup charges for publishing one transaction on Ethereum, in wei. It comes on top of gas. */
record DataFee(BigInteger likely, BigInteger highest) {
    static final DataFee NONE = new DataFee(BigInteger.ZERO, BigInteger.ZERO);
}
