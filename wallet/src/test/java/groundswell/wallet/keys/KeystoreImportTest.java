package groundswell.wallet.keys;

import static groundswell.wallet.Refusals.assertRefused;
import static groundswell.wallet.keys.Fixtures.ADDRESS;
import static groundswell.wallet.keys.Fixtures.KEY;
import static groundswell.wallet.keys.Fixtures.LIGHT;
import static groundswell.wallet.keys.Fixtures.keystore;
import static groundswell.wallet.keys.Fixtures.password;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class KeystoreImportTest {
    @TempDir
    Path home;

    private Keystores keystores;

    @BeforeEach
    void open() {
        keystores = new Keystores(home.resolve("keystores"), LIGHT);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scrypt", "pbkdf2", "short-key", "wrapping-counter"})
    void storesTheKeyAgainAtOurOwnCost(String fixture) throws IOException {
        assertThat(importing(keystore(fixture))).isEqualTo(ADDRESS);
        assertThat(keystores.unlock(ADDRESS, password()).address()).isEqualTo(ADDRESS);
        keystores.export(ADDRESS, home.resolve("out"));
        assertThat(KeystoreJson.read(Files.readAllBytes(home.resolve("out"))).kdf)
                .isEqualTo(LIGHT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "crypto" | "Crypto"
            "version": 3 | "version": "3", "name": "Savings"
            "address": " | "address": "0x
            3c5dcd4a1377f82733a8e9156c92618c3628dd43 | 0000000000000000000000000000000000000000
            "mac": "28e5a | "mac": "0x28E5A
            "dklen": 32 | "dklen": 64
            """)
    void acceptsOtherWalletsHabits(String ours, String theirs) throws IOException {
        assertThat(importing(edited("scrypt", ours, theirs))).isEqualTo(ADDRESS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void readsAByteOrderMark(Charset charset) throws IOException {
        Path file = Files.writeString(home.resolve("in"), "\ufeff" + keystore("scrypt"), charset);
        assertThat(keystores.importKeystore(file, password())).isEqualTo(ADDRESS);
    }

    @ParameterizedTest
    @CsvSource({"'', ''", "ﬁve²🔑, ﬁve²🔑", "five2🔑, ﬁve²🔑"})
    void aPasswordMayBeEmptyRawOrNormalised(String sealedWith, String typed) throws IOException {
        byte[] content = KeystoreJson.write(Keystore.seal(Key.fromHex(KEY), sealedWith.toCharArray(), LIGHT));
        keystores.importKeystore(Files.write(home.resolve("in"), content), typed.toCharArray());
        assertThat(keystores.unlock(ADDRESS, typed.toCharArray()).address()).isEqualTo(ADDRESS);
    }

    @Test
    void aLabelInALegacyCodePageDoesNoHarm() throws IOException {
        String labelled = edited("scrypt", "\"id\"", "\"name\": \"Büro\", \"id\"");
        Path file = Files.writeString(home.resolve("in"), labelled, ISO_8859_1);
        assertThat(keystores.importKeystore(file, password())).isEqualTo(ADDRESS);
    }

    @Test
    void aWrongPasswordStoresNothing() throws IOException {
        Path file = Files.writeString(home.resolve("in"), keystore("scrypt"));
        assertRefused("WrongPassword", () -> keystores.importKeystore(file, "Fixture".toCharArray()));
        assertThat(keystores.accounts()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            scrypt | "n": 16 | "n": 4194304 | KeystoreTooCostly | memory or time
            scrypt | "n": 16 | "n": 18446744073709551632 | KeystoreTooCostly | memory or time
            scrypt | "r": 4 | "r": 4294967300 | KeystoreTooCostly | memory or time
            scrypt | "p": 2 | "p": 1000000 | KeystoreTooCostly | memory or time
            pbkdf2 | "c": 1000 | "c": 2000000000 | KeystoreTooCostly | memory or time
            pbkdf2 | "c": 1000 | "c": 0 | BadKeystore | settings
            scrypt | "n": 16 | "n": 17 | BadKeystore | settings
            scrypt | "r": 4 | "r": 0 | BadKeystore | settings
            scrypt | "n": 16 | "n": -16 | BadKeystore | "n"
            scrypt | "dklen": 32 | "dklen": 16 | BadKeystore | "dklen"
            scrypt | "mac" | "hash" | BadKeystore | "mac"
            scrypt | "iv": "bf | "iv": "zz | BadKeystore | "iv"
            scrypt | "iv": "bf | "iv": "be | BadKeystore | does not belong
            scrypt | "ciphertext": " | "ciphertext": "00 | BadKeystore | "ciphertext"
            scrypt | aes-128-ctr | aes-128-cbc | UnsupportedKeystore | cipher
            scrypt | "scrypt" | "argon2" | UnsupportedKeystore | scrypt
            pbkdf2 | hmac-sha256 | hmac-sha1 | UnsupportedKeystore | hmac-sha256
            scrypt | "version": 3 | "version": "1" | UnsupportedKeystore | version 1
            scrypt | "version": 3 | "version": 4 | UnsupportedKeystore | validator
            scrypt | "crypto" | "encseed" | UnsupportedKeystore | presale
            """)
    void saysWhatIsWrongWithAFile(String fixture, String good, String bad, String name, String words)
            throws IOException {
        String content = edited(fixture, good, bad);
        assertRefused(name, () -> importing(content)).contains(words);
    }

    @Test
    void judgesScryptSettingsTogether() {
        assertRefused("KeystoreTooCostly", () -> new KeyDerivation.Scrypt(262_144, 8, 64));
        assertRefused("UnsupportedKeystore", () -> new KeyDerivation.Scrypt(65_536, 1, 1))
                .contains("r=1");
    }

    @ParameterizedTest
    @CsvSource({"2, 256, 1", "4, 256, 256", "2, 1, 256", "32768, 1, 1"})
    void oddScryptSettingsWithinTheLimitsWork(long n, long r, long p) {
        Keystore sealed = Keystore.seal(Key.fromHex(KEY), password(), new KeyDerivation.Scrypt(n, r, p));
        assertThat(sealed.open(password()).address()).isEqualTo(ADDRESS);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "null", "[]", "{}", KEY, "0x" + KEY, "duty silly warm", "{\"key\": duty}"})
    void anotherKindOfFileIsRefusedWithoutQuotingIt(String content) {
        assertRefused("BadKeystore", () -> importing(content))
                .contains("not a keystore")
                .doesNotContain("38891", "duty");
    }

    @Test
    void refusesTwoKeystoresInOneFileAndHugeFiles() {
        assertRefused("BadKeystore", () -> importing(keystore("scrypt") + keystore("pbkdf2")));
        assertRefused("BadKeystore", () -> importing("[".repeat(50_000)));
        assertRefused("FileTooLarge", () -> importing(" ".repeat(1 << 20)));
    }

    private static String edited(String fixture, String from, String to) throws IOException {
        assertThat(keystore(fixture)).contains(from);
        return keystore(fixture).replace(from, to);
    }

    private Address importing(String content) throws IOException {
        return keystores.importKeystore(Files.writeString(home.resolve("in"), content), password());
    }
}
