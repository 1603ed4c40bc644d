package groundswell.wallet.tx;

import groundswell.wallet.Sentences;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Call;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.apiguardian.api.API;
import org.web3j.crypto.Sign;

/**
 * An account whose key is in another wallet. That wallet asks the person itself, picks the nonce and the fees, and sends.
 * A {@link Refusal} from it means that nothing was sent. After any other failure, something may have been.
 */
@API(status = API.Status.INTERNAL)
public interface ExternalSigner extends Signer {
    /** Gives what the wallet calls its hash, which need never be mined. Cancelling the result stops the waiting only. */
    CompletableFuture<String> send(String title, Call call, long gasLimit);

    /** As {@code personal_sign} does. Blocks. */
    String signText(String title, String text);

    /** As {@code eth_signTypedData_v4} does. Empty if the wallet cannot. Blocks. */
    Optional<String> signTypedData(String title, String json);

    /** No wallet signs a bare digest. */
    @Override
    default Sign.SignatureData sign(long chainId, byte[] digest) {
        throw Sentences.refusal("InBrowserWallet", address());
    }
}
