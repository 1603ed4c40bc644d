package groundswell.wallet.keys;

import static groundswell.wallet.Refusals.assertRefused;
import static groundswell.wallet.keys.Fixtures.ADDRESS;
import static groundswell.wallet.keys.Fixtures.KEY;
import static groundswell.wallet.keys.Fixtures.LIGHT;
import static groundswell.wallet.keys.Fixtures.password;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.keys.Keystores.IfKnown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeystoresTest {
    @TempDir
    Path home;

    private Path folder;
    private Keystores keystores;

    @BeforeEach
    void open() {
        folder = home.resolve("keystores");
        keystores = new Keystores(folder, LIGHT);
    }

    @Test
    void lookingCreatesNothing() {
        assertThat(keystores.accounts()).isEmpty();
        assertThat(keystores.damaged()).isEmpty();
        assertThat(folder).doesNotExist();
    }

    @Test
    void anAddedKeyUnlocksAfterARestart() throws IOException {
        Path file = addFixture();
        assertThat(new Keystores(folder).unlock(ADDRESS, password()).secret())
                .asHexString()
                .isEqualToIgnoringCase(KEY);
        assertThat(file.getFileName().toString())
                .matches("UTC--\\d{4}-\\d\\d-\\d\\dT\\d\\d-\\d\\d-\\d\\d\\.\\d{9}Z--"
                        + ADDRESS.hex().substring(2));
        assertThat(file).content().doesNotContain(KEY.substring(4), "fixture");
    }

    @Test
    void eachKeystoreHasItsOwnSaltAndIv() {
        Keystore first = Keystore.seal(Key.fromHex(KEY), password(), LIGHT);
        Keystore second = Keystore.seal(Key.fromHex(KEY), password(), LIGHT);
        assertThat(first.salt).isNotEqualTo(second.salt);
        assertThat(first.iv).isNotEqualTo(second.iv);
    }

    @Test
    void accountsComeOldestFirst() {
        List<Address> added = Stream.generate(() -> keystores.add(Key.generate(), password()))
                .limit(6)
                .toList();
        assertThat(keystores.accounts()).isEqualTo(added);
    }

    @Test
    void aFileCopiedInByHandComesLastAndCountsOnce() throws IOException {
        Address first = keystores.add(Key.generate(), password());
        Files.writeString(folder.resolve("Backup.json"), Fixtures.keystore("scrypt"));
        Files.writeString(folder.resolve("Backup 2.json"), Fixtures.keystore("pbkdf2"));
        assertThat(keystores.accounts()).containsExactly(first, ADDRESS);
    }

    @Test
    void aKnownAccountIsNeverOverwritten() throws IOException {
        Path file = addFixture();
        String before = Files.readString(file);
        assertRefused("AlreadyThere", () -> keystores.add(Key.fromHex(KEY), "other".toCharArray()));
        assertRefused("AlreadyThere", () -> keystores.importKeystore(file, password()));
        assertThat(Fixtures.files(folder)).containsExactly(file);
        assertThat(file).hasContent(before);
    }

    @Test
    void aNewKeyNeedsAPassword() {
        assertRefused("WeakPassword", () -> keystores.add(Key.generate(), new char[0]));
        assertThat(folder).doesNotExist();
    }

    @Test
    void unlockingNeedsAKnownAccountAndItsPassword() throws IOException {
        addFixture();
        assertRefused("WrongPassword", () -> keystores.unlock(ADDRESS, "hunter2".toCharArray()))
                .doesNotContain("hunter2");
        assertRefused("UnknownAccount", () -> keystores.unlock(Address.ZERO, password()));
    }

    @Test
    void aDamagedFileIsReportedAndKeptWhileItsBackupIsRestored() throws IOException {
        Path file = addFixture();
        Address other = keystores.add(Key.generate(), password());
        Path backup = home.resolve("backup.json");
        keystores.export(ADDRESS, backup);
        String half = Files.readString(file).substring(0, 200);
        Files.writeString(file, half);

        assertThat(keystores.accounts()).containsExactly(other);
        assertRefused("DamagedKeystore", () -> keystores.unlock(ADDRESS, password()))
                .contains(file.toString(), "backup");

        keystores.importKeystore(backup, password());
        assertThat(keystores.accounts()).containsExactly(other, ADDRESS);
        assertThat(keystores.damaged()).containsExactly(file);
        assertThat(file).hasContent(half);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ciphertext", "iv", "salt", "mac", "address"})
    void oneChangedDigitIsDamageAndNotAWrongPassword(String field) throws IOException {
        Path file = addFixture();
        String damaged = Fixtures.damage(file, field, 0);

        assertThat(keystores.damaged()).containsExactly(file);
        assertRefused("DamagedKeystore", () -> keystores.unlock(ADDRESS, password()));
        assertRefused("BadKeystore", () -> keystores.importKeystore(file, password()));

        keystores.add(Key.fromHex(KEY), password());
        keystores.changePassword(ADDRESS, password(), "other".toCharArray());
        assertThat(keystores.unlock(ADDRESS, "other".toCharArray()).address()).isEqualTo(ADDRESS);
        keystores.remove(ADDRESS);
        assertThat(Fixtures.files(folder)).containsExactly(file);
        assertThat(file).hasContent(damaged);
    }

    @Test
    void aKeyWhoseChecksumAloneIsDamagedCanBeImportedFromItsOwnFile() throws IOException {
        Path file = addFixture();
        Fixtures.damage(file, "checksum", 0);
        assertThat(keystores.importKeystore(file, password())).isEqualTo(ADDRESS);
    }

    @Test
    void damageThatNoChecksumShowsDoesNotBlockARestore() throws IOException {
        Path file = Files.writeString(Files.createDirectories(folder).resolve("theirs"), Fixtures.keystore("scrypt"));
        String damaged = Fixtures.damage(file, "ciphertext", 0);
        assertRefused("WrongPassword", () -> keystores.unlock(ADDRESS, password()));

        keystores.add(Key.fromHex(KEY), password());

        keystores.export(ADDRESS, home.resolve("out"));
        assertThat(new Keystores(home.resolve("other"), LIGHT).importKeystore(home.resolve("out"), password()))
                .isEqualTo(ADDRESS);
        assertThat(file).hasContent(damaged);
    }

    @Test
    void theKeyItselfResetsAForgottenPassword() throws IOException {
        Path file = addFixture();
        keystores.add(Key.fromHex(KEY), "other".toCharArray(), IfKnown.RESET_PASSWORD);
        assertThat(keystores.unlock(ADDRESS, "other".toCharArray()).address()).isEqualTo(ADDRESS);
        assertThat(Fixtures.files(folder)).containsExactly(file);
    }

    @Test
    void hiddenFilesAndFoldersAreNotDamage() throws IOException {
        addFixture();
        Files.writeString(folder.resolve(".123.tmp"), "{");
        Files.createDirectory(folder.resolve("old"));
        assertThat(keystores.damaged()).isEmpty();
    }

    @Test
    void anExportIsACopyThatReplacesNothing() throws IOException {
        Path file = addFixture();
        Path out = home.resolve("out.json");
        keystores.export(ADDRESS, out);
        assertThat(out).hasSameBinaryContentAs(file);

        Files.writeString(out, "precious");
        assertRefused("FileExists", () -> keystores.export(ADDRESS, out));
        assertThat(out).hasContent("precious");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void everythingIsForItsOwnerAlone() throws IOException {
        Path file = addFixture();
        keystores.export(ADDRESS, home.resolve("out.json"));
        assertThat(permissions(folder)).isEqualTo("rwx------");
        assertThat(permissions(file)).isEqualTo("rw-------");
        assertThat(permissions(home.resolve("out.json"))).isEqualTo("rw-------");
    }

    @Test
    void diskTroubleIsAFailureWithASentence() throws IOException {
        Path file = addFixture();
        assertThatExceptionOfType(Failure.class)
                .isThrownBy(() -> keystores.export(ADDRESS, file.resolve("out.json")))
                .returns("CannotWrite", Failure::name);
        assertThatExceptionOfType(Failure.class)
                .isThrownBy(() -> new Keystores(file).accounts())
                .returns("CannotRead", Failure::name);
    }

    private Path addFixture() throws IOException {
        assertThat(keystores.add(Key.fromHex(KEY), password())).isEqualTo(ADDRESS);
        return Fixtures.files(folder).get(0);
    }

    private static String permissions(Path path) throws IOException {
        return PosixFilePermissions.toString(Files.getPosixFilePermissions(path));
    }
}
