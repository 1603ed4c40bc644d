package groundswell.app.session;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import groundswell.app.store.DataFolder;
import groundswell.app.store.Settings;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Signer;
import groundswell.wallet.keys.Key;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WalletTest {
    private static final Address ONE = new Address("0x" + "1".repeat(40));
    private static final Address TWO = new Address("0x" + "2".repeat(40));

    @TempDir
    Path folder;

    @Test
    void namesStayPutWhenOthersGoAndAreNeverShared() {
        Wallet wallet = new Wallet(new DataFolder(folder));
        wallet.watch(ONE, Optional.empty());
        wallet.watch(TWO, Optional.empty());
        assertRefused("AlreadyThere", () -> wallet.watch(ONE, Optional.empty()));
        assertRefused("BadName", () -> wallet.rename(ONE, "watched 2"));
        assertRefused("BadName", () -> wallet.rename(ONE, " \u200b"));
        assertThat(wallet.rename(ONE, " Cold\n\u202estore ").name()).isEqualTo("Cold store");

        wallet.remove(ONE);
        assertThat(wallet.accounts()).map(Account::name).containsExactly("Watched 2");
    }

    @Test
    void aWatchedAccountSignsOnlyOnceItsKeyIsHereEvenIfTheNotesAreDamaged() throws IOException {
        DataFolder data = new DataFolder(folder);
        Accounts accounts = new Accounts(data, new Settings(data), "chain-1", false, account -> {
            throw new AssertionError("No browser wallet was connected");
        });
        Wallet wallet = accounts.wallet();
        Key key = Key.generate();
        wallet.watch(key.address(), Optional.of("Cold"));
        assertRefused("WatchOnly", () -> accounts.requireKey(key.address())).contains("Cold");
        assertRefused("WatchOnly", () -> accounts.unlock(key.address(), "secret".toCharArray()));
        assertRefused("UnknownAccount", () -> accounts.requireKey(ONE));

        wallet.add(Optional.empty(), keystores -> keystores.add(key, "secret".toCharArray()));
        assertThat(accounts.all())
                .singleElement()
                .returns("Cold", Account::name)
                .returns(true, Account::hasKeystore);

        wallet.setLockAfter(Duration.ZERO);
        Path notes = Files.writeString(folder.resolve("wallet.json"), "{\"format\": 1, \"na");
        assertThat(wallet.problems()).singleElement().asString().contains("wallet.json");
        assertThat(wallet.lockAfter()).isEqualTo(Duration.ofMinutes(5));
        assertThatExceptionOfType(Failure.class).isThrownBy(() -> wallet.rename(key.address(), "Warm"));
        assertThat(notes).hasContent("{\"format\": 1, \"na");

        Signer signer = accounts.unlock(key.address(), "secret".toCharArray());
        signer.sign(1, new byte[32]);
        accounts.lockAll();
        assertRefused("Locked", () -> signer.sign(1, new byte[32]));
    }
}
