package groundswell.app.cli.wallet;

import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Keyboard;
import groundswell.app.cli.support.Prompts;
import groundswell.app.discovery.UsedAccount;
import groundswell.app.session.Account;
import groundswell.app.session.Wallet;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Failure;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores;
import groundswell.wallet.keys.Keystores.IfKnown;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.keys.SecretFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Brings a new secret, or one from elsewhere, into the wallet. */
final class WalletImporter {
    private final Invocation invocation;
    private final Wallet wallet;
    private final WalletReports reports;

    WalletImporter(Invocation invocation) {
        this.invocation = invocation;
        this.wallet = invocation.wallet();
        this.reports = new WalletReports(invocation);
    }

    void make(Optional<String> name, Optional<Path> out) {
        out.ifPresent(SecretFiles::requireNew);
        Optional<Keyboard> person = invocation.prompts().personToAsk();
        invocation.change(Words.text("cli.would.make"), () -> {
            try (Phrase phrase = Phrase.generate()) {
                Account account = add(name, (keystores, password) -> {
                    Keystores.requirePassword(password);
                    out.ifPresentOrElse(
                            file -> PhraseWriter.write(phrase, file),
                            () -> person.ifPresent(present -> PhraseWriter.showAndCheck(present, phrase)));
                    return keystores.add(phrase, password, IfKnown.REFUSE);
                });
                if (out.isEmpty() && person.isEmpty()) {
                    wallet.setBackedUp(account.address(), false);
                }
                reports.done("cli.wallet.made", account);
            }
            out.ifPresent(reports::noteClearText);
            reports.noteMissingBackups();
            invocation.output().note(Words.text("cli.wallet.fundHint"));
        });
    }

    void importFrom(ImportOptions source, Optional<String> name) {
        try {
            read(source, name);
        } catch (Refusal refusal) {
            throw refusal.kind() == Failure.Kind.ALREADY_THERE
                    ? new Refusal(refusal.name(), Words.text("cli.wallet.resetHint", refusal.getMessage()))
                    : refusal;
        }
    }

    private void read(ImportOptions source, Optional<String> name) {
        Prompts prompts = invocation.prompts();
        if (source.keystore.isPresent()) {
            Path file = source.keystore.get();
            Function<char[], Account> add = password ->
                    wallet.add(name, keystores -> keystores.importKeystore(file, password, source.ifKnown()));
            String prompt = Words.text("cli.prompt.keystorePassword") + " ";
            invocation.change(
                    Words.text("cli.would.importKeystore"),
                    () -> reports.done("cli.wallet.imported", prompts.withPassword(prompt, add)));
        } else if (source.isPhrase()) {
            try (Phrase phrase = source.phrase(prompts)) {
                if (phrase.hasPaddedPassphrase()) {
                    invocation.output().note(Words.text("import.padded"));
                }
                importPhrase(phrase, source, name);
            }
        } else {
            try (Key key = source.key(prompts)) {
                store(
                        List.of(key.address()),
                        password -> reports.done(
                                "cli.wallet.imported",
                                wallet.add(name, keystores -> keystores.add(key, password, source.ifKnown()))));
            }
        }
    }

    private void importPhrase(Phrase phrase, ImportOptions source, Optional<String> name) {
        UsedAccountFinder finder = new UsedAccountFinder(invocation);
        Optional<List<UsedAccount>> used = source.findAccounts ? finder.beforeImport(phrase) : Optional.empty();
        List<AccountPath> paths = Stream.concat(
                        source.paths.stream(), used.orElse(List.of()).stream().map(UsedAccount::path))
                .distinct()
                .toList();
        List<Address> addresses = phrase.addresses(paths.isEmpty() ? List.of(AccountPath.FIRST) : paths);
        store(addresses, password -> {
            Account account = wallet.add(name, keystores -> keystores.add(phrase, paths, password, source.ifKnown()));
            wallet.setBackedUp(phrase.address(), true);
            if (source.choosesAccounts()) {
                reports.imported(account, used.isPresent());
            } else {
                reports.done("cli.wallet.imported", account);
                finder.afterImport(phrase, account.address(), password);
            }
        });
    }

    private void store(List<Address> addresses, Consumer<char[]> withPassword) {
        String named = addresses.stream().map(Address::toString).collect(Collectors.joining(", "));
        invocation.change(Words.text("cli.would.import", named), () -> {
            if (invocation.options().passwordFile.isEmpty()) {
                addresses.forEach(address -> invocation.output().note(Words.text("cli.wallet.thisAccount", address)));
            }
            invocation.prompts().withNewPassword(password -> {
                withPassword.accept(password);
                return addresses;
            });
        });
    }

    private Account add(Optional<String> name, BiFunction<Keystores, char[], Address> store) {
        return invocation
                .prompts()
                .withNewPassword(password -> wallet.add(name, keystores -> store.apply(keystores, password)));
    }
}
