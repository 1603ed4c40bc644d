package groundswell.app.cli;

import groundswell.wallet.Refusal;
import groundswell.wallet.keys.SecretFiles;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;

/** Consent and passwords: from an option, else from the person at the terminal, else refused. */
final class Prompts {
    private final Options options;
    private final Optional<Keyboard> keyboard;

    Prompts(Options options, Optional<Keyboard> keyboard) {
        this.options = options;
        this.keyboard = keyboard;
    }

    void confirm(String question) {
        if (options.yes) {
            return;
        }
        String answer = keyboard.orElseThrow(() -> new Refusal(
                        "NotConfirmed", "Nothing was done, as there is no terminal to ask at. Add --yes to go ahead."))
                .line(question + " [y/N] ")
                .orElse("");
        if (!List.of("y", "yes").contains(answer.strip().toLowerCase(Locale.ROOT))) {
            throw new Refusal("NotConfirmed", "Nothing was done.");
        }
    }

    /** The password is wiped after its use. */
    <T> T withPassword(String prompt, Function<char[], T> use) {
        return wiping(options.passwordFile.map(SecretFiles::password).orElseGet(() -> ask(prompt)), use);
    }

    /** A typed one is asked for twice, because a slip would lock the account for good. */
    <T> T withNewPassword(Function<char[], T> use) {
        return withPassword("Choose a password: ", password -> {
            if (options.passwordFile.isEmpty()
                    && !wiping(ask("Type it again: "), again -> Arrays.equals(password, again))) {
                throw new Refusal("PasswordMismatch", "The two passwords differ. Nothing was saved.");
            }
            return use.apply(password);
        });
    }

    private char[] ask(String prompt) {
        return keyboard.flatMap(person -> person.secret(prompt))
                .orElseThrow(() -> new Refusal(
                        "NoPassword", "This needs a password. Type it at a terminal, or give --password-file FILE."));
    }

    private static <T> T wiping(char[] password, Function<char[], T> use) {
        try {
            return use.apply(password);
        } finally {
            Arrays.fill(password, '\0');
        }
    }
}
