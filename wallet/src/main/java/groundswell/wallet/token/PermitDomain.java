package groundswell.wallet.token;

import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import java.math.BigInteger;
import java.time.Instant;
import org.web3j.crypto.Hash;
import org.web3j.crypto.Sign;
import org.web3j.utils.Numeric;

/** The EIP-712 domain in which one token on one chain accepts permits. */
public record PermitDomain(String name, String version, long chainId, Address token) {
    static final BigInteger PERMIT_TYPE =
            hash("Permit(address owner,address spender,uint256 value,uint256 nonce,uint256 deadline)");
    private static final BigInteger DOMAIN_TYPE =
            hash("EIP712Domain(string name,string version,uint256 chainId,address verifyingContract)");

    public SignedPermit sign(Signer owner, Address spender, BigInteger amount, BigInteger nonce, Instant deadline) {
        BigInteger message = hash(
                PERMIT_TYPE,
                Abi.word(owner.address()),
                Abi.word(spender),
                amount,
                nonce,
                BigInteger.valueOf(deadline.getEpochSecond()));
        byte[] digest = Hash.sha3(Numeric.hexStringToByteArray("1901" + Abi.words(separator(), message)));
        Sign.SignatureData signature = owner.sign(chainId, digest);
        return new SignedPermit(
                deadline,
                signature.getV()[0],
                Numeric.toHexString(signature.getR()),
                Numeric.toHexString(signature.getS()));
    }

    BigInteger separator() {
        return hash(DOMAIN_TYPE, hash(name), hash(version), BigInteger.valueOf(chainId), Abi.word(token));
    }

    private static BigInteger hash(String text) {
        return Numeric.toBigInt(Hash.sha3String(text));
    }

    private static BigInteger hash(BigInteger... words) {
        return Numeric.toBigInt(Hash.sha3(Abi.words(words)));
    }
}
