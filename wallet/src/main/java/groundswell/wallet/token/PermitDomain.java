package groundswell.wallet.token;

import static java.util.Map.entry;

import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import java.math.BigInteger;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.web3j.crypto.Hash;
import org.web3j.crypto.Sign;
import org.web3j.crypto.StructuredData.EIP712Domain;
import org.web3j.crypto.StructuredData.EIP712Message;
import org.web3j.crypto.StructuredData.Entry;
import org.web3j.crypto.StructuredDataEncoder;
import org.web3j.utils.Numeric;

/** The EIP-712 domain in which one token on one chain accepts permits. */
public record PermitDomain(String name, String version, long chainId, Address token) {
    static final BigInteger PERMIT_TYPE = Numeric.toBigInt(
            Hash.sha3String("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)"));

    private static final String PERMIT = "Permit";
    private static final Map<String, List<Entry>> TYPES = Map.of(
            "EIP712Domain",
            fields("string name", "string version", "uint256 chainId", "address verifyingContract"),
            PERMIT,
            fields("address owner", "address spender", "uint256 value", "uint256 nonce", "uint256 deadline"));

    public SignedPermit sign(Signer owner, Address spender, BigInteger amount, BigInteger nonce, Instant deadline) {
        Map<String, Object> permit = message(owner.address(), spender, amount, nonce, deadline);
        Sign.SignatureData signature = owner.sign(chainId, encoder(permit).hashStructuredData());
        return new SignedPermit(
                deadline,
                signature.getV()[0],
                Numeric.toHexString(signature.getR()),
                Numeric.toHexString(signature.getS()));
    }

    /** The same permit as the JSON that {@code eth_signTypedData_v4} takes. */
    @API(status = API.Status.INTERNAL)
    public String typedData(Address owner, Address spender, BigInteger amount, BigInteger nonce, Instant deadline) {
        Map<String, Object> domain =
                Map.of("name", name, "version", version, "chainId", chainId, "verifyingContract", token.hex());
        return new ObjectMapper()
                .valueToTree(Map.of(
                        "types",
                        TYPES,
                        "primaryType",
                        PERMIT,
                        "domain",
                        domain,
                        "message",
                        message(owner, spender, amount, nonce, deadline)))
                .toString();
    }

    /** Numbers are text, since a wallet would round a large one. */
    private static Map<String, Object> message(
            Address owner, Address spender, BigInteger amount, BigInteger nonce, Instant deadline) {
        return Map.ofEntries(
                entry("owner", owner.hex()),
                entry("spender", spender.hex()),
                entry("value", amount.toString()),
                entry("nonce", nonce.toString()),
                entry("deadline", Long.toString(deadline.getEpochSecond())));
    }

    BigInteger separator() {
        return Numeric.toBigInt(encoder(Map.of()).hashDomain());
    }

    private StructuredDataEncoder encoder(Map<String, Object> permit) {
        EIP712Domain domain = new EIP712Domain(name, version, Long.toString(chainId), token.hex(), null);
        return new StructuredDataEncoder(
                new EIP712Message(new HashMap<>(TYPES), PERMIT, new HashMap<>(permit), domain));
    }

    private static List<Entry> fields(String... declarations) {
        return Stream.of(declarations)
                .map(field -> field.split(" ", -1))
                .map(words -> new Entry(words[1], words[0]))
                .toList();
    }
}
