package groundswell.app.slips;

import groundswell.wallet.Address;
import groundswell.wallet.node.Node;
import groundswell.wallet.node.Reverted;
import java.math.BigInteger;
import java.security.SignatureException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.web3j.abi.FunctionEncoder;
import org.web3j.abi.datatypes.DynamicBytes;
import org.web3j.abi.datatypes.Function;
import org.web3j.abi.datatypes.generated.Bytes32;
import org.web3j.crypto.Keys;
import org.web3j.crypto.Sign;
import org.web3j.utils.Numeric;

/** Finds out whether a slip's account signed it: with its key, or else by the word of its contract (ERC-1271). */
final class SlipSignatures {
    /** The whole word, since an account that echoes its input would give the first four bytes. */
    private static final String ACCEPTED = "0x1626ba7e" + "0".repeat(56);

    private static final int KEY_SIGNATURE_BYTES = 65;
    private static final int MOST_CALLS_A_SLIP = 4;

    private final Node node;

    /** A list is checked again whenever it grows, and a key's answer never changes. A contract's can. */
    private final Map<SignedSlip, Boolean> byKey = new ConcurrentHashMap<>();

    SlipSignatures(Node node) {
        this.node = node;
    }

    /** The reading that was signed; empty if none was. The key comes first, for an EIP-7702 account has code too. */
    Optional<Slip> verify(ReceivedSlip.Legible received) {
        List<SignedSlip> readings = received.readings().stream()
                .map(slip -> new SignedSlip(slip, received.signature()))
                .toList();
        return readings.stream()
                .filter(signed -> byKey.computeIfAbsent(signed, SlipSignatures::isByKey))
                .findFirst()
                .or(() -> readings.stream()
                        .limit(MOST_CALLS_A_SLIP)
                        .filter(this::isByContract)
                        .findFirst())
                .map(SignedSlip::slip);
    }

    boolean holds(SignedSlip signed) {
        return isByKey(signed) || isByContract(signed);
    }

    private static boolean isByKey(SignedSlip signed) {
        byte[] bytes = Numeric.hexStringToByteArray(signed.signature());
        if (bytes.length != KEY_SIGNATURE_BYTES) {
            return false;
        }
        // Some hardware wallets count from 0.
        int v = bytes[64] == 0 || bytes[64] == 1 ? bytes[64] + 27 : bytes[64];
        if (v != 27 && v != 28) {
            return false;
        }
        try {
            BigInteger key = Sign.signedMessageHashToKey(
                    signed.slip().digest(),
                    new Sign.SignatureData((byte) v, Arrays.copyOf(bytes, 32), Arrays.copyOfRange(bytes, 32, 64)));
            return new Address("0x" + Keys.getAddress(key)).equals(signed.slip().backer());
        } catch (SignatureException | RuntimeException offTheCurve) {
            // Web3j has no one exception for numbers that are no signature.
            return false;
        }
    }

    private boolean isByContract(SignedSlip signed) {
        String call = FunctionEncoder.encode(new Function(
                "isValidSignature",
                List.of(
                        new Bytes32(signed.slip().digest()),
                        new DynamicBytes(Numeric.hexStringToByteArray(signed.signature()))),
                List.of()));
        try {
            return node.read(signed.slip().backer(), call).startsWith(ACCEPTED);
        } catch (Reverted refused) {
            return false;
        }
    }
}
