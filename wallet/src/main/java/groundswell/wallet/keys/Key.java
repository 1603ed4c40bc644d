package groundswell.wallet.keys;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import groundswell.wallet.Signer;
import java.math.BigInteger;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.web3j.crypto.ECKeyPair;
import org.web3j.crypto.Hash;
import org.web3j.crypto.Sign;
import org.web3j.utils.Numeric;

/** A private key in memory. It signs for any chain until it is closed. */
public final class Key implements Signer, AutoCloseable {
    static final int LENGTH = 32;

    private static final int ADDRESS_BYTES = 20;
    private static final SecureRandom RANDOM = new SecureRandom();
    private static final Pattern BLANKS = Pattern.compile("[\\s\\p{Z}\\p{Cf}]+");
    private static final Pattern HEX = Pattern.compile("(?:0[xX])?[0-9a-fA-F]{64}");

    private final byte[] secret;
    private final BigInteger publicKey;
    private final Address address;
    private boolean closed;

    private Key(byte[] secret) {
        this.secret = secret;
        publicKey = Sign.publicKeyFromPrivate(new BigInteger(1, secret));
        // Web3j's Keys does the same, but first loads all of Bouncy Castle's provider.
        byte[] hash = Hash.sha3(Numeric.toBytesPadded(publicKey, 2 * LENGTH));
        address = new Address(Numeric.toHexString(Arrays.copyOfRange(hash, LENGTH - ADDRESS_BYTES, LENGTH)));
    }

    public static Key generate() {
        byte[] secret = new byte[LENGTH];
        do {
            RANDOM.nextBytes(secret);
        } while (!inRange(secret));
        return new Key(secret);
    }

    /**
     * Takes a copy of 32 big-endian bytes; the caller wipes its own.
     *
     * @throws Refusal {@code BadKey}
     */
    public static Key fromBytes(byte[] secret) {
        if (secret.length != LENGTH || !inRange(secret)) {
            throw Sentences.refusal("BadKey.range");
        }
        return new Key(secret.clone());
    }

    /**
     * Reads the contents of a key file: 64 hexadecimal digits, with or without {@code 0x} and white space.
     *
     * @throws Refusal {@code BadKey}
     */
    public static Key fromHex(CharSequence text) {
        String digits = BLANKS.matcher(text).replaceAll("");
        if (!HEX.matcher(digits).matches()) {
            throw Sentences.refusal("BadKey");
        }
        return consume(HexFormat.of().parseHex(digits, digits.length() - 2 * LENGTH, digits.length()));
    }

    /**
     * The first account of an English BIP-39 phrase, the same as in other wallets.
     *
     * @param passphrase empty if there is none
     * @throws Refusal {@code BadPhrase}
     */
    public static Key fromPhrase(CharSequence phrase, CharSequence passphrase) {
        try (Phrase parsed = Phrase.parse(phrase, passphrase)) {
            return parsed.key(0);
        }
    }

    /** As {@link #fromBytes}, and wipes the bytes. */
    static Key consume(byte[] secret) {
        try {
            return fromBytes(secret);
        } finally {
            Arrays.fill(secret, (byte) 0);
        }
    }

    @Override
    public Address address() {
        return address;
    }

    /** The signature's {@code v} is 27 or 28 on every chain. */
    @Override
    public synchronized Sign.SignatureData sign(long chainId, byte[] digest) {
        if (digest.length != 32) {
            throw new IllegalArgumentException("A digest has 32 bytes, not " + digest.length);
        }
        requireOpen();
        return Sign.signMessage(digest, new ECKeyPair(new BigInteger(1, secret), publicKey), false);
    }

    /** A copy, which the caller wipes. */
    synchronized byte[] secret() {
        requireOpen();
        return secret.clone();
    }

    /** Wipes the key. The short-lived copies that signing makes are left to the garbage collector. */
    @Override
    public synchronized void close() {
        closed = true;
        Arrays.fill(secret, (byte) 0);
    }

    @Override
    public String toString() {
        return address.toString();
    }

    private void requireOpen() {
        if (closed) {
            throw Sentences.refusal("Locked");
        }
    }

    private static boolean inRange(byte[] secret) {
        BigInteger number = new BigInteger(1, secret);
        return number.signum() > 0 && number.compareTo(Sign.CURVE_PARAMS.getN()) < 0;
    }
}
