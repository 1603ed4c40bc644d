package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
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
import org.jspecify.annotations.Nullable;
import org.web3j.crypto.Hash;

/** One key, encrypted under a password as Web3 Secret Storage version 3 lays down. */
final class Keystore {
    static final int IV_LENGTH = 16;
    static final int MAC_LENGTH = 32;

    private static final int SALT_LENGTH = 32;
    // The first half of the stretched password encrypts; the second half authenticates.
    private static final int HALF = Kdf.LENGTH / 2;
    private static final SecureRandom RANDOM = new SecureRandom();

    /** What the file says, which is proven only by opening it. Some wallets leave it out. */
    final @Nullable Address address;

    final Kdf kdf;
    final byte[] salt;
    final byte[] iv;
    final byte[] ciphertext;
    final byte[] mac;

    Keystore(@Nullable Address address, Kdf kdf, byte[] salt, byte[] iv, byte[] ciphertext, byte[] mac) {
        this.address = address;
        this.kdf = kdf;
        this.salt = salt;
        this.iv = iv;
        this.ciphertext = ciphertext;
        this.mac = mac;
    }

    static Keystore seal(Key key, char[] password, Kdf kdf) {
        byte[] salt = random(SALT_LENGTH);
        byte[] iv = random(IV_LENGTH);
        byte[] stretched = stretch(CharBuffer.wrap(password), kdf, salt);
        try {
            byte[] secret = key.secret();
            byte[] ciphertext = aesCtr(stretched, iv, secret);
            wipe(secret);
            return new Keystore(key.address(), kdf, salt, iv, ciphertext, mac(stretched, ciphertext));
        } finally {
            wipe(stretched);
        }
    }

    Key open(char[] password) {
        CharBuffer typed = CharBuffer.wrap(password);
        Optional<Key> opened = tryPassword(typed);
        // geth and Foundry take a password as typed; ethers normalises it first.
        if (opened.isEmpty() && !Normalizer.isNormalized(typed, Normalizer.Form.NFKC)) {
            opened = tryPassword(Normalizer.normalize(typed, Normalizer.Form.NFKC));
        }
        Key key = opened.orElseThrow(() -> new Refusal("WrongPassword", "That password does not open this account."));
        // The MAC leaves out the IV, so damage there would give another key with no other sign.
        if (address != null && !address.equals(key.address())) {
            key.close();
            throw new Refusal(
                    "BadKeystore", "This keystore is damaged: its key does not belong to the address that it names.");
        }
        return key;
    }

    private Optional<Key> tryPassword(CharSequence password) {
        byte[] stretched = stretch(password, kdf, salt);
        try {
            if (!MessageDigest.isEqual(mac, mac(stretched, ciphertext))) {
                return Optional.empty();
            }
            // Early geth dropped a key's leading zeros.
            byte[] plain = aesCtr(stretched, iv, ciphertext);
            byte[] secret = new byte[Key.LENGTH];
            System.arraycopy(plain, 0, secret, Key.LENGTH - plain.length, plain.length);
            wipe(plain);
            return Optional.of(Key.consume(secret));
        } finally {
            wipe(stretched);
        }
    }

    private static byte[] stretch(CharSequence password, Kdf kdf, byte[] salt) {
        ByteBuffer encoded = UTF_8.encode(CharBuffer.wrap(password));
        byte[] bytes = new byte[encoded.remaining()];
        encoded.get(bytes).clear().put(new byte[encoded.capacity()]);
        try {
            return kdf.derive(bytes, salt);
        } finally {
            wipe(bytes);
        }
    }

    private static byte[] aesCtr(byte[] stretched, byte[] iv, byte[] input) {
        StreamCipher cipher = SICBlockCipher.newInstance(AESEngine.newInstance());
        cipher.init(true, new ParametersWithIV(new KeyParameter(stretched, 0, HALF), iv));
        byte[] output = new byte[input.length];
        cipher.processBytes(input, 0, input.length, output, 0);
        return output;
    }

    private static byte[] mac(byte[] stretched, byte[] ciphertext) {
        byte[] body = Arrays.copyOfRange(stretched, HALF, Kdf.LENGTH + ciphertext.length);
        System.arraycopy(ciphertext, 0, body, HALF, ciphertext.length);
        byte[] mac = Hash.sha3(body);
        wipe(body);
        return mac;
    }

    private static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    private static void wipe(byte[] bytes) {
        Arrays.fill(bytes, (byte) 0);
    }
}
