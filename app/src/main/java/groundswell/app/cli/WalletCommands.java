package groundswell.app.cli;

import groundswell.app.words.Untrusted;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores;
import groundswell.wallet.keys.SecretFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** These touch the data folder alone, so they work with no node. */
@Command(name = "wallet", description = "Make, list, import and export accounts.")
final class WalletCommands {
    private final Invocation invocation;

    WalletCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "new", description = "Make an account, encrypted under a password.")
    void create() {
        invocation.change("make a new account", () -> {
            try (Key key = Key.generate()) {
                report("Made", add(key));
            }
            invocation
                    .output()
                    .note("Back it up with “groundswell wallet export --out FILE”. Nobody can recover a lost"
                            + " password.\nOn the devnet, “groundswell devnet fund” gives it test money.");
        });
    }

    @Command(name = "list", description = "List your accounts, the oldest first.")
    void list() {
        Keystores keystores = keystores();
        keystores
                .damaged()
                .forEach(file ->
                        invocation.output().note("Not readable as a keystore: " + Untrusted.line(file.toString())));
        List<Address> accounts = keystores.accounts();
        invocation
                .output()
                .result(
                        Output.array(accounts.stream().map(Output::address)),
                        () -> accounts.isEmpty()
                                ? noAccount().getMessage()
                                : accounts.stream().map(Address::toString).collect(Collectors.joining("\n")));
    }

    @Command(
            name = "export",
            description = "Copy an account's keystore, still encrypted. If you have several, name one with --account.")
    void export(@Option(names = "--out", paramLabel = "FILE", required = true, description = "A new file.") Path out) {
        Address account = invocation.options().account.orElseGet(this::onlyAccount);
        keystores().require(account);
        invocation.change("export " + account, () -> {
            keystores().export(account, out);
            report("Exported", account);
        });
    }

    @Command(
            name = "import",
            description = "Add an account from another wallet.",
            customSynopsis = {
                "groundswell wallet import",
                "         (--keystore FILE | --phrase-file FILE | --key-file FILE)"
            })
    void importAccount(
            @Option(names = "--keystore", paramLabel = "FILE", description = "A V3 keystore, which keeps its password.")
                    Optional<Path> keystore,
            @Option(
                            names = "--phrase-file",
                            paramLabel = "FILE",
                            description = "A recovery phrase; its first account is taken.")
                    Optional<Path> phrase,
            @Option(names = "--key-file", paramLabel = "FILE", description = "A private key in hexadecimal.")
                    Optional<Path> hex) {
        if (Stream.of(keystore, phrase, hex).filter(Optional::isPresent).count() != 1) {
            throw Usage.refusal("Give exactly one of --keystore FILE, --phrase-file FILE and --key-file FILE.");
        }
        if (keystore.isPresent()) {
            invocation.change(
                    "import the keystore",
                    () -> report(
                            "Imported",
                            invocation
                                    .prompts()
                                    .withPassword(
                                            "The keystore's password: ",
                                            password -> keystores().importKeystore(keystore.get(), password))));
            return;
        }
        try (Key key = phrase.map(file -> Key.fromPhrase(SecretFiles.text(file), ""))
                .orElseGet(() -> Key.fromHex(SecretFiles.text(hex.orElseThrow())))) {
            invocation.change("import " + key.address(), () -> report("Imported", add(key)));
        }
    }

    private Address add(Key key) {
        return invocation.prompts().withNewPassword(password -> keystores().add(key, password));
    }

    // The usual account differs between networks, and a backup of the wrong one is found out too late.
    private Address onlyAccount() {
        List<Address> accounts = keystores().accounts();
        if (accounts.size() > 1) {
            throw Usage.refusal("You have several accounts. Name the one to export with --account ADDRESS.");
        }
        return accounts.stream().findFirst().orElseThrow(WalletCommands::noAccount);
    }

    private static Refusal noAccount() {
        return new Refusal("NoAccount", "You have no account yet. “groundswell wallet new” makes one.");
    }

    private void report(String done, Address account) {
        invocation.output().result(Output.address(account), () -> done + " the account " + account);
    }

    private Keystores keystores() {
        return new Keystores(invocation.folder().keystores());
    }
}
