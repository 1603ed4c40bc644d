package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.testing.PublicEndpoint;
import groundswell.app.testing.StoredFolder;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A phrase from another wallet, on an imitation of the public endpoint. The addresses are those that cast gives. */
class FindAccountsTest {
    private static final String PHRASE = "legal winner thank year wave sausage worth useful legal winner thank yellow";
    private static final String FIRST = "0x58A57ed9d8d624cBD12e2C467D34787555bB1b25";
    private static final String SECOND = "0x0D3eB21b6b21833A4939Cfff4810E9AE0758e12C";
    private static final String LEDGER_LIVE = "0x35dbDb98d7e85585E516554836550fb570653C55";
    private static final String LEDGER_LEGACY = "0xcAa9D32480b0C73Eb4129dC17fc80D43a79DeD30";
    private static final String IMPORT = "wallet import --phrase-file ? --password-file ?";

    private static PublicEndpoint endpoint;

    @TempDir
    Path folder;

    private Shell shell;
    private Path phrase;
    private Path password;

    @BeforeAll
    static void useTwoAccounts() {
        endpoint = new PublicEndpoint();
        endpoint.give(new Address(LEDGER_LIVE), Asset.ETH.of("1.5"));
        endpoint.give(new Address(LEDGER_LEGACY), PublicEndpoint.USDC.of("40"));
    }

    @AfterAll
    static void stop() {
        endpoint.close();
    }

    @BeforeEach
    void openShell() {
        endpoint.base().heal();
        endpoint.base().liftRateLimit();
        endpoint.base().forgetCalls();
        shell = new Shell(folder);
        shell.environment.put(GlobalOptions.RPC_VARIABLE, endpoint.url());
        phrase = shell.file("phrase", PHRASE);
        password = shell.file("password", StoredFolder.PASSWORD);
    }

    @Test
    void anImportAtATerminalOffersTheUsedAccountsOnLedgersPaths() {
        Shell.Result result =
                shell.typing("y", "y").run(IMPORT, phrase, password).succeeded();

        assertThat(listed("address")).containsExactly(FIRST, LEDGER_LIVE, LEDGER_LEGACY);
        assertThat(listed("path")).containsExactly("m/44'/60'/0'/0/0", "m/44'/60'/2'/0/0", "m/44'/60'/0'/1");
        assertThat(shell.prompts.get(0).replace('\n', ' ')).contains("is asked about", "addresses");
        assertThat(result.err()).contains("Ledger Live", "1.50 ETH", "40 USDC");
    }

    @Test
    void anImportAsksNoNodeUnlessItIsToldToAndTheSearchCanBeMadeLater() {
        Shell.Result imported = shell.run(IMPORT + " --json", phrase, password).succeeded();
        assertThat(imported.json().toString()).isEqualTo("{\"address\":\"" + FIRST + "\"}");
        assertThat(imported.err()).contains("wallet find-accounts");
        assertThat(endpoint.base().calls()).isZero();

        JsonNode found = shell.json("wallet find-accounts --dry-run --password-file ?", password);
        assertThat(found.findValuesAsText("address")).containsExactly(LEDGER_LIVE, LEDGER_LEGACY);
        assertThat(shell.refusal("wallet find-accounts --password-file ?", password))
                .isEqualTo("NotConfirmed");
        assertThat(listed("address")).containsExactly(FIRST);

        shell.json("wallet find-accounts --yes --password-file ?", password);
        assertThat(shell.json("wallet add-account --password-file ?", password).findValuesAsText("address"))
                .containsExactly(SECOND);
        assertThat(listed("address")).containsExactly(FIRST, SECOND, LEDGER_LIVE, LEDGER_LEGACY);
        shell.json("wallet send ? 0.5 --token eth --yes --account ? --password-file ?", SECOND, LEDGER_LIVE, password);
        assertThat(endpoint.direct().node().balance(new Address(SECOND))).isEqualTo(Asset.ETH.of("0.5"));
        endpoint.give(new Address(SECOND), Asset.ETH.zero());
        endpoint.give(new Address(LEDGER_LIVE), Asset.ETH.of("1.5"));
    }

    @Test
    void aScriptImportsTheUsedAccountsAlone() {
        JsonNode imported = shell.json(IMPORT + " --find-accounts --name Cold", phrase, password);

        assertThat(imported.get("address").textValue()).isEqualTo(LEDGER_LIVE);
        assertThat(imported.get("searched").booleanValue()).isTrue();
        assertThat(listed("address")).containsExactly(LEDGER_LIVE, LEDGER_LEGACY);
        assertThat(listed("name")).containsExactly("Cold", "My wallet 1");
    }

    @Test
    void offlineItSaysThatItCouldNotLookAndTakesAPath() {
        endpoint.base().goDown();

        Shell.Result result = shell.run(IMPORT + " --find-accounts --path m/44h/60h/2h/0/0 --json", phrase, password)
                .succeeded();

        assertThat(result.err()).contains("Could not look", "--path");
        assertThat(result.json().get("searched").booleanValue()).isFalse();
        assertThat(shell.run("wallet find-accounts --yes --password-file ?", password))
                .satisfies(again -> assertThat(again.exit()).isOne())
                .satisfies(again -> assertThat(again.err()).contains("Could not look", "--path"));
        shell.json("wallet add-account --path m/44'/60'/0'/1 --password-file ?", password);
        assertThat(listed("address")).containsExactly(LEDGER_LIVE, LEDGER_LEGACY);
    }

    @Test
    void optionsThatMakeNoSenseAreRefusedBeforeAnythingIsAsked() {
        assertThat(shell.refusal(IMPORT + " --path m/44h/0h/0h/0/0", phrase, password))
                .isEqualTo("BadPath");
        assertThat(shell.refusal("wallet import --key-file ? --find-accounts", phrase))
                .isEqualTo("Usage");
        assertThat(shell.refusal("wallet find-accounts --gap 0")).isEqualTo("Usage");
        assertThat(endpoint.base().calls()).isZero();
    }

    @Test
    void aPhraseStoredByTheFirstReleaseTakesALedgerAccountAndKeepsItsOwn() throws IOException {
        StoredFolder.unpack("0.1.0", folder);
        List<String> before = listed("address");

        String added = shell.json("wallet add-account --path m/44h/60h/1h/0/0 --password-file ?", password)
                .get("address")
                .textValue();

        assertThat(added).isEqualTo("0x8C8d35429F74ec245F8Ef2f4Fd1e551cFF97d650");
        assertThat(listed("address")).containsAll(before).hasSize(before.size() + 1);
        assertThat(listed("name")).startsWith("Everyday", "Savings");
        assertThat(shell.run("wallet list").err()).isEmpty();
    }

    private List<String> listed(String field) {
        return shell.json("wallet list").findValuesAsText(field);
    }
}
