package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import java.util.HexFormat;
import org.jspecify.annotations.Nullable;
import org.web3j.crypto.Hash;

/** One secret, encrypted under a password as Web3 Secret Storage version 3 lays down. */
final class Keystore {
    static final int IV_LENGTH = 16;
    static final int MAC_LENGTH = 32;

    private static final HexFormat HEX = HexFormat.of();

    /** What the file says, which is proven only by opening it. Some wallets leave it out. */
    final @Nullable Address address;

    final KeyDerivation kdf;
    final byte[] salt;
    final byte[] iv;
    final byte[] ciphertext;
    final byte[] mac;

    /** The checksum in the file. Other wallets write none. */
    private final @Nullable String recorded;

    Keystore(
            @Nullable Address address,
            KeyDerivation kdf,
            byte[] salt,
            byte[] iv,
            byte[] ciphertext,
            byte[] mac,
            @Nullable String recorded) {
        this.address = address;
        this.kdf = kdf;
        this.salt = salt;
        this.iv = iv;
        this.ciphertext = ciphertext;
        this.mac = mac;
        this.recorded = recorded;
    }

    static Keystore seal(Key key, char[] password, KeyDerivation kdf) {
        try (DerivedKey derived = DerivedKey.anew(password, kdf)) {
            return derived.seal(key);
        }
    }

    Key open(char[] password) {
        try (DerivedKey derived = DerivedKey.fitting(this, password)
                .orElseThrow(() -> isDamaged() ? Sentences.refusal("BadKeystore.changed") : wrongPassword())) {
            return derived.key(this);
        }
    }

    /** The MAC alone cannot tell damage from a wrong password. This can, and needs no password. */
    String checksum() {
        String cost =
                kdf instanceof KeyDerivation.Scrypt scrypt ? scrypt.n() + " " + scrypt.r() + " " + scrypt.p() : "";
        return checksum(String.join(
                " ",
                address == null ? "" : address.hex(),
                cost,
                HEX.formatHex(salt),
                HEX.formatHex(iv),
                HEX.formatHex(ciphertext),
                HEX.formatHex(mac)));
    }

    static String checksum(String text) {
        return HEX.formatHex(Hash.sha256(text.getBytes(UTF_8)), 0, 8);
    }

    boolean isDamaged() {
        return recorded != null && !isProvenWhole();
    }

    boolean isProvenWhole() {
        return checksum().equalsIgnoreCase(recorded);
    }

    static Refusal wrongPassword() {
        return Sentences.refusal("WrongPassword");
    }
}
