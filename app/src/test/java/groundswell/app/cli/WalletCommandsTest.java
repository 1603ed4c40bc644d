package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.store.DataFolder;
import groundswell.wallet.keys.Key;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WalletCommandsTest {
    // The first account of the phrase that development tools share.
    private static final String PHRASE = "test ".repeat(11) + "junk";
    private static final String PHRASE_ACCOUNT = "0xf39Fd6e51aad88F6F4ce6aB8827279cffFb92266";

    @TempDir
    Path folder;

    private Shell shell;

    @BeforeEach
    void openShell() {
        shell = new Shell(folder);
    }

    @AfterEach
    void noDevnetWasStarted() {
        assertThat(new DataFolder(folder).devnet()).doesNotExist();
    }

    @Test
    void movesANewAccountToAnotherFolderUnderItsTypedPassword() {
        JsonNode made = shell.typing("pass word", "pass word").json("wallet new");
        Path backup = folder.resolve("backup.json");
        assertThat(shell.prompts).hasSize(2).allMatch(prompt -> prompt.startsWith("(hidden)"));
        assertThat(shell.json("wallet export --out ?", backup)).isEqualTo(made);
        assertThat(shell.refusal("wallet export --out ?", backup)).isEqualTo("FileExists");

        Shell other = new Shell(folder.resolve("other"));
        Path password = other.file("password", "pass word\n");
        assertThat(other.json("wallet import --keystore ? --password-file ?", backup, password))
                .isEqualTo(made);
        assertThat(other.json("wallet list").findValues("address")).containsExactly(made.get("address"));

        assertThat(made.fieldNames()).toIterable().containsExactly("address");
        assertThat(shell.run("wallet list").err()).contains("not backed up");
        assertThat(shell.refusal("wallet phrase --password-file ?", password)).isEqualTo("NoTerminal");
        shell.prompts.clear();
        Shell.Result shown = shell.typing("pass word", "").run("wallet phrase").succeeded();
        String screen = shell.prompts.get(1);
        String words = screen.substring(screen.indexOf("1."), screen.indexOf("Write"));
        assertThat(Key.fromPhrase(words, "")).hasToString(made.get("address").textValue());
        assertThat(shown.all()).doesNotContain("12.");
        assertThat(shell.run("wallet list").err()).isEmpty();
    }

    @Test
    void importsAPhraseAndAKeyAndThenAsksWhichToExport() {
        Path password = shell.file("password", "secret");
        shell.json("wallet import --phrase-file ? --password-file ?", shell.file("phrase", PHRASE), password);
        shell.json("wallet import --key-file ? --password-file ?", shell.file("key", "0".repeat(63) + "1"), password);

        assertThat(shell.run("wallet list").out().lines())
                .containsExactly(
                        PHRASE_ACCOUNT + "  m/44'/60'/0'/0/0  My wallet 1",
                        "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf  key               My wallet 2");
        Path backup = folder.resolve("backup.json");
        assertThat(shell.refusal("wallet export --out ?", backup)).isEqualTo("Usage");
        shell.json("wallet export --out ? --account ?", backup, PHRASE_ACCOUNT);
        assertThat(backup).content().containsIgnoringCase(PHRASE_ACCOUNT.substring(2));

        Path phrase = folder.resolve("phrase");
        Path other = shell.file("other", "another");
        assertThat(shell.run("wallet import --phrase-file ? --password-file ?", phrase, other)
                        .err())
                .contains("already", "--reset-password");
        shell.json("wallet import --phrase-file ? --password-file ? --reset-password", phrase, other);
        assertThat(shell.json("wallet add-account --password-file ?", other)
                        .get("address")
                        .textValue())
                .isEqualTo("0x70997970C51812dc3A010C7d01b50e0d17dc79C8");
    }

    @Test
    void watchesRenamesAndRemovesOnlyAfterAWarning() {
        shell.json("wallet watch ? --name Cold", PHRASE_ACCOUNT);
        shell.json("wallet rename ?", "Tür 2");
        assertThat(shell.json("wallet list").toString())
                .isEqualTo("[{\"address\":\"" + PHRASE_ACCOUNT + "\",\"name\":\"Tür 2\",\"kind\":\"watched\"}]");
        assertThat(shell.refusal("wallet passwd --account ?", PHRASE_ACCOUNT)).isEqualTo("WatchOnly");
        assertThat(shell.refusal("wallet add-account")).isEqualTo("NoPhrase");

        assertThat(shell.refusal("wallet remove --yes")).isEqualTo("Usage");
        assertThat(shell.refusal("wallet remove --account ?", PHRASE_ACCOUNT)).isEqualTo("NotConfirmed");
        shell.json("wallet remove --yes --dry-run --account ?", PHRASE_ACCOUNT);
        assertThat(shell.typing("y")
                        .run("wallet remove --account ?", PHRASE_ACCOUNT)
                        .succeeded()
                        .err())
                .contains("stop watching");
        assertThat(shell.json("wallet list")).isEmpty();
    }

    @Test
    void savesNothingWithoutAGoodPasswordOrACheckedBackup() {
        assertThat(shell.refusal("wallet new")).isEqualTo("NoPassword");
        assertThat(shell.typing("one", "another").refusal("wallet new")).isEqualTo("PasswordMismatch");
        assertThat(shell.refusal("wallet new --password-file ?", shell.file("empty", "")))
                .isEqualTo("WeakPassword");
        assertThat(shell.typing("one", "one", "", "notaword", "n")
                        .run("wallet new")
                        .err())
                .contains("backup was not confirmed");

        assertThat(shell.json("wallet list")).isEmpty();
        assertThat(shell.refusal("wallet export --out ?", folder.resolve("out")))
                .isEqualTo("NoAccount");
    }

    @Test
    void namesTheAccountOfADryImportAndSavesNothing() {
        assertThat(shell.run("wallet import --dry-run --phrase-file ?", shell.file("phrase", PHRASE))
                        .succeeded()
                        .out())
                .contains(PHRASE_ACCOUNT);
        assertThat(shell.run(
                                "wallet import --dry-run --phrase-file ? --passphrase-file ?",
                                folder.resolve("phrase"),
                                shell.file("extra", "lamp \n"))
                        .succeeded()
                        .all())
                .contains("ends with a space")
                .contains(Key.fromPhrase(PHRASE, "lamp ").toString());
        assertThat(shell.json("wallet list")).isEmpty();
    }
}
