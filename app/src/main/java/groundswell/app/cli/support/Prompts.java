package groundswell.app.cli.support;

import groundswell.app.words.Words;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.SecretFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;

/** Consent and passwords: from an option, else from the person at the terminal, else refused. */
public final class Prompts {
    private final GlobalOptions options;
    private final Optional<Keyboard> keyboard;

    Prompts(GlobalOptions options, Optional<Keyboard> keyboard) {
        this.options = options;
        this.keyboard = keyboard;
    }

    public void confirm(String question) {
        if (options.yes) {
            return;
        }
        Keyboard person = keyboard.orElseThrow(() -> Words.refusal("NotConfirmed.noTerminal"));
        if (!saysYes(person, Words.text("cli.prompt.confirm", question))) {
            throw Words.refusal("NotConfirmed");
        }
    }

    /** With no terminal, it waits until the process is ended. */
    public void awaitEnd(String prompt) {
        if (keyboard.isPresent()) {
            keyboard.get().line(prompt + " ");
            return;
        }
        try {
            new CountDownLatch(1).await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    boolean hasTerminal() {
        return keyboard.isPresent();
    }

    public static boolean saysYes(Keyboard person, String prompt) {
        return List.of("y", "yes")
                .contains(person.line(prompt + " ").orElse("").strip().toLowerCase(Locale.ROOT));
    }

    public <T> T withPasswordOf(Address account, Function<char[], T> use) {
        return withPassword(Words.text("cli.prompt.password", account) + " ", use);
    }

    /** The password is wiped after its use. */
    public <T> T withPassword(String prompt, Function<char[], T> use) {
        return wiping(options.passwordFile.map(SecretFiles::password).orElseGet(() -> ask(prompt)), use);
    }

    public <T> T withNewPassword(Function<char[], T> use) {
        return withNewPassword(options.passwordFile, "--password-file", use);
    }

    /** A typed one is asked for twice, because a slip would lock the account for good. */
    public <T> T withNewPassword(Optional<Path> file, String option, Function<char[], T> use) {
        if (file.isEmpty() && keyboard.isEmpty()) {
            throw noPassword(option);
        }
        return wiping(
                file.map(SecretFiles::password).orElseGet(() -> ask(Words.text("cli.prompt.newPassword") + " ")),
                password -> {
                    if (file.isEmpty()
                            && !wiping(
                                    ask(Words.text("cli.prompt.again") + " "),
                                    again -> Arrays.equals(password, again))) {
                        throw Words.refusal("PasswordMismatch");
                    }
                    return use.apply(password);
                });
    }

    /** A secret other than a password, typed without echo. The caller wipes it. */
    public char[] typed(String prompt, String fileOption) {
        return keyboard.flatMap(person -> person.secret(prompt))
                .orElseThrow(() -> Words.refusal("NoTerminal", fileOption));
    }

    /** Whoever can be shown a secret. Nobody, if a program reads the output. */
    public Optional<Keyboard> person() {
        return keyboard.filter(present -> !options.json);
    }

    /** The same, unless they have said not to be asked. */
    public Optional<Keyboard> personToAsk() {
        return person().filter(present -> !options.yes);
    }

    private char[] ask(String prompt) {
        return keyboard.flatMap(person -> person.secret(prompt)).orElseThrow(() -> noPassword("--password-file"));
    }

    private static Refusal noPassword(String option) {
        return Words.refusal("NoPassword", option);
    }

    public static <T> T wiping(char[] password, Function<char[], T> use) {
        try {
            return use.apply(password);
        } finally {
            Arrays.fill(password, '\0');
        }
    }
}
