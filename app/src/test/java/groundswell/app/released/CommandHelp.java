package groundswell.app.released;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a command accepts and what it needs, as its help says. Labels and descriptions are left out, being free to change. */
final class CommandHelp {
    static final String ROOT = "groundswell";
    static final String NEEDS = "needs ";

    private static final Pattern SYNOPSIS = Pattern.compile("\\A.*(?:\\n +\\S.*)*");
    private static final Pattern FLAG = Pattern.compile("(?m)^ {2,6}(-[\\w-]+(?:, -[\\w-]+)*)(?: (\\S+))?(?=  |$)");
    private static final Pattern OPERAND = Pattern.compile("(?m)^ {6}([^\\s-]\\S*)(?=  |$)");
    private static final Pattern SUBCOMMAND = Pattern.compile("(?m)^  ([a-z][a-z-]*(?:, [a-z][a-z-]*)*)(?=  )");
    private static final Pattern BRACKETED = Pattern.compile("\\[[^\\[\\]()]*]|\\([^\\[\\]()]*\\)");

    private final String synopsis;
    private final String tables;

    private CommandHelp(String help, boolean isRoot) {
        String own = help.substring(0, help.indexOf("\n\n"));
        Matcher first = SYNOPSIS.matcher(own);
        first.find();
        synopsis = first.group().replaceAll("\\s+", " ");
        // The options of every command end each help, and are listed once.
        tables = own.substring(first.end()) + (isRoot ? help.substring(help.lastIndexOf("\n\n")) : "");
    }

    /** Every command, by its whole name. */
    static Map<String, CommandHelp> all(Path dataFolder) {
        Map<String, CommandHelp> all = new LinkedHashMap<>();
        read(dataFolder, "", all);
        return all;
    }

    private static void read(Path dataFolder, String words, Map<String, CommandHelp> into) {
        String text = Run.start(dataFolder, words + " -h").succeeded().output();
        CommandHelp help = new CommandHelp(text.lines().collect(Collectors.joining("\n")), words.isEmpty());
        into.put(ROOT + words, help);
        help.subcommands().forEach(name -> read(dataFolder, words + " " + name, into));
    }

    List<String> subcommands() {
        return SUBCOMMAND
                .matcher(tables)
                .results()
                .flatMap(names -> Stream.of(names.group(1).split(", ")))
                .toList();
    }

    /** Each way to give a flag and each number of operands, then the flags that must be given. */
    Set<String> lines() {
        Set<String> lines = new TreeSet<>(operandCounts());
        FLAG.matcher(tables).results().forEach(flag -> {
            for (String name : flag.group(1).split(", ", -1)) {
                lines.addAll(uses(name, flag.group(2) == null ? "" : flag.group(2)));
            }
        });
        Stream.of(withoutBrackets(synopsis).split(" ", -1))
                .filter(word -> word.startsWith("-"))
                .forEach(flag -> lines.add(NEEDS + flag));
        return lines;
    }

    private List<String> uses(String flag, String label) {
        List<String> uses = new ArrayList<>();
        if (label.isEmpty() || label.startsWith("[")) {
            uses.add(flag);
        }
        if (!label.isEmpty()) {
            uses.add(flag + " VALUE");
        }
        if (label.contains("...")) {
            uses.add(flag + " VALUE...");
        }
        if (synopsis.contains("[" + (flag + " " + label).strip() + "]...")) {
            uses.add(flag + " more than once");
        }
        return uses;
    }

    private List<String> operandCounts() {
        List<String> labels =
                OPERAND.matcher(tables).results().map(label -> label.group(1)).toList();
        long least = labels.stream().filter(label -> !label.startsWith("[")).count();
        List<String> counts = new ArrayList<>();
        for (long count = least; count <= labels.size(); count++) {
            counts.add("operands: " + count);
        }
        if (labels.stream().anyMatch(label -> label.contains("..."))) {
            counts.add("operands: more");
        }
        return counts;
    }

    private static String withoutBrackets(String text) {
        String outer = BRACKETED.matcher(text).replaceAll("");
        return outer.equals(text) ? text : withoutBrackets(outer);
    }
}
