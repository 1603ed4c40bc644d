package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.store.DataFolder;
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
        assertThat(other.json("wallet list")).containsExactly(made);
    }

    @Test
    void importsAPhraseAndAKeyAndThenAsksWhichToExport() {
        Path password = shell.file("password", "secret");
        shell.json("wallet import --phrase-file ? --password-file ?", shell.file("phrase", PHRASE), password);
        shell.json("wallet import --key-file ? --password-file ?", shell.file("key", "0".repeat(63) + "1"), password);

        assertThat(shell.run("wallet list").out().lines())
                .containsExactly(PHRASE_ACCOUNT, "0x7E5F4552091A69125d5DfCb7b8C2659029395Bdf");
        Path backup = folder.resolve("backup.json");
        assertThat(shell.refusal("wallet export --out ?", backup)).isEqualTo("Usage");
        shell.json("wallet export --out ? --account ?", backup, PHRASE_ACCOUNT);
        assertThat(backup).content().containsIgnoringCase(PHRASE_ACCOUNT.substring(2));
    }

    @Test
    void savesNothingWithoutAGoodPassword() {
        assertThat(shell.refusal("wallet new")).isEqualTo("NoPassword");
        assertThat(shell.typing("one", "another").refusal("wallet new")).isEqualTo("PasswordMismatch");
        assertThat(shell.refusal("wallet new --password-file ?", shell.file("empty", "")))
                .isEqualTo("WeakPassword");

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
        assertThat(shell.json("wallet list")).isEmpty();
    }
}
