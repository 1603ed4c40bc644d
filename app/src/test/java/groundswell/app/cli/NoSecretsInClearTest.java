package groundswell.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.store.DataFolder;
import groundswell.app.testing.Leaks;
import groundswell.wallet.Address;
import groundswell.wallet.keys.Phrase;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NoSecretsInClearTest extends OnDevnet {
    private static final String PASSWORD = "first tide pool";
    private static final String CHANGED = "second grüne Tür";
    private static final String PASSPHRASE = "a lantern in the hall";
    private static final String KEY = "5e1d04c3b7a96f28".repeat(4);

    @TempDir
    Path desk;

    private final StringBuilder printed = new StringBuilder();

    @Test
    void aFullRunLeavesNoKeyPhraseOrPasswordInTheDataFolderOrTheOutput() throws IOException {
        Path password = Files.writeString(desk.resolve("password"), PASSWORD);
        Path changed = Files.writeString(desk.resolve("changed"), CHANGED);
        Path made = desk.resolve("made");
        String imported = String.join(" ", Phrase.generate().words());

        String first = address("wallet new --phrase-out ? --password-file ?", made, password);
        String second = address("wallet add-account --password-file ?", password);
        shell.typing(imported, PASSPHRASE, PASSPHRASE, PASSWORD, PASSWORD);
        address("wallet import --type-phrase --type-passphrase");
        shell.typing(KEY, PASSWORD, PASSWORD);
        address("wallet import --type-key");
        address("wallet passwd --account ? --password-file ? --new-password-file ?", first, password, changed);

        long id = launch("--account ?", CREATOR);
        run(0, "devnet fund --account ?", second);
        run(2, "campaign pledge ? 12 --yes --account ? --password-file ?", id, second, password);
        run(0, "campaign pledge ? 12 --yes --account ? --password-file ?", id, second, changed);
        assertThat(onChain(id).pledged()).isEqualTo(usdc("12"));

        // Secrets in the wrong place, and a failure that is logged.
        shell.typing(imported + "x");
        run(2, "wallet import --type-phrase");
        run(2, "wallet import --keystore ? --password-file ?", made, password);
        run(2, "wallet import --key-file ? --password-file ?", KEY, password);
        run(2, "wallet watch ?", KEY);
        run(2, "wallet rename ? --account ?", imported, first);
        run(1, "wallet phrase --account ? --password-file ? --out ?", first, changed, made.resolve("below"));
        run(0, "wallet list");

        Leaks leaks = new Leaks()
                .text(PASSWORD)
                .text(CHANGED)
                .text(PASSPHRASE)
                .key(KEY)
                .phrase(Files.readString(made).strip(), "")
                .phrase(imported, PASSPHRASE);
        assertThat(new DataFolder(folder).log()).content().contains("CannotWrite");
        assertThat(leaks.in(folder)).isEmpty();
        assertThat(leaks.in(printed.toString())).isEmpty();
        // The search itself works.
        assertThat(leaks.in(desk)).isNotEmpty();
        assertThat(leaks.in(Base64.getEncoder().encodeToString(("x" + PASSPHRASE).getBytes(UTF_8))))
                .isNotEmpty();
    }

    private String address(String line, Object... values) {
        return new Address(
                        run(0, line + " --json", values).json().get("address").textValue())
                .toString();
    }

    private Shell.Result run(int exit, String line, Object... values) {
        Shell.Result result = shell.run(line, values);
        assertThat(result.exit()).as("%s", result).isEqualTo(exit);
        printed.append(result.all());
        return result;
    }
}
