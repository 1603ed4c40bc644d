package groundswell.app.cli.support;

import groundswell.app.funding.Formulas;
import groundswell.contracts.Formula;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/**
 * Fills a shell's script with tables of the commands, so that a Tab starts no Java. Picocli's own generator leaves out
 * the options that every command takes, because they are hidden.
 */
@Command(name = "completion")
public final class CompletionCommands {
    private static final Pattern CHOICE = Pattern.compile("(?<=[(|])[a-z][a-z-]*(?=[|)])");

    @Spec
    @SuppressWarnings("NullAway.Init") // Picocli sets it.
    private CommandSpec spec;

    private final Invocation invocation;

    public CompletionCommands(Invocation invocation) {
        this.invocation = invocation;
    }

    @Command(name = "bash")
    void bash() {
        print("completion.bash");
    }

    @Command(name = "zsh")
    void zsh() {
        print("completion.zsh");
    }

    public static Stream<CommandLine> withDescendants(CommandLine command) {
        return Stream.concat(
                Stream.of(command),
                command.getSubcommands().values().stream().flatMap(CompletionCommands::withDescendants));
    }

    private void print(String template) {
        List<CommandSpec> commands = withDescendants(spec.root().commandLine())
                .map(CommandLine::getCommandSpec)
                .toList();
        String script = BundledText.text(template)
                .replace("@TABLES@", BundledText.text("completion-tables.sh"))
                .replace("@COMMANDS@", lines(commands.stream().map(CompletionCommands::commandCase)))
                .replace("@OPTIONS@", lines(commands.stream().flatMap(CompletionCommands::optionCases)));
        invocation.result(Output.object().put("script", script), () -> script);
    }

    private static String commandCase(CommandSpec command) {
        return "'%s') verbs='%s' flags='%s' operands='%s' ;;"
                .formatted(
                        command.qualifiedName(),
                        words(command.subcommands().keySet().stream()),
                        words(command.options().stream().map(OptionSpec::longestName)),
                        words(command.positionalParameters().stream().map(CompletionCommands::takes)));
    }

    private static Stream<String> optionCases(CommandSpec command) {
        String under = command.parent() == null ? "*'" : "'" + command.qualifiedName();
        return command.options().stream()
                .filter(option -> !option.inherited() && !option.typeInfo().isBoolean())
                .map(option -> "%s %s') takes='%s' ;;".formatted(under, option.longestName(), takes(option)));
    }

    /** FILE, DIR, the words to choose from, or nothing if the value cannot be guessed. */
    private static String takes(ArgSpec argument) {
        String label = argument.paramLabel();
        return switch (argument instanceof OptionSpec option ? option.longestName() : "") {
            case "--network" -> "devnet base-sepolia";
            case "--formula" -> words(Stream.of(Formula.values()).map(Formulas::name));
            default ->
                label.equals("FILE") || label.equals("DIR")
                        ? label
                        : words(CHOICE.matcher(label).results().map(choice -> choice.group()));
        };
    }

    private static String words(Stream<String> words) {
        return words.filter(word -> !word.isEmpty()).distinct().collect(Collectors.joining(" "));
    }

    private static String lines(Stream<String> cases) {
        return cases.map(line -> "    " + line).collect(Collectors.joining("\n"));
    }
}
