package groundswell.app.cli.wallet;

import groundswell.app.bridge.WalletBridge;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Keyboard;
import groundswell.app.cli.support.TextTable;
import groundswell.app.discovery.AccountSearch;
import groundswell.app.session.Account;
import groundswell.app.session.Wallet;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.keys.SecretFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** These touch the data folder alone, so they work with no node, unless they are to look for used accounts. */
@Command(name = "wallet")
public final class WalletCommands {

    private final Invocation invocation;
    private final AccountChoice choice;
    private final WalletReports reports;

    public WalletCommands(Invocation invocation) {
        this.invocation = invocation;
        this.choice = new AccountChoice(invocation);
        this.reports = new WalletReports(invocation);
    }

    @Command(name = "new")
    void newWallet(
            @Option(names = "--name", paramLabel = "TEXT", descriptionKey = "help.accountName") Optional<String> name,
            @Option(names = "--phrase-out", paramLabel = "FILE", descriptionKey = "help.wallet.new.phraseOut")
                    Optional<Path> out) {
        checkName(name);
        new WalletImporter(invocation).make(name, out);
    }

    @Command(name = "add-account")
    void addAccount(
            @Option(
                            names = "--path",
                            paramLabel = "PATH",
                            converter = UsedAccountFinder.PathConverter.class,
                            descriptionKey = "help.wallet.addAccount.path")
                    Optional<AccountPath> path,
            @Option(names = "--name", paramLabel = "TEXT", descriptionKey = "help.accountName") Optional<String> name) {
        checkName(name);
        Account sibling = choice.ofPhrase();
        Wallet wallet = invocation.wallet();
        Function<char[], Account> add = password -> wallet.add(
                name,
                keystores -> path.isPresent()
                        ? keystores.addAccounts(sibling.address(), List.of(path.get()), password)
                        : keystores.addAccount(sibling.address(), password));
        invocation.change(
                Words.text("cli.would.addAccount", sibling.address()),
                () -> reports.done("cli.wallet.added", withPassword(sibling, add)));
    }

    @Command(name = "find-accounts")
    void findAccounts(
            @Option(names = "--gap", paramLabel = "N", descriptionKey = "help.wallet.findAccounts.gap")
                    Optional<Integer> gap) {
        int width = gap.orElse(AccountSearch.USUAL_GAP);
        if (width < 1 || width > AccountSearch.MOST_PER_SCHEME) {
            throw Words.refusal("Usage.gap", AccountSearch.MOST_PER_SCHEME);
        }
        Account sibling = choice.ofPhrase();
        withPassword(sibling, password -> {
            new UsedAccountFinder(invocation).findAndAdd(sibling.address(), password, width);
            return sibling;
        });
    }

    @Command(name = "list")
    void list() {
        reports.list();
    }

    @Command(name = "export")
    void export(
            @Option(names = "--out", paramLabel = "FILE", required = true, descriptionKey = "help.wallet.export.out")
                    Path out) {
        Account account = choice.withKey(Account::address);
        invocation.change(Words.text("cli.would.export", account.address()), () -> {
            invocation.wallet().keystores().export(account.address(), out);
            reports.done("cli.wallet.exported", account);
        });
    }

    @Command(
            name = "import",
            sortOptions = false,
            customSynopsis = {
                "groundswell wallet import",
                "         (--keystore FILE | --phrase-file FILE | --key-file FILE |",
                "          --type-phrase | --type-key) [OPTIONS]"
            })
    void importAccount(
            @Mixin ImportOptions source,
            @Option(names = "--name", paramLabel = "TEXT", descriptionKey = "help.accountName") Optional<String> name) {
        source.check();
        checkName(name);
        new WalletImporter(invocation).importFrom(source, name);
    }

    @Command(name = "watch")
    void watch(
            @Parameters(paramLabel = "ADDRESS") Address address,
            @Option(names = "--name", paramLabel = "TEXT", descriptionKey = "help.accountName") Optional<String> name) {
        checkName(name);
        Wallet.checkNew(address, invocation.wallet().accounts());
        invocation.change(
                Words.text("cli.would.watch", address),
                () -> reports.done("cli.wallet.watching", invocation.wallet().watch(address, name)));
    }

    @Command(name = "connect")
    void connect(
            @Option(names = "--name", paramLabel = "TEXT", descriptionKey = "help.accountName") Optional<String> name) {
        checkName(name);
        invocation.change(Words.text("cli.would.connect"), () -> {
            try (WalletBridge bridge = new WalletBridge()) {
                bridge.openWith(invocation::browse);
                reports.done("cli.wallet.connected", invocation.wallet().connect(bridge.connect(), name));
            }
        });
    }

    @Command(name = "rename")
    void rename(@Parameters(paramLabel = "NAME") String name) {
        Address address =
                choice.chosen(invocation.wallet().accounts(), Account::address).address();
        Wallet.checkName(name, Optional.of(address), invocation.wallet().accounts());
        invocation.change(
                Words.text("cli.would.rename", address),
                () -> reports.done("cli.wallet.renamed", invocation.wallet().rename(address, name)));
    }

    @Command(name = "remove")
    void remove() {
        Account account = invocation
                .wallet()
                .require(invocation.options().account.orElseThrow(() -> Words.refusal("Usage.remove")));
        String warning = Wallet.removalWarning(account, invocation.wallet().accounts());
        invocation.output().note(TextTable.wrap(warning, ""));
        reports.noteMissingBackups();
        invocation.change(Words.text("cli.would.remove", account.address()), () -> {
            invocation.prompts().confirm(Words.text("cli.wallet.confirmRemove", WalletReports.title(account)));
            invocation.wallet().remove(account.address());
            reports.done("cli.wallet.removed", account);
        });
    }

    @Command(name = "passwd")
    void passwd(
            @Option(
                            names = "--new-password-file",
                            paramLabel = "FILE",
                            descriptionKey = "help.wallet.passwd.newPasswordFile")
                    Optional<Path> file) {
        Account account = choice.withKey(candidate -> candidate.phrase().orElse(candidate.address()));
        invocation.change(Words.text("cli.would.changePassword", account.address()), () -> {
            withPassword(
                    account,
                    old -> invocation.prompts().withNewPassword(file, "--new-password-file", password -> {
                        invocation.wallet().keystores().changePassword(account.address(), old, password);
                        return account;
                    }));
            reports.done("cli.wallet.passwordChanged", account);
            invocation.output().note(Words.text("passwd.copies"));
        });
    }

    @Command(name = "phrase")
    void phrase(
            @Option(names = "--out", paramLabel = "FILE", descriptionKey = "help.wallet.phrase.out")
                    Optional<Path> out) {
        Account account = choice.ofPhrase();
        Optional<Keyboard> person = invocation.prompts().person();
        out.ifPresent(SecretFiles::requireNew);
        if (out.isEmpty() && person.isEmpty()) {
            throw Words.refusal("NoTerminal.phrase");
        }
        invocation.change(Words.text("cli.would.showPhrase", account.address()), () -> {
            try (Phrase phrase = withPassword(
                    account, password -> invocation.wallet().keystores().phrase(account.address(), password))) {
                out.ifPresentOrElse(
                        file -> PhraseWriter.write(phrase, file),
                        () -> PhraseWriter.show(person.orElseThrow(), phrase));
                invocation.wallet().setBackedUp(phrase.address(), true);
                reports.done(out.isPresent() ? "cli.wallet.phraseWritten" : "cli.wallet.phraseShown", account);
                out.ifPresent(reports::noteClearText);
                if (phrase.hasPassphrase()) {
                    invocation.output().note(Words.text("phrase.passphrase"));
                }
            }
        });
    }

    private <T> T withPassword(Account account, Function<char[], T> use) {
        return invocation.prompts().withPasswordOf(account.address(), use);
    }

    private void checkName(Optional<String> name) {
        name.ifPresent(typed ->
                Wallet.checkName(typed, Optional.empty(), invocation.wallet().accounts()));
    }
}
