package groundswell.app.released;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;

/** Lines under headings, both sorted. As text, the lines are indented. */
final class Listing {
    private static final String INDENT = "  ";

    private final SortedMap<String, Set<String>> sections = new TreeMap<>();

    static Listing parse(String text) {
        Listing listing = new Listing();
        String heading = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith(INDENT)) {
                listing.add(heading, List.of(line.strip()));
            } else {
                heading = line;
                listing.add(heading, List.of());
            }
        }
        return listing;
    }

    void add(String heading, Collection<String> lines) {
        sections.computeIfAbsent(heading, any -> new TreeSet<>()).addAll(lines);
    }

    Set<String> headings() {
        return sections.keySet();
    }

    Set<String> under(String heading) {
        return sections.getOrDefault(heading, Set.of());
    }

    /** The headings and lines of this listing that the other lacks. */
    List<String> missingFrom(Listing other) {
        List<String> missing = new ArrayList<>();
        for (String heading : headings()) {
            if (other.headings().contains(heading)) {
                under(heading).stream()
                        .filter(line -> !other.under(heading).contains(line))
                        .forEach(line -> missing.add(heading + ": lost " + line));
            } else {
                missing.add(heading + ": lost");
            }
        }
        return missing;
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder();
        for (Map.Entry<String, Set<String>> section : sections.entrySet()) {
            text.append(section.getKey()).append('\n');
            section.getValue().forEach(line -> text.append(INDENT).append(line).append('\n'));
        }
        return text.toString();
    }
}
