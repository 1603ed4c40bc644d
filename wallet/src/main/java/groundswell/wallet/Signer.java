package groundswell.wallet;

import org.web3j.crypto.Sign;

/** An account that is ready to sign. */
public interface Signer {
    Address address();

    /**
     * Signs a 32-byte digest that commits to the given chain.
     *
     * @throws Refusal if this account may not sign there
     */
    Sign.SignatureData sign(long chainId, byte[] digest);
}
