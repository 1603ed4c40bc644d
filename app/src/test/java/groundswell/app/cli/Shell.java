package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import groundswell.app.cli.support.Keyboard;
import groundswell.app.cli.support.Terminal;
import groundswell.app.session.Start;
import groundswell.app.store.DataFolder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.LogManager;
import java.util.stream.Stream;

/** Runs commands in this process on one data folder, and captures what they print. */
final class Shell implements Screen {
    record Result(int exit, String out, String err) {
        JsonNode json() {
            try {
                return new ObjectMapper()
                        .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                        .readTree(out);
            } catch (JsonProcessingException e) {
                throw new AssertionError("Not JSON: " + this, e);
            }
        }

        Result succeeded() {
            assertThat(exit).as("%s", this).isZero();
            return this;
        }

        String all() {
            return out + err;
        }
    }

    final Map<String, String> environment = new HashMap<>();
    final List<String> prompts = new ArrayList<>();
    Charset charset = StandardCharsets.UTF_8;
    Optional<Consumer<Start>> display = Optional.empty();

    /** For a look at a command that is still running. */
    volatile ByteArrayOutputStream lastErr = new ByteArrayOutputStream();

    private final Path folder;
    private final Deque<String> answers = new ArrayDeque<>();

    Shell(Path folder) {
        this.folder = folder;
    }

    /** The next command has a terminal, at which these are typed. */
    Shell typing(String... lines) {
        answers.addAll(List.of(lines));
        return this;
    }

    /** The line is split at spaces, and each {@code ?} in it stands for the next value. */
    Result run(String line, Object... values) {
        Deque<Object> left = new ArrayDeque<>(List.of(values));
        String[] args = Stream.concat(
                        Stream.of("--data-dir", folder.toString()),
                        Stream.of(line.split(" ", -1))
                                .filter(word -> !word.isEmpty())
                                .map(word -> word.equals("?") ? left.remove().toString() : word))
                .toArray(String[]::new);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        lastErr = err;
        Optional<Keyboard> keyboard = answers.isEmpty() ? Optional.empty() : Optional.of(new Typist());
        int exit = Cli.run(args, this, new Terminal(out, err, charset, keyboard), environment);
        answers.clear();
        // Lets go of the log file, so that the folder can be deleted.
        LogManager.getLogManager().reset();
        return new Result(exit, out.toString(charset), err.toString(charset));
    }

    /** The JSON of a command that must succeed. */
    JsonNode json(String line, Object... values) {
        return run(line + " --json", values).succeeded().json();
    }

    /** The error name of a command that must be refused. */
    String refusal(String line, Object... values) {
        Result result = run(line + " --json", values);
        assertThat(result.exit()).as("%s", result).isEqualTo(2);
        assertThat(result.json().fieldNames()).toIterable().containsExactly("error", "message");
        return result.json().get("error").textValue();
    }

    Path file(String name, String content) {
        try {
            return Files.writeString(Files.createDirectories(folder).resolve(name), content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String log() throws IOException {
        return Files.readString(new DataFolder(folder).log());
    }

    @Override
    public boolean isPresent() {
        return display.isPresent();
    }

    @Override
    public void open(Start start) {
        display.orElseThrow().accept(start);
    }

    private final class Typist implements Keyboard {
        @Override
        public Optional<String> line(String prompt) {
            prompts.add(prompt);
            return Optional.ofNullable(answers.poll());
        }

        @Override
        public Optional<char[]> secret(String prompt) {
            return line("(hidden) " + prompt).map(String::toCharArray);
        }
    }
}
