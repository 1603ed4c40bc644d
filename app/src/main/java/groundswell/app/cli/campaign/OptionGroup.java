package groundswell.app.cli.campaign;

import groundswell.app.cli.support.TypedText;
import groundswell.app.words.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** One use of an option that can be repeated, with the options after it that say more about it. */
record OptionGroup(String value, Map<String, String> details) {
    /** In the order in which they were typed. */
    static List<OptionGroup> allOf(CommandSpec command, String option, String... detailOptions) {
        List<OptionGroup> groups = new ArrayList<>();
        Map<String, Iterator<String>> values = new HashMap<>();
        for (OptionSpec matched : command.commandLine().getParseResult().matchedOptions()) {
            String name = matched.longestName();
            if (!name.equals(option) && !List.of(detailOptions).contains(name)) {
                continue;
            }
            String value = TypedText.intact(
                    name,
                    values.computeIfAbsent(name, first -> matched.stringValues().iterator())
                            .next());
            if (name.equals(option)) {
                groups.add(new OptionGroup(value, new HashMap<>()));
            } else if (groups.isEmpty() || groups.get(groups.size() - 1).details.put(name, value) != null) {
                throw Words.refusal("Usage.follows", name, option);
            }
        }
        return groups;
    }

    Optional<String> detail(String option) {
        return Optional.ofNullable(details.get(option));
    }

    /** For a refusal: the option's name, and which use of it is meant if there are several. */
    static String label(String option, int place, int count) {
        return count == 1 ? option : Words.text("mistake.nth", option, place + 1);
    }
}
