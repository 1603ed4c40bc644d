package groundswell.app.cli;

import groundswell.app.session.Account;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores;
import groundswell.wallet.keys.Keystores.IfKnown;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.keys.SecretFiles;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BiFunction;

/** Brings a new secret, or one from elsewhere, into the wallet. */
final class WalletIntake {
    private final Invocation invocation;
    private final WalletReports reports;

    WalletIntake(Invocation invocation) {
        this.invocation = invocation;
        this.reports = new WalletReports(invocation);
    }

    void make(Optional<String> name, Optional<Path> out) {
        out.ifPresent(SecretFiles::requireNew);
        Optional<Keyboard> person = invocation.prompts().person().filter(present -> !invocation.options().yes);
        invocation.change(Words.text("cli.would.make"), () -> {
            try (Phrase phrase = Phrase.generate()) {
                Account account = add(name, (keystores, password) -> {
                    Keystores.requirePassword(password);
                    out.ifPresentOrElse(
                            file -> PhraseHandover.write(phrase, file),
                            () -> person.ifPresent(present -> PhraseHandover.showAndCheck(present, phrase)));
                    return keystores.add(phrase, password, IfKnown.REFUSE);
                });
                if (out.isEmpty() && person.isEmpty()) {
                    invocation.wallet().setBackedUp(account.address(), false);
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
            throw refusal.name().equals("AlreadyThere")
                    ? new Refusal(refusal.name(), Words.text("cli.wallet.resetHint", refusal.getMessage()))
                    : refusal;
        }
    }

    private void read(ImportOptions source, Optional<String> name) {
        Prompts prompts = invocation.prompts();
        if (source.keystore.isPresent()) {
            Path file = source.keystore.get();
            invocation.change(
                    Words.text("cli.would.importKeystore"),
                    () -> reports.done(
                            "cli.wallet.imported",
                            prompts.withPassword(
                                    Words.text("cli.prompt.keystorePassword") + " ",
                                    password -> invocation
                                            .wallet()
                                            .add(
                                                    name,
                                                    keystores -> keystores.importKeystore(
                                                            file, password, source.ifKnown())))));
        } else if (source.isPhrase()) {
            try (Phrase phrase = source.phrase(prompts)) {
                if (phrase.hasPaddedPassphrase()) {
                    invocation.output().note(Words.text("import.padded"));
                }
                store(
                        phrase.address(),
                        name,
                        (keystores, password) -> keystores.add(phrase, password, source.ifKnown()));
                if (!invocation.options().dryRun) {
                    invocation.wallet().setBackedUp(phrase.address(), true);
                }
            }
        } else {
            try (Key key = source.key(prompts)) {
                store(key.address(), name, (keystores, password) -> keystores.add(key, password, source.ifKnown()));
            }
        }
    }

    private void store(Address address, Optional<String> name, BiFunction<Keystores, char[], Address> store) {
        invocation.change(Words.text("cli.would.import", address), () -> {
            if (invocation.options().passwordFile.isEmpty()) {
                invocation.output().note(Words.text("cli.wallet.thisAccount", address));
            }
            reports.done("cli.wallet.imported", add(name, store));
        });
    }

    private Account add(Optional<String> name, BiFunction<Keystores, char[], Address> store) {
        return invocation
                .prompts()
                .withNewPassword(
                        password -> invocation.wallet().add(name, keystores -> store.apply(keystores, password)));
    }
}
