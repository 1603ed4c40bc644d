package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.cli.support.CompletionCommands;
import groundswell.app.cli.support.GlobalOptions;
import groundswell.app.cli.support.HelpExample;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Terminal;
import groundswell.app.cli.support.Usage;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class HelpExampleTest {
    @Test
    void everyCommandHasAnExample() {
        assertThat(CompletionCommands.withDescendants(commands(List.of("--help")))
                        .filter(command -> HelpExample.of(command).isEmpty())
                        .map(command -> command.getCommandSpec().qualifiedName()))
                .as("commands that examples.txt lacks")
                .isEmpty();
    }

    @Test
    void theHelpDescribesEveryCommandAndOption() {
        CommandLine root = commands(List.of("--help"));
        assertThat(Usage.help(root)).startsWith("Usage: groundswell");

        assertThat(CompletionCommands.withDescendants(root).map(CommandLine::getCommandSpec))
                .allSatisfy(command -> {
                    assertThat(command.usageMessage().description())
                            .as(command.qualifiedName())
                            .isNotEmpty();
                    assertThat(command.options())
                            .allSatisfy(option -> assertThat(option.description())
                                    .as(option.longestName())
                                    .isNotEmpty());
                });
    }

    @Test
    void everyExampleParsesToACommandThatRuns() {
        assertThat(HelpExample.all()).isNotEmpty().allSatisfy(example -> {
            assertThat(example.line()).matches("groundswell( .*)?");
            CommandLine last = commands(example.arguments())
                    .parseArgs(example.arguments().toArray(String[]::new))
                    .asCommandLineList()
                    .stream()
                    .reduce((parent, child) -> child)
                    .orElseThrow();
            assertThat(last.getSubcommands().isEmpty() || last.getCommand() instanceof Runnable)
                    .as(example.line())
                    .isTrue();
        });
    }

    private static CommandLine commands(List<String> args) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Terminal terminal = new Terminal(nowhere, nowhere, StandardCharsets.UTF_8, Optional.empty());
        return Cli.commands(
                new Invocation(new GlobalOptions(), terminal, Map.of()), new Shell(Path.of("unused")), args);
    }
}
