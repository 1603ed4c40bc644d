package groundswell.app.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.cli.Cli;
import groundswell.app.cli.Screen;
import groundswell.app.session.Start;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.logging.LogManager;
import java.util.stream.Stream;

/**
 * One command, run through the public entry point, so that nothing here depends on how the commands are built. It takes
 * over the standard streams, so only one may run at a time.
 */
final class Run {
    private static final ObjectMapper JSON = new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private final CompletableFuture<Integer> exit = new CompletableFuture<>();
    private final List<String> arguments;
    private final Thread thread = new Thread(this::run);

    private Run(List<String> arguments) {
        this.arguments = arguments;
    }

    /** The line is split at spaces, and each {@code ?} in it stands for the next value. */
    static Run start(Path dataFolder, String line, Object... values) {
        Deque<Object> left = new ArrayDeque<>(List.of(values));
        Stream<String> words = Stream.of(line.strip().split(" +", -1))
                .map(word -> word.equals("?") ? left.remove().toString() : word);
        Run run = new Run(Stream.concat(words, Stream.of("--data-dir", dataFolder.toString()))
                .toList());
        run.thread.start();
        return run;
    }

    int exitCode() {
        return exit.join();
    }

    boolean hasEnded() {
        return exit.isDone();
    }

    boolean hasPrinted() {
        return out.toString(UTF_8).endsWith("\n");
    }

    void interrupt() {
        thread.interrupt();
        exit.join();
    }

    Run succeeded() {
        assertThat(exitCode()).as("%s", this).isZero();
        return this;
    }

    String output() {
        exit.join();
        return out.toString(UTF_8);
    }

    JsonNode json() {
        try {
            return JSON.readTree(output());
        } catch (JsonProcessingException e) {
            throw new AssertionError("Not JSON: " + this, e);
        }
    }

    @Override
    public String toString() {
        return String.join(" ", arguments) + "\n" + err.toString(UTF_8) + out.toString(UTF_8);
    }

    private void run() {
        PrintStream usualOut = System.out;
        PrintStream usualErr = System.err;
        System.setOut(new PrintStream(out, true, UTF_8));
        System.setErr(new PrintStream(err, true, UTF_8));
        int code = -1;
        try {
            code = Cli.run(arguments.toArray(String[]::new), new NoDisplay());
        } finally {
            System.setOut(usualOut);
            System.setErr(usualErr);
            // Lets go of the log file, so that the folder can be deleted.
            LogManager.getLogManager().reset();
            exit.complete(code);
        }
    }

    private static final class NoDisplay implements Screen {
        @Override
        public boolean isPresent() {
            return false;
        }

        @Override
        public void open(Start start) {
            throw new AssertionError("A command opened the window");
        }
    }
}
