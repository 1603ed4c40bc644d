package groundswell.app.testing;

import static groundswell.app.testing.OutsideContracts.word;

import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Call;
import groundswell.wallet.node.Receipt;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import org.web3j.abi.datatypes.Bool;
import org.web3j.abi.datatypes.Utf8String;
import org.web3j.crypto.Hash;

/** The Ethereum Attestation Service as its makers compiled it, where OP Stack chains have it, with one schema. */
public record Eas(TestChain on, String schema) {
    private static final Address SERVICE = new Address("0x4200000000000000000000000000000000000021");

    public static Eas install(TestChain on) {
        Address registry = on.deploy(creation("SchemaRegistry"));
        on.rpc()
                .result(
                        "anvil_setCode",
                        SERVICE.hex(),
                        on.chain().node().code(on.deploy(creation("EAS") + word(registry))));
        String register = OutsideContracts.call(
                "register", new Utf8String("bool isPerson"), OutsideContracts.abi(Address.ZERO), new Bool(true));
        return new Eas(
                on,
                on.send(on.account(), Call.of(registry, register))
                        .logs()
                        .get(0)
                        .topics()
                        .get(1));
    }

    /** Gives its id. An expiry of zero is none. */
    public String attest(Signer attester, Address recipient, long expiry) {
        String claim = word(recipient) + words(expiry, 1, 0, 0xc0, 0, 0);
        return send(
                        attester,
                        "attest((bytes32,(address,uint64,bool,bytes32,bytes,uint256)))",
                        words(0x20) + schema.substring(2) + words(0x40) + claim)
                .logs()
                .get(0)
                .data();
    }

    public void revoke(Signer attester, String uid) {
        send(attester, "revoke((bytes32,(bytes32,uint256)))", schema.substring(2) + uid.substring(2) + words(0));
    }

    private Receipt send(Signer from, String signature, String arguments) {
        return on.send(from, Call.of(SERVICE, Hash.sha3String(signature).substring(0, 10) + arguments));
    }

    private static String words(long... values) {
        return LongStream.of(values).mapToObj("%064x"::formatted).collect(Collectors.joining());
    }

    private static String creation(String name) {
        return OutsideContracts.creation(
                "@ethereum-attestation-service/eas-contracts/artifacts/contracts/" + name + ".sol/" + name + ".json");
    }
}
