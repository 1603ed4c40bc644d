package groundswell.app.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.web3j.crypto.Bip32ECKeyPair.HARDENED_BIT;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.web3j.crypto.Bip32ECKeyPair;
import org.web3j.crypto.MnemonicUtils;
import org.web3j.utils.Numeric;

/** Searches for secrets as they are, in hexadecimal, and in base64 at any offset. */
public final class Leaks {
    private final Map<String, String> forms = new LinkedHashMap<>();

    public Leaks text(String secret) {
        Stream.of(UTF_8, UTF_16LE, UTF_16BE).forEach(charset -> bytes(secret, secret.getBytes(charset)));
        return this;
    }

    public Leaks key(String hex) {
        text(hex);
        text(new BigInteger(hex, 16).toString());
        return bytes(hex, HexFormat.of().parseHex(hex));
    }

    /** Any three words in a row, its entropy, its seed, and the keys of its first two accounts. */
    public Leaks phrase(String sentence, String passphrase) {
        List<String> words = List.of(sentence.split(" ", -1));
        for (int i = 0; i + 3 <= words.size(); i++) {
            text(String.join(" ", words.subList(i, i + 3)));
            text(String.join(", ", words.subList(i, i + 3)));
        }
        bytes("entropy", MnemonicUtils.generateEntropy(sentence));
        byte[] seed = MnemonicUtils.generateSeed(sentence, passphrase);
        for (int index = 0; index < 2; index++) {
            int[] path = {44 | HARDENED_BIT, 60 | HARDENED_BIT, HARDENED_BIT, 0, index};
            BigInteger key = Bip32ECKeyPair.deriveKeyPair(Bip32ECKeyPair.generateKeyPair(seed), path)
                    .getPrivateKey();
            key(Numeric.toHexStringNoPrefixZeroPadded(key, 64));
        }
        return bytes("seed", seed);
    }

    /** Each find, with the file that it is in. */
    public List<String> in(Path folder) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                try {
                    in(file.getFileName() + Files.readString(file, ISO_8859_1))
                            .forEach(secret -> found.add(secret + " in " + file));
                } catch (NoSuchFileException gone) {
                    // A draft of the running devnet, which is searched under its final name.
                }
            }
        }
        return found;
    }

    public List<String> in(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return forms.entrySet().stream()
                .filter(form -> lower.contains(form.getKey()))
                .map(Map.Entry::getValue)
                .toList();
    }

    private Leaks bytes(String name, byte[] secret) {
        add(name, new String(secret, ISO_8859_1));
        add(name, HexFormat.of().formatHex(secret));
        for (int skipped = 0; skipped < 3; skipped++) {
            byte[] triples = Arrays.copyOfRange(secret, skipped, skipped + (secret.length - skipped) / 3 * 3);
            add(name, Base64.getEncoder().encodeToString(triples));
            add(name, Base64.getUrlEncoder().encodeToString(triples));
        }
        return this;
    }

    private void add(String name, String form) {
        forms.put(form.toLowerCase(Locale.ROOT), name);
    }
}
