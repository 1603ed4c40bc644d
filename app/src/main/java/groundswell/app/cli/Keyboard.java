package groundswell.app.cli;

import java.io.Console;
import java.util.Optional;

/** A person at a terminal. Each answer is empty if they end the input instead. */
interface Keyboard {
    Optional<String> line(String prompt);

    /** Not echoed. The caller wipes it. */
    Optional<char[]> secret(String prompt);

    /** Empty if input or output is redirected. */
    static Optional<Keyboard> system() {
        return Optional.ofNullable(System.console())
                .filter(Keyboard::isTerminal)
                .map(console -> new Keyboard() {
                    @Override
                    public Optional<String> line(String prompt) {
                        return Optional.ofNullable(console.readLine("%s", prompt));
                    }

                    @Override
                    public Optional<char[]> secret(String prompt) {
                        return Optional.ofNullable(console.readPassword("%s", prompt));
                    }
                });
    }

    // Java 22 gives a console for a pipe too, and adds this method to tell.
    private static boolean isTerminal(Console console) {
        try {
            return (Boolean) Console.class.getMethod("isTerminal").invoke(console);
        } catch (ReflectiveOperationException olderJava) {
            return true;
        }
    }
}
