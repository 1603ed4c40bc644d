package groundswell.app.testing;

import static groundswell.app.testing.OutsideContracts.abi;
import static groundswell.app.testing.OutsideContracts.word;

import groundswell.testing.RawRpc;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.web3j.abi.datatypes.DynamicBytes;
import org.web3j.abi.datatypes.generated.Uint256;
import org.web3j.abi.datatypes.generated.Uint8;
import org.web3j.crypto.Hash;
import org.web3j.utils.Numeric;

/** A real Safe, from the compiled contracts that its makers publish. */
public record Safe(Address address, Address singleton) {
    public static Safe deploy(TestChain on, Signer owner) {
        Address singleton = on.deploy(creation("Safe.sol/Safe.json"));
        Address proxy = on.deploy(creation("proxies/SafeProxy.sol/SafeProxy.json") + word(singleton));
        // setup([owner], threshold 1, and no module, data, handler or payment)
        String words = LongStream.of(0x100, 1, 0, 0x140, 0, 0, 0, 0, 1)
                .mapToObj("%064x"::formatted)
                .collect(Collectors.joining());
        on.send(owner, Call.of(proxy, "0xb63e800d" + words + word(owner.address()) + word(Address.ZERO)));
        return new Safe(proxy, singleton);
    }

    /** Gives it the usual fallback handler, which answers for its signatures (ERC-1271). */
    public void addHandler(TestChain on) {
        Address handler =
                on.deploy(creation("handler/CompatibilityFallbackHandler.sol/CompatibilityFallbackHandler.json"));
        String slot = Hash.sha3String("fallback_manager.handler.address");
        on.rpc().result("anvil_setStorageAt", address.hex(), slot, "0x" + word(handler));
    }

    /** Sent by its one owner, which stands for their signature. */
    public Receipt execute(TestChain on, Signer owner, Call call) {
        var nobody = abi(Address.ZERO);
        byte[] approval = Numeric.hexStringToByteArray(word(owner.address()) + "0".repeat(64) + "01");
        return on.send(
                owner,
                Call.of(
                        address,
                        OutsideContracts.call(
                                "execTransaction",
                                abi(call.to()),
                                new Uint256(call.value()),
                                new DynamicBytes(Numeric.hexStringToByteArray(call.data())),
                                Uint8.DEFAULT,
                                Uint256.DEFAULT,
                                Uint256.DEFAULT,
                                Uint256.DEFAULT,
                                nobody,
                                nobody,
                                new DynamicBytes(approval))));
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
