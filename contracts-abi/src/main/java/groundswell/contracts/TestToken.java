package groundswell.contracts;

import java.math.BigInteger;

/** Call data for the devnet's worthless six-decimal token. */
public final class TestToken {
    static final Artifact ARTIFACT = new Artifact("TestToken");

    private TestToken() {}

    public static String creation() {
        return ARTIFACT.creation("()");
    }

    public static String faucet(String to, BigInteger amount) {
        return ARTIFACT.call("faucet", AbiValues.address(to), amount);
    }
}
