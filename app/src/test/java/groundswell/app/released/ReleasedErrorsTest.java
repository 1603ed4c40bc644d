package groundswell.app.released;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReleasedErrorsTest {
    @TempDir
    Path folder;

    @Test
    void everyReleasedNameIsStillRaisedWithItsExitCode() throws IOException {
        List<Path> sources = new ArrayList<>();
        for (String module : List.of("wallet", "app")) {
            try (Stream<Path> files = Files.walk(Releases.HOME.resolve(module).resolve("src/main"))) {
                files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
            }
        }
        Listing raised = RaisedErrors.in(sources);

        Releases.hold("errors.txt", released -> released.missingFrom(raised), () -> raised);
        assertThat(raised.headings().stream()
                        .flatMap(code -> raised.under(code).stream())
                        .map(name -> new Failure(name, "").kind()))
                .as("a kind that no raised name has would never be reacted to")
                .contains(Failure.Kind.values());
    }

    @Test
    void aRefusalExitsWithTwoAndAnyOtherFailureWithOneAndBothPrintANameAndAMessage() throws IOException {
        assertError("campaign pledge", "Usage", 2);
        assertError("campaign list --network nowhere", "UnknownNetwork", 2);
        Files.writeString(folder.resolve("networks.json"), "{\"format\": 1000}");
        assertError("campaign list --network nowhere", "NewerFormat", 1);
    }

    @Test
    void aNameCountsWhereverItIsRaisedAndNowhereElse() throws IOException {
        Path source = Files.writeString(folder.resolve("Sample.java"), """
                class Sample {
                    static final String CONSTANT = "Constant";
                    record Limit(int most, String error) {}
                    class Refusal extends Failure { Refusal(String name) { super(name); } }
                    class Busy extends Failure { Busy() { super("Inherited"); } }

                    void require(boolean holds, String key) { throw Sentences.refusal(key); }

                    void sample(String name, Limit limit) {
                        // Sentences.refusal("Commented");
                        name.equals("Compared");
                        Sentences.text("error.Worded");
                        Sentences.refusal(late ? "Late" : "Early.very", "Argument");
                        Sentences.failure(CONSTANT);
                        output.failure("Printed");
                        new Refusal("Constructed");
                        require(false, "Passed");
                        new Limit(1, "Component");
                        Sentences.refusal(limit.error());
                        return switch (name) {
                            case "Relayed" -> Sentences.refusal(name);
                            case "Replaced" -> Sentences.refusal("Instead");
                        };
                    }
                }
                """);

        Listing raised = RaisedErrors.in(List.of(source));

        assertThat(raised.under("exit code 1")).containsExactly("Constant", "Inherited");
        assertThat(raised.under("exit code 2"))
                .containsExactly("Component", "Constructed", "Early", "Instead", "Late", "Passed", "Relayed");
    }

    private void assertError(String line, String name, int exitCode) {
        Run run = Run.start(folder, line + " --json");
        assertThat(run.exitCode()).as("%s", run).isEqualTo(exitCode);
        assertThat(run.json().path("error").textValue()).isEqualTo(name);
        assertThat(run.json().path("message").textValue()).isNotBlank();
    }
}
