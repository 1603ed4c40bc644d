package groundswell.app.cli;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/** A command line that the help shows. All are in {@code examples.txt}: a comment, the line, and an empty line. */
record Example(String purpose, String line) {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

    static List<Example> all() {
        return Stream.of(Bundled.text("examples.txt").split("\n\n", -1))
                .map(entry -> entry.split("\n", 2))
                .map(lines -> new Example(lines[0].substring("# ".length()), lines[1]))
                .toList();
    }

    /** A command's own examples, then the first of each command under it. */
    static List<Example> of(CommandLine command) {
        return of(command, all()).toList();
    }

    private static Stream<Example> of(CommandLine command, List<Example> all) {
        CommandLine root = command.getCommandSpec().root().commandLine();
        return Stream.concat(
                all.stream().filter(example -> example.command(root).equals(command)),
                command.getSubcommands().values().stream()
                        .flatMap(child -> of(child, all).limit(1)));
    }

    /** As a shell would pass them. */
    List<String> arguments() {
        return WORD.matcher(line)
                .results()
                .skip(1)
                .map(word -> word.group().replace("\"", ""))
                .toList();
    }

    private CommandLine command(CommandLine root) {
        CommandLine command = root;
        for (String word : arguments()) {
            CommandLine next = command.getSubcommands().get(word);
            if (next == null) {
                break;
            }
            command = next;
        }
        return command;
    }
}
