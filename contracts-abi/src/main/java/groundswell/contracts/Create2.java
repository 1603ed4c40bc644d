package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Function;
import java.util.HexFormat;
import java.util.function.IntFunction;

/**
 * The deterministic deployer, which stands at one address on most chains. Where it puts a contract depends on nothing
 * but the creation code, so that address proves both the code and what its constructor did.
 */
public final class Create2 {
    public static final String DEPLOYER = "0x4e59b44847b379578588920ca78fbf26c0b4956c";

    private static final String DEPLOYER_CODE =
            "0x7f" + "ff".repeat(31) + "e03601600081602082378035828234f58015156039578182fd5b8082525050506014600cf3";
    /** Salt 0 is for the common contracts. Others take one below this, so that all their addresses can be tried. */
    public static final int SALTS = 256;

    private Create2() {}

    public static boolean isDeployer(String code) {
        return code.equalsIgnoreCase(DEPLOYER_CODE);
    }

    /** The call data for {@link #DEPLOYER}, with salt 0. */
    public static String deploy(String creationCode) {
        return deploy(creationCode, 0);
    }

    public static String deploy(String creationCode, int salt) {
        return "0x" + word(salt) + creationCode.substring(2);
    }

    /** With salt 0. */
    public static String addressOf(String creationCode) {
        return addressesOf(creationCode).apply(0);
    }

    /** The address for each salt. The code is hashed once. */
    public static IntFunction<String> addressesOf(String creationCode) {
        String codeHash = keccak(creationCode);
        return salt -> "0x"
                + keccak("0xff" + DEPLOYER.substring(2) + word(salt) + codeHash).substring(24);
    }

    private static String word(int salt) {
        return "0".repeat(56) + HexFormat.of().toHexDigits(salt);
    }

    private static String keccak(String hex) {
        return AbiValues.hex(Function.newDefaultDigest().digest(AbiValues.bytes(hex)))
                .substring(2);
    }
}
