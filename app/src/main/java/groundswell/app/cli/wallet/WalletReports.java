package groundswell.app.cli.wallet;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.session.Account;
import groundswell.app.session.Wallet;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.keys.Derivation;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** What the commands under {@code wallet} say about accounts and their backups. */
final class WalletReports {
    private final Invocation invocation;

    WalletReports(Invocation invocation) {
        this.invocation = invocation;
    }

    void list() {
        invocation.wallet().problems().forEach(invocation.output()::note);
        List<Account> accounts = invocation.wallet().accounts();
        invocation.result(Output.array(accounts.stream().map(WalletReports::json)), () -> {
            TextTable table = new TextTable("");
            accounts.forEach(account -> table.row(
                    account.address(),
                    account.derivation()
                            .map(Derivation::path)
                            .orElse(Words.text(
                                    switch (account.kind()) {
                                        case WATCHED -> "cli.wallet.watchOnly";
                                        case BROWSER -> "cli.wallet.inBrowser";
                                        default -> "cli.wallet.key";
                                    })),
                    account.name()));
            return accounts.isEmpty() ? Words.text("error.NoAccount.yet") : table.toString();
        });
        noteMissingBackups();
    }

    void done(String key, Account account) {
        invocation.result(Output.address(account.address()), () -> Words.text(key, title(account)));
    }

    /** With all the accounts that its phrase now has here. */
    void imported(Account first, boolean searched) {
        List<Account> all = invocation.wallet().accountsOf(first.phrase().orElseThrow());
        ObjectNode json = Output.address(first.address()).put("searched", searched);
        json.set("accounts", Output.array(all.stream().map(WalletReports::json)));
        invocation.result(
                json,
                () -> all.stream()
                        .map(account -> Words.text("cli.wallet.imported", title(account)))
                        .collect(Collectors.joining("\n")));
    }

    void noteMissingBackups() {
        Wallet wallet = invocation.wallet();
        for (Address phrase : wallet.notBackedUp()) {
            wallet.accountsOf(phrase).stream()
                    .findFirst()
                    .ifPresent(account -> invocation
                            .output()
                            .note(Words.text("cli.wallet.notBackedUp", account.name(), account.address())));
        }
    }

    void noteClearText(Path file) {
        invocation.output().note(Words.text("cli.wallet.clearText", file));
    }

    static String title(Account account) {
        return account.address() + " (" + account.name() + ")";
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
}
