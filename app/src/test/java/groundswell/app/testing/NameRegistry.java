package groundswell.app.testing;

import static groundswell.app.testing.OutsideContracts.abi;
import static groundswell.app.testing.OutsideContracts.call;

import groundswell.wallet.Address;
import groundswell.wallet.node.Call;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.web3j.abi.FunctionEncoder;
import org.web3j.abi.datatypes.Utf8String;
import org.web3j.abi.datatypes.generated.Bytes32;
import org.web3j.crypto.Hash;

/** ENS's own registry and resolver, at the address of Base Sepolia's registry. */
public final class NameRegistry {
    private static final Address REGISTRY = new Address("0x1493b2567056c2181630115660963E13A8E32735");
    private static final Address REVERSE_REGISTRAR = new Address("0x00000BeEF055f7934784D6d81b6BC86665630dbA");

    private final PublicEndpoint on;
    private final Address owner;
    private final Address resolver;

    public NameRegistry(PublicEndpoint on) {
        this.on = on;
        this.owner = on.account().address();
        Address original = deploy(OutsideContracts.creation("@ensdomains/ens/build/contracts/ENSRegistry.json"));
        on.rpc().result("anvil_setCode", REGISTRY.hex(), on.direct().node().code(original));
        // The owner of the root, in the first mapping.
        on.rpc()
                .result(
                        "anvil_setStorageAt",
                        REGISTRY.hex(),
                        Hash.sha3("0x" + "0".repeat(128)),
                        "0x" + OutsideContracts.word(owner));
        this.resolver = deploy(OutsideContracts.creation("@ensdomains/resolver/build/contracts/PublicResolver.json")
                + OutsideContracts.word(REGISTRY));
    }

    /** Both ways, as an honest owner does. */
    public void register(String name, Address account) {
        point(name, account);
        claim(account, name);
    }

    public void point(String name, Address account) {
        on.send(owner, Call.of(resolver, call("setAddr", create(name), abi(account))));
    }

    public void claim(Address account, String name) {
        on.send(
                owner,
                Call.of(
                        resolver,
                        call(
                                "setName",
                                create(account.hex().substring(2) + ".80014a34.reverse"),
                                new Utf8String(name))));
    }

    /** The newer registrar then gives this name for every address. */
    public void registrarClaims(String name) {
        String reply = FunctionEncoder.encodeConstructor(List.of(new Utf8String(name)));
        // CODECOPY and RETURN of all that follows these 10 bytes.
        on.rpc()
                .result(
                        "anvil_setCode",
                        REVERSE_REGISTRAR.hex(),
                        "0x61%04x80600a5f395ff3".formatted(reply.length() / 2) + reply);
        on.mine(1);
    }

    private Bytes32 create(String name) {
        byte[] node = new byte[32];
        String[] labels = name.split("\\.", -1);
        for (int place = labels.length - 1; place >= 0; place--) {
            byte[] label = Hash.sha3(labels[place].getBytes(StandardCharsets.UTF_8));
            on.send(
                    owner,
                    Call.of(REGISTRY, call("setSubnodeOwner", new Bytes32(node), new Bytes32(label), abi(owner))));
            node = Hash.sha3(ByteBuffer.allocate(64).put(node).put(label).array());
        }
        on.send(owner, Call.of(REGISTRY, call("setResolver", new Bytes32(node), abi(resolver))));
        return new Bytes32(node);
    }

    private Address deploy(String code) {
        return new Address(
                on.send(owner, Call.deploying(code)).get("contractAddress").asText());
    }
}
