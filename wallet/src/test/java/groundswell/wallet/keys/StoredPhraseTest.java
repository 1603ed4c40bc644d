package groundswell.wallet.keys;

import static groundswell.wallet.Refusals.assertRefused;
import static groundswell.wallet.keys.Fixtures.LIGHT;
import static groundswell.wallet.keys.Fixtures.password;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import groundswell.wallet.Address;
import groundswell.wallet.keys.Keystores.IfKnown;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StoredPhraseTest {
    // The phrase that development tools share, and its first accounts.
    private static final String WORDS = "test ".repeat(11) + "junk";
    private static final Address FIRST = new Address("0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266");
    private static final Address SECOND = new Address("0x70997970C51812dc3A010C7d01b50e0d17dc79C8");
    private static final char[] OTHER = "other".toCharArray();

    @TempDir
    Path home;

    private Path folder;
    private Path file;
    private Keystores keystores;

    @BeforeEach
    void storeTwoAccounts() throws IOException {
        folder = home.resolve("keystores");
        keystores = new Keystores(folder, LIGHT);
        assertThat(keystores.add(phrase(), password(), IfKnown.REFUSE)).isEqualTo(FIRST);
        assertThat(keystores.addAccount(FIRST, password())).isEqualTo(SECOND);
        file = Fixtures.files(folder).get(0);
    }

    @Test
    void onePasswordChangeCoversThePhraseAndItsAccountsAndNoOther() {
        Address apart = keystores.add(Key.generate(), password());
        assertRefused("WrongPassword", () -> keystores.changePassword(SECOND, OTHER, OTHER));
        assertRefused("WeakPassword", () -> keystores.changePassword(SECOND, password(), new char[0]));

        keystores.changePassword(SECOND, password(), OTHER);

        assertThat(keystores.unlockWithSiblings(FIRST, OTHER)).map(Key::address).containsExactly(FIRST, SECOND);
        assertThat(keystores.phrase(SECOND, OTHER).words()).isEqualTo(phrase().words());
        assertRefused("WrongPassword", () -> keystores.unlock(FIRST, password()));
        assertRefused("WrongPassword", () -> keystores.phrase(FIRST, password()));
        assertRefused("WrongPassword", () -> keystores.addAccount(FIRST, password()));
        assertThat(keystores.unlock(apart, password()).address()).isEqualTo(apart);
        assertRefused("NoPhrase", () -> keystores.phrase(apart, password()));
    }

    @Test
    void thePhraseResetsAForgottenPasswordAndKeepsItsAccounts() throws IOException {
        assertRefused("AlreadyThere", () -> keystores.add(phrase(), OTHER, IfKnown.REFUSE));
        keystores.add(phrase(), OTHER, IfKnown.RESET_PASSWORD);
        assertThat(keystores.unlock(SECOND, OTHER).address()).isEqualTo(SECOND);
        assertThat(Fixtures.files(folder)).containsExactly(file);
    }

    @Test
    void anExportedKeyStillOpensItsAccountWhenThePhrasesPasswordIsForgotten() {
        keystores.add(phrase().key(1), OTHER, IfKnown.RESET_PASSWORD);
        assertThat(keystores.unlock(SECOND, OTHER).address()).isEqualTo(SECOND);
        assertThat(keystores.accounts()).containsExactly(FIRST, SECOND);
        assertRefused("WrongPassword", () -> keystores.changePassword(SECOND, OTHER, password()));
    }

    @Test
    void aRemovedAccountComesBackAndThePhraseGoesWithTheLast() throws IOException {
        keystores.remove(FIRST);
        assertThat(keystores.accounts()).containsExactly(SECOND);
        assertThat(keystores.addAccount(SECOND, password())).isEqualTo(FIRST);
        assertThat(keystores.entries())
                .map(entry -> entry.derivation().orElseThrow())
                .containsExactly(new Derivation(FIRST, 0), new Derivation(FIRST, 1));

        keystores.remove(FIRST);
        keystores.remove(SECOND);
        assertThat(Fixtures.files(folder)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"ciphertext, 0", "iv, 0", "ciphertext, 1", "index, 0"})
    void damageToOnePartSparesTheOthersAndIsNeverWrittenOver(String field, int occurrence) throws IOException {
        String damaged = Fixtures.damage(file, field, occurrence);

        assertThat(keystores.damaged()).containsExactly(file);
        assertThat(keystores.unlock(SECOND, password()).address()).isEqualTo(SECOND);
        assertRefused("DamagedKeystore", () -> keystores.addAccount(SECOND, password()));
        assertRefused("DamagedKeystore", () -> keystores.changePassword(SECOND, password(), OTHER));
        assertRefused("DamagedKeystore", () -> keystores.remove(SECOND));

        assertThat(keystores.add(phrase(), OTHER, IfKnown.REFUSE)).isEqualTo(FIRST);
        assertThat(keystores.unlockWithSiblings(FIRST, OTHER)).map(Key::address).contains(FIRST, SECOND);
        assertThat(file).hasContent(damaged);
    }

    @Test
    void aPhraseThatOutlivesItsKeysCanStillBeShown() throws IOException {
        keystores.remove(SECOND);
        Fixtures.damage(file, "ciphertext", 1);

        assertThat(keystores.accounts()).containsExactly(FIRST);
        assertRefused("DamagedKeystore", () -> keystores.require(FIRST));
        keystores.add(keystores.phrase(FIRST, password()), password(), IfKnown.REFUSE);
        assertThat(keystores.unlock(FIRST, password()).address()).isEqualTo(FIRST);
    }

    @Test
    void aFileOfALaterFormatIsLeftAlone() throws IOException {
        String later = Fixtures.damage(file, "format", 0);
        assertThat(keystores.damaged()).containsExactly(file);
        keystores.add(phrase(), password(), IfKnown.RESET_PASSWORD);
        assertThat(file).hasContent(later);
    }

    @Test
    void theFileTellsNothingOfAPassphraseAndRepeatsNoIv() throws IOException {
        Address hidden = keystores.add(Phrase.parse(WORDS, "grüne Tür"), password(), IfKnown.REFUSE);
        List<KeyFile> files = new KeyFolder(folder).files();

        assertThat(keystores.phrase(hidden, password()).hasPassphrase()).isTrue();
        Keystore encrypted = files.get(0).phrase().orElseThrow();
        assertThat(files.get(1).phrase().orElseThrow().ciphertext).hasSameSizeAs(encrypted.ciphertext);
        assertThat(List.of(
                        encrypted.iv,
                        files.get(0).slots().get(0).keystore().iv,
                        files.get(0).slots().get(1).keystore().iv))
                .map(HexFormat.of()::formatHex)
                .doesNotHaveDuplicates();
    }

    @Test
    void aPhraseFileIsNamedWhenOfferedAsAKeystore() {
        assertRefused("UnsupportedKeystore", () -> keystores.importKeystore(file, password()))
                .contains("Copy it into");
    }

    @Test
    void aPhraseIsStoredAtFullStrength() {
        Path real = home.resolve("real");
        new Keystores(real).add(phrase(), password(), IfKnown.REFUSE);
        assertThat(new KeyFolder(real).files().get(0).phrase().orElseThrow().kdf)
                .isEqualTo(new KeyDerivation.Scrypt(262_144, 8, 1));
    }

    @Test
    void aWipedPhraseGivesNoKey() {
        Phrase wiped = phrase();
        wiped.close();
        assertThatIllegalStateException().isThrownBy(() -> keystores.add(wiped, password(), IfKnown.REFUSE));
    }

    @ParameterizedTest
    @CsvSource({"abandn, abandon", "recieve, receive", "aban, abandon", "tset, test", "mountains, mountain", "xqxqxqxq,"
    })
    void aWrongWordIsNamedToTheWindowAndNotInARefusal(String typed, String meant) {
        String text = WORDS.replace("junk", typed);
        PhraseText.Misspelling wrong = new PhraseText(text).misspelling().orElseThrow();
        assertThat(wrong.word()).isEqualTo(typed);
        assertThat(wrong.suggestion().orElse(null)).isEqualTo(meant);
        assertThat(wrong).hasToString("word 12");
        assertRefused("BadPhrase", () -> Phrase.parse(text, ""))
                .contains("Word 12")
                .doesNotContain(typed);
    }

    private static Phrase phrase() {
        return Phrase.parse(WORDS, "");
    }
}
