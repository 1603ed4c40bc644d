package groundswell.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.session.Account;
import groundswell.app.session.Wallet;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.Derivation;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores;
import groundswell.wallet.keys.Keystores.IfKnown;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.keys.SecretFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** These touch the data folder alone, so they work with no node. */
@Command(name = "wallet", description = "Make, import, back up and manage accounts.")
final class WalletCommands {
    private static final String NAME = "What to call the account.";

    private final Invocation invocation;

    WalletCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(
            name = "new",
            description = "Make a wallet from a new recovery phrase, encrypted under a password. At a terminal the"
                    + " phrase is shown and your copy is checked. It is never part of the output.")
    void newWallet(
            @Option(names = "--name", paramLabel = "TEXT", description = NAME) Optional<String> name,
            @Option(
                            names = "--phrase-out",
                            paramLabel = "FILE",
                            description = "Write the phrase, in clear, to a new file.")
                    Optional<Path> out) {
        checkName(name);
        out.ifPresent(SecretFiles::requireNew);
        Optional<Keyboard> person = invocation.prompts().person().filter(present -> !invocation.options().yes);
        invocation.change("make a new wallet", () -> {
            try (Phrase phrase = Phrase.generate()) {
                Account account = add(name, (keystores, password) -> {
                    Keystores.requirePassword(password);
                    out.ifPresentOrElse(
                            file -> PhraseHandover.write(phrase, file),
                            () -> person.ifPresent(present -> PhraseHandover.showAndCheck(present, phrase)));
                    return keystores.add(phrase, password, IfKnown.REFUSE);
                });
                if (out.isEmpty() && person.isEmpty()) {
                    wallet().setBackedUp(account.address(), false);
                }
                report("Made", account);
            }
            out.ifPresent(this::noteClearText);
            noteMissingBackups();
            note("On the devnet, “groundswell devnet fund” gives it test money.");
        });
    }

    @Command(name = "add-account", description = "Add the next account of a recovery phrase.")
    void addAccount(@Option(names = "--name", paramLabel = "TEXT", description = NAME) Optional<String> name) {
        checkName(name);
        Account sibling = ofPhrase();
        invocation.change(
                "add an account to the phrase of " + sibling.address(),
                () -> report(
                        "Added",
                        withPassword(
                                sibling,
                                password -> wallet().add(
                                                name,
                                                keystores -> keystores.addAccount(sibling.address(), password)))));
    }

    @Command(name = "list", description = "List your accounts, the oldest first.")
    void list() {
        wallet().problems().forEach(this::note);
        List<Account> accounts = wallet().accounts();
        invocation.output().result(Output.array(accounts.stream().map(WalletCommands::json)), () -> {
            Table table = new Table("");
            accounts.forEach(account -> table.row(
                    account.address(),
                    account.derivation().map(Derivation::path).orElse(account.isWatchOnly() ? "watch-only" : "key"),
                    account.name()));
            return accounts.isEmpty() ? noAccount().getMessage() : table.toString();
        });
        noteMissingBackups();
    }

    @Command(
            name = "export",
            description = "Copy an account's keystore, still encrypted. If you have several, name one with --account.")
    void export(@Option(names = "--out", paramLabel = "FILE", required = true, description = "A new file.") Path out) {
        Account account = withKey(Account::address);
        invocation.change("export " + account.address(), () -> {
            wallet().keystores().export(account.address(), out);
            report("Exported", account);
        });
    }

    @Command(
            name = "import",
            description = "Add an account from another wallet, or restore one from its backup.",
            sortOptions = false,
            customSynopsis = {
                "groundswell wallet import",
                "         (--keystore FILE | --phrase-file FILE | --key-file FILE |",
                "          --type-phrase | --type-key) [OPTIONS]"
            })
    void importAccount(
            @Mixin ImportOptions source,
            @Option(names = "--name", paramLabel = "TEXT", description = NAME) Optional<String> name) {
        source.check();
        checkName(name);
        try {
            importFrom(source, name);
        } catch (Refusal refusal) {
            throw refusal.name().equals("AlreadyThere")
                    ? new Refusal(
                            refusal.name(), refusal.getMessage() + " If you forgot its password, add --reset-password.")
                    : refusal;
        }
    }

    @Command(name = "watch", description = "Follow an address whose key is not here.")
    void watch(
            @Parameters(paramLabel = "ADDRESS") Address address,
            @Option(names = "--name", paramLabel = "TEXT", description = NAME) Optional<String> name) {
        checkName(name);
        Wallet.checkNew(address, wallet().accounts());
        invocation.change("watch " + address, () -> report("Now watching", wallet().watch(address, name)));
    }

    @Command(name = "rename", description = "Rename an account. If you have several, name one with --account.")
    void rename(@Parameters(paramLabel = "NAME") String name) {
        Address address = chosen(wallet().accounts(), Account::address).address();
        Wallet.checkName(name, Optional.of(address), wallet().accounts());
        invocation.change("rename " + address, () -> report("Renamed", wallet().rename(address, name)));
    }

    @Command(name = "remove", description = "Delete the account that --account names, after a warning.")
    void remove() {
        Account account = wallet().require(invocation
                .options()
                .account
                .orElseThrow(() -> Usage.refusal("Name the account to remove with --account ADDRESS.")));
        note(Table.wrap(Wallet.removalWarning(account, wallet().accounts()), ""));
        noteMissingBackups();
        invocation.change("remove " + account.address(), () -> {
            invocation.prompts().confirm("Remove " + title(account) + "?");
            wallet().remove(account.address());
            report("Removed", account);
        });
    }

    @Command(name = "passwd", description = "Change the password of a key, or of a phrase and all its accounts.")
    void passwd(
            @Option(
                            names = "--new-password-file",
                            paramLabel = "FILE",
                            description = "Take the new password from this file's first line.")
                    Optional<Path> file) {
        Account account = withKey(candidate -> candidate.phrase().orElse(candidate.address()));
        invocation.change("change the password of " + account.address(), () -> {
            withPassword(
                    account,
                    old -> invocation.prompts().withNewPassword(file, "--new-password-file", password -> {
                        wallet().keystores().changePassword(account.address(), old, password);
                        return account;
                    }));
            report("Changed the password of", account);
            note(Words.text("passwd.copies"));
        });
    }

    @Command(name = "phrase", description = "Show a recovery phrase on the terminal, after asking for its password.")
    void phrase(
            @Option(names = "--out", paramLabel = "FILE", description = "Write it, in clear, to a new file instead.")
                    Optional<Path> out) {
        Account account = ofPhrase();
        Optional<Keyboard> person = invocation.prompts().person();
        out.ifPresent(SecretFiles::requireNew);
        if (out.isEmpty() && person.isEmpty()) {
            throw new Refusal(
                    "NoTerminal",
                    "A phrase is never part of the output. Run this at a terminal without --json, or give --out FILE.");
        }
        invocation.change("hand over the phrase of " + account.address(), () -> {
            try (Phrase phrase =
                    withPassword(account, password -> wallet().keystores().phrase(account.address(), password))) {
                out.ifPresentOrElse(
                        file -> PhraseHandover.write(phrase, file),
                        () -> PhraseHandover.show(person.orElseThrow(), phrase));
                wallet().setBackedUp(phrase.address(), true);
                report(out.isPresent() ? "Wrote the phrase of" : "Showed the phrase of", account);
                out.ifPresent(this::noteClearText);
                if (phrase.hasPassphrase()) {
                    note(Words.text("phrase.passphrase"));
                }
            }
        });
    }

    private void importFrom(ImportOptions source, Optional<String> name) {
        Prompts prompts = invocation.prompts();
        if (source.keystore.isPresent()) {
            Path file = source.keystore.get();
            invocation.change(
                    "import the keystore",
                    () -> report(
                            "Imported",
                            prompts.withPassword(
                                    "The keystore's password: ",
                                    password -> wallet().add(
                                                    name,
                                                    keystores -> keystores.importKeystore(
                                                            file, password, source.ifKnown())))));
        } else if (source.isPhrase()) {
            try (Phrase phrase = source.phrase(prompts)) {
                if (phrase.hasPaddedPassphrase()) {
                    note(Words.text("import.padded"));
                }
                store(
                        phrase.address(),
                        name,
                        (keystores, password) -> keystores.add(phrase, password, source.ifKnown()));
                if (!invocation.options().dryRun) {
                    wallet().setBackedUp(phrase.address(), true);
                }
            }
        } else {
            try (Key key = source.key(prompts)) {
                store(key.address(), name, (keystores, password) -> keystores.add(key, password, source.ifKnown()));
            }
        }
    }

    private void store(Address address, Optional<String> name, BiFunction<Keystores, char[], Address> store) {
        invocation.change("import " + address, () -> {
            if (invocation.options().passwordFile.isEmpty()) {
                note("This is the account " + address + ".");
            }
            report("Imported", add(name, store));
        });
    }

    private Account add(Optional<String> name, BiFunction<Keystores, char[], Address> store) {
        return invocation
                .prompts()
                .withNewPassword(password -> wallet().add(name, keystores -> store.apply(keystores, password)));
    }

    private <T> T withPassword(Account account, Function<char[], T> use) {
        return invocation.prompts().withPassword("Password for " + account.address() + ": ", use);
    }

    private Account withKey(Function<Account, Address> identity) {
        Account account =
                chosen(wallet().accounts().stream().filter(Account::hasKeystore).toList(), identity);
        wallet().requireKey(account.address());
        return account;
    }

    private Account ofPhrase() {
        List<Account> candidates = wallet().accounts().stream()
                .filter(account -> account.phrase().isPresent())
                .toList();
        Optional<Account> found = candidates.isEmpty()
                        && invocation.options().account.isEmpty()
                ? Optional.empty()
                : Optional.of(chosen(candidates, account -> account.phrase().orElseThrow()));
        return found.filter(account -> account.phrase().isPresent())
                .orElseThrow(
                        () -> new Refusal(
                                "NoPhrase",
                                "This needs an account that comes from a recovery phrase. “groundswell wallet new” makes one."));
    }

    // The usual account differs between networks, and a backup of the wrong one is found out too late.
    private Account chosen(List<Account> candidates, Function<Account, Address> identity) {
        return invocation.options().account.map(wallet()::require).orElseGet(() -> {
            if (candidates.stream().map(identity).distinct().count() > 1) {
                throw Usage.refusal("You have several accounts. Name one with --account ADDRESS.");
            }
            return candidates.stream().findFirst().orElseThrow(WalletCommands::noAccount);
        });
    }

    private void checkName(Optional<String> name) {
        name.ifPresent(typed -> Wallet.checkName(typed, Optional.empty(), wallet().accounts()));
    }

    private void noteMissingBackups() {
        Wallet wallet = wallet();
        for (Address phrase : wallet.notBackedUp()) {
            wallet.accounts().stream()
                    .filter(account -> account.phrase().equals(Optional.of(phrase)))
                    .findFirst()
                    .ifPresent(account -> note("The recovery phrase of " + account.name()
                            + " is not backed up. To write it down, run:\n  groundswell wallet phrase --account "
                            + account.address()));
        }
    }

    private void noteClearText(Path file) {
        note(file + " holds the phrase in clear. Copy the words to paper, and delete it.");
    }

    private static ObjectNode json(Account account) {
        ObjectNode json = Output.address(account.address())
                .put("name", account.name())
                .put("kind", account.kind().name().toLowerCase(Locale.ROOT));
        account.derivation()
                .ifPresent(from -> json.put("path", from.path())
                        .put("firstAccount", from.phrase().toString()));
        return json;
    }

    private static Refusal noAccount() {
        return new Refusal("NoAccount", "You have no account yet. “groundswell wallet new” makes one.");
    }

    private static String title(Account account) {
        return account.address() + " (" + account.name() + ")";
    }

    private void report(String done, Account account) {
        invocation.output().result(Output.address(account.address()), () -> done + " the account " + title(account));
    }

    private void note(String text) {
        invocation.output().note(text);
    }

    private Wallet wallet() {
        return new Wallet(invocation.folder());
    }
}
