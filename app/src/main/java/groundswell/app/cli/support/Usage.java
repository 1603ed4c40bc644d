package groundswell.app.cli.support;

import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import groundswell.wallet.Sentences;
import java.util.Optional;
import java.util.function.Supplier;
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
public final class Usage {
    private static final Pattern OPTION_NAME = Pattern.compile("(--[a-z][a-z-]{0,23}|-[a-zA-Z])(=.*)?");
    private static final Pattern NEGATIVE = Pattern.compile("-[\\d.,].*");

    private Usage() {}

    public static String help(CommandLine command) {
        // Only now, because picocli copies all of the bundle's keys for each command, which would slow every start.
        CompletionCommands.withDescendants(command.getCommandSpec().root().commandLine())
                .forEach(each -> each.setResourceBundle(Sentences.bundle()));
        TextTable common = new TextTable("  ");
        command.getCommandSpec().root().options().stream()
                .filter(OptionSpec::hidden)
                .forEach(option -> common.row(name(option), String.join(" ", option.description())));
        String examples = HelpExample.of(command).stream()
                .map(example -> TextTable.wrap(example.purpose(), "  # ") + "\n  " + example.line())
                .collect(Collectors.joining("\n"));
        return command.setSeparator(" ").getUsageMessage(Help.Ansi.OFF) + "\n" + Words.text("help.examples") + "\n"
                + examples + "\n\n" + Words.text("help.commonOptions") + "\n" + common;
    }

    public static Refusal refusal(ParameterException mistake) {
        if (mistake.getCause() instanceof Refusal ours) {
            return mistake.getArgSpec() == null ? ours : named(label(mistake.getArgSpec()), ours);
        }
        CommandLine command = mistake.getCommandLine();
        // The parser knows -5 for a number, but takes -5,50 for an option.
        if (command.getUnmatchedArguments().stream().anyMatch(NEGATIVE.asMatchPredicate())
                && command.getCommandSpec().positionalParameters().stream()
                        .anyMatch(parameter -> parameter.paramLabel().equals("AMOUNT"))) {
            return Words.refusal("BadAmount.negative");
        }
        return Words.refusal("Usage", explain(mistake), command.getCommandSpec().qualifiedName());
    }

    /** Reads the value of an option, so that a refusal says which one is wrong. */
    public static <T> T naming(String option, Supplier<T> read) {
        try {
            return read.get();
        } catch (Refusal refusal) {
            throw named(option, refusal);
        }
    }

    /** Throws the objection, if there is one. */
    public static void require(Optional<Refusal> objection) {
        if (objection.isPresent()) {
            throw objection.get();
        }
    }

    /** The same, for an objection to the value of an option. */
    public static void require(String option, Optional<Refusal> objection) {
        require(objection.map(refusal -> named(option, refusal)));
    }

    public static String label(ArgSpec argument) {
        return argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel();
    }

    private static Refusal named(String option, Refusal refusal) {
        return new Refusal(refusal.name(), Words.text("mistake.in", option, refusal.getMessage()));
    }

    private static String explain(ParameterException mistake) {
        CommandLine command = mistake.getCommandLine();
        Optional<String> unknownOption = command.getUnmatchedArguments().stream()
                .map(OPTION_NAME::matcher)
                .filter(Matcher::matches)
                .map(match -> match.group(1))
                .findFirst();
        if (unknownOption.isPresent()) {
            return Words.text("mistake.unknownOption", unknownOption.get());
        }
        if (mistake instanceof MissingParameterException missing) {
            return Words.text(
                    "mistake.missing",
                    missing.getMissing().stream()
                            .map(Usage::name)
                            .collect(Collectors.joining(" " + Words.text("cli.and") + " ")));
        }
        if (mistake instanceof OverwrittenOptionException twice) {
            return Words.text("mistake.twice", name(twice.getOverwritten()));
        }
        if (mistake.getArgSpec() != null) {
            return Words.text("mistake.badValue", name(mistake.getArgSpec()));
        }
        if (!command.getSubcommands().isEmpty()) {
            return Words.text(
                    "mistake.noCommand",
                    String.join(", ", command.getSubcommands().keySet()));
        }
        return Words.text("mistake.extra");
    }

    private static String name(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return option.longestName() + (option.typeInfo().isBoolean() ? "" : " " + option.paramLabel());
        }
        return argument.paramLabel();
    }
}
