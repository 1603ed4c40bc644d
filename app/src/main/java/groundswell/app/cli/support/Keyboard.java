package groundswell.app.cli.support;

import java.io.Console;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** A person at a terminal. Each answer is empty if they end the input instead. */
public interface Keyboard {
    Optional<String> line(String prompt);

    /** Not echoed. The caller wipes it. */
    Optional<char[]> secret(String prompt);

    /** Shows a secret until Enter is pressed, and then takes it off the screen if the terminal can. */
    default Optional<String> reveal(String text) {
        return line(text);
    }

    /** Empty if input or output is redirected. */
    static Optional<Keyboard> system(UnaryOperator<String> showable) {
        return Optional.ofNullable(System.console())
                .filter(Keyboard::isTerminal)
                .map(console -> new Keyboard() {
                    @Override
                    public Optional<String> line(String prompt) {
                        return Optional.ofNullable(console.readLine("%s", showable.apply(prompt)));
                    }

                    @Override
                    public Optional<char[]> secret(String prompt) {
                        return Optional.ofNullable(console.readPassword("%s", showable.apply(prompt)));
                    }

                    @Override
                    public Optional<String> reveal(String text) {
                        if (System.getenv().getOrDefault("TERM", "dumb").equals("dumb")) {
                            return line(text);
                        }
                        // The alternate screen, which editors use too, stays out of the scrollback.
                        Thread restore = new Thread(() -> System.err.print("\033[2J\033[?1049l"));
                        Runtime.getRuntime().addShutdownHook(restore);
                        Optional<String> answer = line("\033[?1049h\033[H\033[2J" + text);
                        console.printf("\033[2J\033[?1049l").flush();
                        Runtime.getRuntime().removeShutdownHook(restore);
                        return answer;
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
