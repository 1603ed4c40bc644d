package groundswell.app.cli;

import groundswell.wallet.Refusal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.OverwrittenOptionException;
import picocli.CommandLine.ParameterException;

/**
 * Help, and what to say about a mistyped command. Picocli's own messages repeat what was typed, which may be a URL, a
 * key or a password, so none of them is shown.
 */
final class Usage {
    private static final Pattern OPTION_NAME = Pattern.compile("(--[a-z][a-z-]{0,23}|-[a-zA-Z])(=.*)?");
    private static final Pattern NEGATIVE = Pattern.compile("-[\\d.,].*");

    private Usage() {}

    static String help(CommandLine command) {
        Table common = new Table("  ");
        command.getCommandSpec().root().options().stream()
                .filter(OptionSpec::hidden)
                .forEach(option -> common.row(name(option), String.join(" ", option.description())));
        String examples = Example.of(command).stream()
                .map(example -> Table.wrap(example.purpose(), "  # ") + "\n  " + example.line())
                .collect(Collectors.joining("\n"));
        return command.setSeparator(" ").getUsageMessage(Help.Ansi.OFF) + "\nExamples:\n" + examples
                + "\n\nOptions for every command:\n" + common;
    }

    static Refusal refusal(ParameterException mistake) {
        if (mistake.getCause() instanceof Refusal ours) {
            return ours;
        }
        CommandLine command = mistake.getCommandLine();
        // The parser knows -5 for a number, but takes -5,50 for an option.
        if (command.getUnmatchedArguments().stream().anyMatch(NEGATIVE.asMatchPredicate())
                && command.getCommandSpec().positionalParameters().stream()
                        .anyMatch(parameter -> parameter.paramLabel().equals("AMOUNT"))) {
            return new Refusal("BadAmount", "An amount cannot be negative.");
        }
        return refusal(explain(mistake) + " See “" + command.getCommandSpec().qualifiedName() + " --help”.");
    }

    static Refusal refusal(String sentence) {
        return new Refusal("Usage", sentence);
    }

    private static String explain(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        Optional<String> unknownOption = command.getUnmatchedArguments().stream()
                .map(OPTION_NAME::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .findFirst();
        if (unknownOption.isPresent()) {
            return "This command has no option " + unknownOption.get() + ".";
        }
        if (mistake instanceof MissingParameterException missing) {
            return "This command needs "
                    + missing.getMissing().stream().map(Usage::name).collect(Collectors.joining(" and ")) + ".";
        }
        if (mistake instanceof OverwrittenOptionException twice) {
            return "Give " + name(twice.getOverwritten()) + " only once.";
        }
        if (mistake.getArgSpec() != null) {
            return "The value for " + name(mistake.getArgSpec()) + " is not valid.";
        }
        if (!command.getSubcommands().isEmpty()) {
            return "Choose a command: "
                    + String.join(", ", command.getSubcommands().keySet()) + ".";
        }
        return "This command does not take one of these arguments. Text with spaces needs quotes.";
    }

    private static String name(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName() + (option.typeInfo().isBoolean() ? "" : " " + option.paramLabel());
        }
        return argument.paramLabel();
    }
}
