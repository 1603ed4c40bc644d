package groundswell.app.cli.support;

import groundswell.app.words.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import picocli.CommandLine;

/** A command line that the help shows. All are in {@code examples.txt}: the key of its purpose, the line, and an empty line. */
public record HelpExample(String purpose, String line) {
    private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|\\S+");

    public static List<HelpExample> all() {
        return Stream.of(BundledText.text("examples.txt").split("\n\n", -1))
                .map(entry -> entry.split("\n", 2))
                .map(lines -> new HelpExample(Words.text(lines[0].substring("# ".length())), lines[1]))
                .toList();
    }

    /** A command's own examples and the first of each command under it, in the order of the file. */
    public static List<HelpExample> of(CommandLine command) {
        Set<CommandLine> shown = new HashSet<>();
        List<HelpExample> examples = new ArrayList<>();
        for (HelpExample example : all()) {
            List<CommandLine> path =
                    example.path(command.getCommandSpec().root().commandLine());
            int depth = path.indexOf(command);
            if (depth >= 0 && (depth == path.size() - 1 || shown.add(path.get(depth + 1)))) {
                examples.add(example);
            }
        }
        return examples;
    }

    /** As a shell would pass them. */
    public List<String> arguments() {
        return WORD.matcher(line)
                .results()
                .skip(1)
                .map(word -> word.group().replace("\"", ""))
                .toList();
    }

    /** The commands that the line names, from the root down. */
    private List<CommandLine> path(CommandLine root) {
        List<CommandLine> path = new ArrayList<>(List.of(root));
        for (String word : arguments()) {
            CommandLine next = path.get(path.size() - 1).getSubcommands().get(word);
            if (next == null) {
                break;
            }
            path.add(next);
        }
        return path;
    }
}
