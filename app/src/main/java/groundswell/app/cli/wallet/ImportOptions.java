package groundswell.app.cli.wallet;

import groundswell.app.cli.support.Prompts;
import groundswell.app.words.Words;
import groundswell.wallet.keys.AccountPath;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores.IfKnown;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.keys.SecretFiles;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Where {@code wallet import} takes its secret from. */
final class ImportOptions {
    @Option(names = "--keystore", paramLabel = "FILE", descriptionKey = "help.import.keystore")
    Optional<Path> keystore = Optional.empty();

    @Option(names = "--phrase-file", paramLabel = "FILE", descriptionKey = "help.import.phraseFile")
    Optional<Path> phraseFile = Optional.empty();

    @Option(names = "--key-file", paramLabel = "FILE", descriptionKey = "help.import.keyFile")
    Optional<Path> keyFile = Optional.empty();

    @Option(names = "--type-phrase", descriptionKey = "help.import.typePhrase")
    boolean typePhrase;

    @Option(names = "--type-key", descriptionKey = "help.import.typeKey")
    boolean typeKey;

    @Option(names = "--passphrase-file", paramLabel = "FILE", descriptionKey = "help.import.passphraseFile")
    Optional<Path> passphraseFile = Optional.empty();

    @Option(names = "--type-passphrase", descriptionKey = "help.import.typePassphrase")
    boolean typePassphrase;

    @Option(names = "--reset-password", descriptionKey = "help.import.resetPassword")
    boolean resetPassword;

    @Option(names = "--find-accounts", descriptionKey = "help.import.findAccounts")
    boolean findAccounts;

    @Option(
            names = "--path",
            paramLabel = "PATH",
            converter = UsedAccountFinder.PathConverter.class,
            descriptionKey = "help.import.path")
    List<AccountPath> paths = new ArrayList<>();

    void check() {
        if (Stream.of(keystore.isPresent(), phraseFile.isPresent(), keyFile.isPresent(), typePhrase, typeKey)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw Words.refusal("Usage.source");
        }
        if ((passphraseFile.isPresent() || typePassphrase) && !isPhrase()) {
            throw Words.refusal("Usage.passphrase");
        }
        if (choosesAccounts() && !isPhrase()) {
            throw Words.refusal("Usage.accountsOfKey");
        }
        if (passphraseFile.isPresent() && typePassphrase) {
            throw Words.refusal("Usage.twoPassphrases");
        }
    }

    boolean isPhrase() {
        return phraseFile.isPresent() || typePhrase;
    }

    boolean choosesAccounts() {
        return findAccounts || !paths.isEmpty();
    }

    IfKnown ifKnown() {
        return resetPassword ? IfKnown.RESET_PASSWORD : IfKnown.REFUSE;
    }

    Key key(Prompts prompts) {
        return Prompts.wiping(
                keyFile.map(SecretFiles::text)
                        .orElseGet(() -> prompts.typed(Words.text("cli.prompt.key") + " ", "--key-file")),
                text -> Key.fromHex(CharBuffer.wrap(text)));
    }

    Phrase phrase(Prompts prompts) {
        return Prompts.wiping(
                phraseFile
                        .map(SecretFiles::text)
                        .orElseGet(() -> prompts.typed(Words.text("cli.prompt.phrase") + " ", "--phrase-file")),
                words -> Prompts.wiping(
                        passphrase(prompts), extra -> Phrase.parse(CharBuffer.wrap(words), CharBuffer.wrap(extra))));
    }

    // Every passphrase is valid, so a slip would lead to other accounts with no sign.
    private char[] passphrase(Prompts prompts) {
        if (!typePassphrase) {
            return passphraseFile.map(SecretFiles::passphrase).orElse(new char[0]);
        }
        return Prompts.wiping(prompts.typed(Words.text("cli.prompt.passphrase") + " ", "--passphrase-file"), first -> {
            if (!Prompts.wiping(
                    prompts.typed(Words.text("cli.prompt.again") + " ", "--passphrase-file"),
                    again -> Arrays.equals(first, again))) {
                throw Words.refusal("PasswordMismatch.passphrase");
            }
            return first.clone();
        });
    }
}
