package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.Optional;
import org.bouncycastle.crypto.StreamCipher;
import org.bouncycastle.crypto.engines.AESEngine;
import org.bouncycastle.crypto.modes.SICBlockCipher;
import org.bouncycastle.crypto.params.KeyParameter;
import org.bouncycastle.crypto.params.ParametersWithIV;
import org.web3j.crypto.Hash;

/** A password after its slow stretching. It seals and opens the keystores of one file, each with an IV of its own. */
final class DerivedKey implements AutoCloseable {
    private static final int SALT_LENGTH = 32;
    // The first half encrypts; the second half authenticates.
    private static final int HALF = KeyDerivation.LENGTH / 2;
    private static final SecureRandom RANDOM = new SecureRandom();

    private final KeyDerivation kdf;
    private final byte[] salt;
    private final byte[] bytes;

    private DerivedKey(CharSequence password, KeyDerivation kdf, byte[] salt) {
        this.kdf = kdf;
        this.salt = salt;
        byte[] encoded = utf8(password);
        try {
            bytes = kdf.derive(encoded, salt);
        } finally {
            wipe(encoded);
        }
    }

    static DerivedKey anew(char[] password, KeyDerivation kdf) {
        return new DerivedKey(CharBuffer.wrap(password), kdf, random(SALT_LENGTH));
    }

    /** Empty if the password does not open the keystore. */
    static Optional<DerivedKey> fitting(Keystore keystore, char[] password) {
        CharBuffer typed = CharBuffer.wrap(password);
        // geth and Foundry take a password as typed; ethers normalises it first.
        return attempt(keystore, typed)
                .or(() -> Normalizer.isNormalized(typed, Normalizer.Form.NFKC)
                        ? Optional.empty()
                        : attempt(keystore, Normalizer.normalize(typed, Normalizer.Form.NFKC)));
    }

    Keystore seal(Key key) {
        return seal(key.address(), key.secret());
    }

    Keystore seal(Phrase phrase) {
        return seal(phrase.address(), phrase.toBytes());
    }

    Key key(Keystore keystore) {
        // Early geth dropped a key's leading zeros.
        byte[] plain = open(keystore);
        byte[] secret = new byte[Key.LENGTH];
        System.arraycopy(plain, 0, secret, Key.LENGTH - plain.length, plain.length);
        wipe(plain);
        Key key = Key.consume(secret);
        // The MAC leaves out the IV, so damage there would give another key with no other sign.
        if (keystore.address != null && !keystore.address.equals(key.address())) {
            key.close();
            throw foreign();
        }
        return key;
    }

    Phrase phrase(Keystore keystore) {
        Phrase phrase = Phrase.consume(open(keystore)).orElseThrow(DerivedKey::foreign);
        if (!phrase.address().equals(keystore.address)) {
            phrase.close();
            throw foreign();
        }
        return phrase;
    }

    @Override
    public void close() {
        wipe(bytes);
    }

    /** Leaves no copy behind but the result. */
    static byte[] utf8(CharSequence text) {
        ByteBuffer buffer = ByteBuffer.allocate(3 * text.length());
        UTF_8.newEncoder().onMalformedInput(CodingErrorAction.REPLACE).encode(CharBuffer.wrap(text), buffer, true);
        byte[] encoded = Arrays.copyOf(buffer.array(), buffer.position());
        wipe(buffer.array());
        return encoded;
    }

    static byte[] random(int length) {
        byte[] random = new byte[length];
        RANDOM.nextBytes(random);
        return random;
    }

    static void wipe(byte[] secret) {
        Arrays.fill(secret, (byte) 0);
    }

    private static Optional<DerivedKey> attempt(Keystore keystore, CharSequence password) {
        DerivedKey derived = new DerivedKey(password, keystore.kdf, keystore.salt);
        if (derived.fits(keystore)) {
            return Optional.of(derived);
        }
        derived.close();
        return Optional.empty();
    }

    private boolean fits(Keystore keystore) {
        return MessageDigest.isEqual(keystore.mac, mac(keystore.ciphertext));
    }

    private Keystore seal(Address address, byte[] secret) {
        byte[] iv = random(Keystore.IV_LENGTH);
        byte[] ciphertext = aesCtr(iv, secret);
        wipe(secret);
        return new Keystore(address, kdf, salt, iv, ciphertext, mac(ciphertext), null);
    }

    private byte[] open(Keystore keystore) {
        if (!fits(keystore)) {
            throw foreign();
        }
        return aesCtr(keystore.iv, keystore.ciphertext);
    }

    private byte[] aesCtr(byte[] iv, byte[] input) {
        StreamCipher cipher = SICBlockCipher.newInstance(AESEngine.newInstance());
        cipher.init(true, new ParametersWithIV(new KeyParameter(bytes, 0, HALF), iv));
        byte[] output = new byte[input.length];
        cipher.processBytes(input, 0, input.length, output, 0);
        return output;
    }

    private byte[] mac(byte[] ciphertext) {
        byte[] body = Arrays.copyOfRange(bytes, HALF, KeyDerivation.LENGTH + ciphertext.length);
        System.arraycopy(ciphertext, 0, body, HALF, ciphertext.length);
        byte[] mac = Hash.sha3(body);
        wipe(body);
        return mac;
    }

    private static Refusal foreign() {
        return Sentences.refusal("BadKeystore.address");
    }
}
