package groundswell.wallet.keys;

import static groundswell.wallet.Refusals.assertRefused;
import static groundswell.wallet.keys.Fixtures.LIGHT;
import static groundswell.wallet.keys.Fixtures.password;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import groundswell.wallet.keys.AccountPath.Scheme;
import groundswell.wallet.keys.Keystores.IfKnown;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A stored phrase with accounts on Ledger's paths. */
class OtherPathsTest {
    private static final AccountPath LIVE = new AccountPath(Scheme.LEDGER_LIVE, 1);
    private static final AccountPath LEGACY = new AccountPath(Scheme.LEDGER_LEGACY, 1);
    private static final char[] OTHER = "other".toCharArray();

    private final Phrase phrase = Phrase.parse("test ".repeat(11) + "junk", "");

    @TempDir
    Path folder;

    private Keystores keystores;
    private Address first;
    private Path file;

    @BeforeEach
    void storeTheFirstAccount() throws IOException {
        keystores = new Keystores(folder, LIGHT);
        first = keystores.add(phrase, password(), IfKnown.REFUSE);
        file = Fixtures.files(folder).get(0);
    }

    @Test
    void theNextAccountIsTheLowestFreeOneOnTheStandardPath() {
        Address live = keystores.addAccounts(first, List.of(LIVE, LEGACY), password());

        assertThat(keystores.addAccount(live, password()))
                .isEqualTo(phrase.key(1).address());
        assertThat(paths())
                .containsExactly("m/44'/60'/0'/0/0", "m/44'/60'/0'/0/1", "m/44'/60'/1'/0/0", "m/44'/60'/0'/1");
    }

    @Test
    void ledgerLivesFirstAccountIsNotAddedTwice() {
        assertRefused(
                "AlreadyThere",
                () -> keystores.addAccounts(first, List.of(new AccountPath(Scheme.LEDGER_LIVE, 0)), password()));
    }

    @Test
    void theFileHasTheSecondFormatOnlyWhileItNeedsIt() {
        assertThat(file).content().contains("\"format\" : 1", "\"index\" : 0");
        Address live = keystores.addAccounts(first, List.of(LIVE), password());
        assertThat(file).content().contains("\"format\" : 2", "\"path\" : \"m/44'/60'/1'/0/0\"");
        assertThat(keystores.damaged()).isEmpty();

        keystores.remove(live);

        assertThat(file).content().contains("\"format\" : 1").doesNotContain("path");
        assertThat(keystores.unlock(first, password()).address()).isEqualTo(first);
    }

    @Test
    void aChangedOrResetPasswordKeepsThemEvenWithoutTheFirstAccount() {
        Address live = keystores.addAccounts(first, List.of(LIVE, LEGACY), password());
        keystores.remove(first);
        List<Address> both = phrase.addresses(List.of(LIVE, LEGACY));

        keystores.changePassword(live, password(), OTHER);
        assertThat(keystores.unlockWithSiblings(live, OTHER)).map(Key::address).isEqualTo(both);
        keystores.add(phrase, password(), IfKnown.RESET_PASSWORD);
        assertThat(keystores.unlockWithSiblings(live, password()))
                .map(Key::address)
                .isEqualTo(both);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m/44'/60'/2'/0/0", "nonsense"})
    void aChangedPathIsDamageThatTheKeyOutlives(String changed) throws IOException {
        Address live = keystores.addAccounts(first, List.of(LIVE), password());
        Files.writeString(file, Files.readString(file).replace(LIVE.toString(), changed));

        assertThat(keystores.damaged()).containsExactly(file);
        assertThat(keystores.unlock(live, password()).address()).isEqualTo(live);
    }

    @Test
    void aRestoreBringsBackALedgerAccountThatDamageTook() throws IOException {
        Address live = keystores.addAccounts(first, List.of(LIVE, new AccountPath(Scheme.LEDGER_LIVE, 2)), password());
        Fixtures.damage(file, "ciphertext", 2);
        assertThat(keystores.accounts()).doesNotContain(live);

        keystores.add(phrase, OTHER, IfKnown.REFUSE);

        assertThat(keystores.unlock(live, OTHER).address()).isEqualTo(live);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m/44h/60h/1h/0/0", " M/44H/60H/1H/0/0 ", "44'/60'/1'/0/0", "m/44’/60’/1’/0/0"})
    void aPathIsReadAsPeopleWriteIt(String typed) {
        assertThat(AccountPath.parse(typed)).isEqualTo(LIVE);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "1", "m/44/60/1/0/0", "m/44'/60'/1'/0/1", "m/44'/60'/0'/1'", "m/44'/60'/0'/2147483648"})
    void anyOtherPathIsRefused(String typed) {
        assertRefused("BadPath", () -> AccountPath.parse(typed));
    }

    private List<String> paths() {
        return keystores.entries().stream()
                .map(entry -> entry.derivation().orElseThrow().path())
                .toList();
    }
}
