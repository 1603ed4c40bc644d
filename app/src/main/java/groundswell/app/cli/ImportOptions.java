package groundswell.app.cli;

import groundswell.wallet.Refusal;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores.IfKnown;
import groundswell.wallet.keys.Phrase;
import groundswell.wallet.keys.SecretFiles;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** Where {@code wallet import} takes its secret from. */
final class ImportOptions {
    @Option(names = "--keystore", paramLabel = "FILE", description = "A V3 keystore, which keeps its password.")
    Optional<Path> keystore = Optional.empty();

    @Option(names = "--phrase-file", paramLabel = "FILE", description = "A recovery phrase, with its first account.")
    Optional<Path> phraseFile = Optional.empty();

    @Option(names = "--key-file", paramLabel = "FILE", description = "A private key in hexadecimal.")
    Optional<Path> keyFile = Optional.empty();

    @Option(names = "--type-phrase", description = "Type the phrase at the terminal instead.")
    boolean typePhrase;

    @Option(names = "--type-key", description = "Type the key at the terminal instead.")
    boolean typeKey;

    @Option(
            names = "--passphrase-file",
            paramLabel = "FILE",
            description = "The phrase's BIP-39 passphrase, on this file's first line.")
    Optional<Path> passphraseFile = Optional.empty();

    @Option(names = "--type-passphrase", description = "Type the passphrase at the terminal instead.")
    boolean typePassphrase;

    @Option(
            names = "--reset-password",
            description = "If it is here already, use the password given now in place of a forgotten one.")
    boolean resetPassword;

    void check() {
        if (Stream.of(keystore.isPresent(), phraseFile.isPresent(), keyFile.isPresent(), typePhrase, typeKey)
                        .filter(given -> given)
                        .count()
                != 1) {
            throw Usage.refusal("Give exactly one of --keystore FILE, --phrase-file FILE, --key-file FILE,"
                    + " --type-phrase and --type-key.");
        }
        if ((passphraseFile.isPresent() || typePassphrase) && !isPhrase()) {
            throw Usage.refusal("Only a recovery phrase has a passphrase. For a password, use --password-file FILE.");
        }
        if (passphraseFile.isPresent() && typePassphrase) {
            throw Usage.refusal("Give --passphrase-file FILE or --type-passphrase, not both.");
        }
    }

    boolean isPhrase() {
        return phraseFile.isPresent() || typePhrase;
    }

    IfKnown ifKnown() {
        return resetPassword ? IfKnown.RESET_PASSWORD : IfKnown.REFUSE;
    }

    Key key(Prompts prompts) {
        return Prompts.wiping(
                keyFile.map(SecretFiles::text).orElseGet(() -> prompts.typed("Private key: ", "--key-file")),
                text -> Key.fromHex(CharBuffer.wrap(text)));
    }

    Phrase phrase(Prompts prompts) {
        return Prompts.wiping(
                phraseFile
                        .map(SecretFiles::text)
                        .orElseGet(() -> prompts.typed("Recovery phrase, on one line: ", "--phrase-file")),
                words -> Prompts.wiping(
                        passphrase(prompts), extra -> Phrase.parse(CharBuffer.wrap(words), CharBuffer.wrap(extra))));
    }

    // Every passphrase is valid, so a slip would lead to other accounts with no sign.
    private char[] passphrase(Prompts prompts) {
        if (!typePassphrase) {
            return passphraseFile.map(SecretFiles::passphrase).orElse(new char[0]);
        }
        return Prompts.wiping(prompts.typed("Passphrase: ", "--passphrase-file"), first -> {
            if (!Prompts.wiping(
                    prompts.typed("Type it again: ", "--passphrase-file"), again -> Arrays.equals(first, again))) {
                throw new Refusal("PasswordMismatch", "The two passphrases differ. Nothing was saved.");
            }
            return first.clone();
        });
    }
}
