package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Function;

/**
 * The deterministic deployer, which stands at one address on most chains. Where it puts a contract depends on nothing
 * but the creation code, so that address proves both the code and what its constructor did.
 */
public final class Create2 {
    public static final String DEPLOYER = "0x4e59b44847b379578588920ca78fbf26c0b4956c";

    private static final String DEPLOYER_CODE =
            "0x7f" + "ff".repeat(31) + "e03601600081602082378035828234f58015156039578182fd5b8082525050506014600cf3";
    private static final String SALT = "00".repeat(32);

    private Create2() {}

    public static boolean isDeployer(String code) {
        return code.equalsIgnoreCase(DEPLOYER_CODE);
    }

    /** The call data for {@link #DEPLOYER}. */
    public static String deploy(String creationCode) {
        return "0x" + SALT + creationCode.substring(2);
    }

    public static String addressOf(String creationCode) {
        return "0x"
                + keccak("0xff" + DEPLOYER.substring(2) + SALT + keccak(creationCode))
                        .substring(24);
    }

    private static String keccak(String hex) {
        return Wire.hex(Function.newDefaultDigest().digest(Wire.bytes(hex))).substring(2);
    }
}
