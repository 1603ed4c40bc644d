package groundswell.wallet.keys;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import java.io.IOException;
import java.math.BigInteger;
import java.util.HexFormat;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A keystore's file format: written as geth writes it, read as the many wallets do. */
final class KeystoreJson {
    // Of two keystores pasted into one file, the second would otherwise be dropped without a word.
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);
    private static final HexFormat HEX = HexFormat.of();
    private static final String CIPHER = "aes-128-ctr";
    private static final String PRF = "hmac-sha256";
    // Other wallets skip fields that they do not know.
    private static final String OURS = "x-groundswell";

    private KeystoreJson() {}

    static byte[] write(Keystore keystore) {
        return node(keystore).toString().getBytes(UTF_8);
    }

    static ObjectNode node(Keystore keystore) {
        ObjectNode root = JSON.createObjectNode();
        if (keystore.address != null) {
            root.put("address", keystore.address.hex().substring(2));
        }
        ObjectNode crypto = root.putObject("crypto").put("cipher", CIPHER);
        crypto.put("ciphertext", HEX.formatHex(keystore.ciphertext));
        crypto.putObject("cipherparams").put("iv", HEX.formatHex(keystore.iv));
        if (!(keystore.kdf instanceof KeyDerivation.Scrypt scrypt)) {
            throw new IllegalArgumentException("Only scrypt keystores are written");
        }
        crypto.put("kdf", "scrypt")
                .putObject("kdfparams")
                .put("dklen", KeyDerivation.LENGTH)
                .put("n", scrypt.n())
                .put("p", scrypt.p())
                .put("r", scrypt.r())
                .put("salt", HEX.formatHex(keystore.salt));
        crypto.put("mac", HEX.formatHex(keystore.mac));
        root.put("id", UUID.randomUUID().toString()).put("version", 3);
        root.putObject(OURS).put("checksum", keystore.checksum());
        return root;
    }

    static Keystore read(byte[] content) {
        JsonNode root = tree(content);
        if (KeyFile.holdsPhrase(root)) {
            throw Sentences.refusal("UnsupportedKeystore.phrase");
        }
        return read(root, Key.LENGTH);
    }

    static Keystore read(JsonNode root, int longestSecret) {
        JsonNode crypto = root.has("crypto") ? root.path("crypto") : root.path("Crypto");
        requireVersion3(root, crypto);
        if (!text(crypto, "cipher").equalsIgnoreCase(CIPHER)) {
            throw unsupported(Sentences.text("keystore.otherCipher", CIPHER));
        }
        JsonNode params = crypto.path("kdfparams");
        return new Keystore(
                address(root),
                kdf(text(crypto, "kdf"), params),
                bytes(params, "salt", 0, Integer.MAX_VALUE),
                bytes(crypto.path("cipherparams"), "iv", Keystore.IV_LENGTH, Keystore.IV_LENGTH),
                bytes(crypto, "ciphertext", 1, longestSecret),
                bytes(crypto, "mac", Keystore.MAC_LENGTH, Keystore.MAC_LENGTH),
                root.path(OURS).path("checksum").textValue());
    }

    static JsonNode tree(byte[] content) {
        // Jackson detects byte-order marks and UTF-16 itself, but stops at a label saved in a legacy code page. All
        // that is read here is ASCII, so such bytes can be replaced.
        boolean utf16 = !SecretFiles.charset(content).equals(UTF_8);
        try {
            return JSON.readTree(utf16 ? content : new String(content, UTF_8).getBytes(UTF_8));
        } catch (IOException e) {
            // Not kept as a cause: it quotes the file, which may be a bare key or phrase chosen by mistake.
            throw Sentences.refusal("BadKeystore.json");
        }
    }

    private static void requireVersion3(JsonNode root, JsonNode crypto) {
        if (root.has("encseed")) {
            throw unsupported(Sentences.text("keystore.presale"));
        }
        if (!crypto.isObject()) {
            throw Sentences.refusal("BadKeystore.noKey");
        }
        long version = number(root, "version");
        if (version == 4) {
            throw Sentences.refusal("UnsupportedKeystore.validator");
        }
        if (version != 3) {
            throw unsupported(Sentences.text("keystore.otherVersion", Long.toString(version)));
        }
    }

    private static KeyDerivation kdf(String name, JsonNode params) {
        // Both functions give the same first 32 bytes whatever the length, and no more are used.
        if (number(params, "dklen") < KeyDerivation.LENGTH) {
            throw damaged("dklen");
        }
        if (name.equalsIgnoreCase("scrypt")) {
            return new KeyDerivation.Scrypt(number(params, "n"), number(params, "r"), number(params, "p"));
        }
        if (name.equalsIgnoreCase("pbkdf2") && text(params, "prf").equalsIgnoreCase(PRF)) {
            return new KeyDerivation.Pbkdf2(number(params, "c"));
        }
        throw unsupported(Sentences.text("keystore.otherKdf", PRF));
    }

    private static @Nullable Address address(JsonNode root) {
        if (root.path("address").asText("").isEmpty()) {
            return null;
        }
        Address address = new Address("0x" + HEX.formatHex(bytes(root, "address", 20, 20)));
        return address.equals(Address.ZERO) ? null : address;
    }

    private static String text(JsonNode parent, String field) {
        if (!parent.path(field).isTextual()) {
            throw damaged(field);
        }
        return parent.path(field).asText();
    }

    private static long number(JsonNode parent, String field) {
        String digits = parent.path(field).asText();
        if (!digits.matches("\\d{1,100}")) {
            throw damaged(field);
        }
        // Clamped, so that a huge cost cannot wrap round to a small one.
        return new BigInteger(digits).min(BigInteger.valueOf(Long.MAX_VALUE)).longValueExact();
    }

    private static byte[] bytes(JsonNode parent, String field, int minLength, int maxLength) {
        String digits = text(parent, field).replaceFirst("^0[xX]", "");
        int length = digits.length() / 2;
        if (digits.length() % 2 != 0
                || length < minLength
                || length > maxLength
                || !digits.chars().allMatch(HexFormat::isHexDigit)) {
            throw damaged(field);
        }
        return HEX.parseHex(digits);
    }

    private static Refusal damaged(String field) {
        return Sentences.refusal("BadKeystore.field", field);
    }

    private static Refusal unsupported(String what) {
        return Sentences.refusal("UnsupportedKeystore", what);
    }
}
