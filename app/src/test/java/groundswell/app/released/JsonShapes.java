package groundswell.app.released;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The paths and types in what each command printed, and the words that scripts branch on. */
final class JsonShapes {
    private static final Set<String> WORDS = Set.of("status", "kind", "type", "formula");
    private static final String IS = " is ";

    private final Listing seen = new Listing();

    void add(String command, JsonNode json) {
        List<String> lines = new ArrayList<>();
        describe("$", json, lines);
        seen.add(command, lines);
    }

    Listing listing() {
        return seen;
    }

    List<String> breaks(Listing released) {
        List<String> breaks = new ArrayList<>(released.missingFrom(seen));
        // A field may keep its type in one result of a command and change it in another.
        for (String command : released.headings()) {
            Set<String> was = released.under(command);
            seen.under(command).stream()
                    .filter(line -> line.contains(IS) && !was.contains(line))
                    .filter(line -> was.stream().anyMatch(old -> old.startsWith(line.split(IS, 2)[0] + IS)))
                    .forEach(line -> breaks.add(command + ": now " + line));
        }
        return breaks;
    }

    private static void describe(String path, JsonNode json, List<String> lines) {
        lines.add(path + IS + json.getNodeType().name().toLowerCase(Locale.ROOT));
        if (json.isArray()) {
            json.forEach(item -> describe(path + "[]", item, lines));
        }
        json.forEachEntry((field, value) -> {
            describe(path + "." + field, value, lines);
            if (WORDS.contains(field)) {
                lines.add(path + "." + field + " = " + value);
            }
        });
    }
}
