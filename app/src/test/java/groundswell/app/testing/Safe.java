package groundswell.app.testing;

import com.esaulpaugh.headlong.abi.Function;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Call;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.web3j.utils.Numeric;

/** A real Safe, from the compiled contracts that its makers publish. */
public record Safe(Address address, Address singleton) {
    public static Safe deploy(TestChain on, Signer owner) {
        Address singleton = on.deploy(creation("Safe.sol/Safe.json"));
        Address proxy = on.deploy(creation("proxies/SafeProxy.sol/SafeProxy.json")
                + "0".repeat(24)
                + singleton.hex().substring(2));
        var nobody = onWire(Address.ZERO);
        ByteBuffer setUp = Function.parse("setup(address[],uint256,address,bytes,address,address,uint256,address)")
                .encodeCallWithArgs(
                        new com.esaulpaugh.headlong.abi.Address[] {onWire(owner.address())},
                        BigInteger.ONE,
                        nobody,
                        new byte[0],
                        nobody,
                        nobody,
                        BigInteger.ZERO,
                        nobody);
        on.send(owner, Call.of(proxy, Numeric.toHexString(setUp.array())));
        return new Safe(proxy, singleton);
    }

    private static com.esaulpaugh.headlong.abi.Address onWire(Address address) {
        return com.esaulpaugh.headlong.abi.Address.wrap(address.toString());
    }

    private static String creation(String artifact) {
        Path file = Path.of(
                System.getProperty("groundswell.home"),
                "node_modules/@safe-global/safe-smart-account/build/artifacts/contracts",
                artifact);
        try {
            return RawRpc.JSON.readTree(file.toFile()).get("bytecode").asText();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
