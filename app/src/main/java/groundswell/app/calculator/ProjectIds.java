package groundswell.app.calculator;

import groundswell.app.csv.Cells;
import groundswell.app.csv.Row;
import groundswell.app.words.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Where projects go by name and the file has their ids too, finds the names that merge or split a project. */
final class ProjectIds {
    // Twice a hash. Ids are kept for each project, so their length must not be the file's to choose.
    private static final int COMPARED_LENGTH = 132;

    private record Pair(long line, String name, String id) {}

    private record Clash(Pair earlier, Pair later) {}

    private final int nameColumn;
    private final int idColumn;
    private final String idHeading;
    private final Map<String, Pair> byName = new HashMap<>();
    private final Map<String, Pair> byId = new HashMap<>();
    private final Set<String> mergedNames = new HashSet<>();
    private Optional<Clash> merged = Optional.empty();
    private Optional<Clash> split = Optional.empty();

    ProjectIds(int nameColumn, int idColumn, String idHeading) {
        this.nameColumn = nameColumn;
        this.idColumn = idColumn;
        this.idHeading = idHeading;
    }

    void add(Row gift) {
        String id = GiftTally.identity(gift.cell(idColumn));
        if (id.isEmpty()) {
            return;
        }
        Pair pair = new Pair(
                gift.line(),
                GiftTally.identity(gift.cell(nameColumn)),
                id.substring(0, Math.min(id.length(), COMPARED_LENGTH)));
        Pair sameName = byName.putIfAbsent(pair.name(), pair);
        if (sameName == null) {
            Pair sameId = byId.putIfAbsent(pair.id(), pair);
            if (sameId != null && split.isEmpty()) {
                split = Optional.of(new Clash(sameId, pair));
            }
        } else if (!sameName.id().equals(pair.id()) && mergedNames.add(pair.name()) && merged.isEmpty()) {
            merged = Optional.of(new Clash(sameName, pair));
        }
    }

    List<String> warnings(UnaryOperator<String> howToPick) {
        List<String> warnings = new ArrayList<>();
        merged.ifPresent(clash -> warnings.add(Words.text(
                "calculator.warning.twoIds",
                Cells.quote(clash.earlier().name()),
                idHeading,
                Cells.quote(clash.earlier().id()),
                clash.earlier().line(),
                Cells.quote(clash.later().id()),
                clash.later().line(),
                mergedNames.size() - 1,
                howToPick.apply(idHeading))));
        split.ifPresent(clash -> warnings.add(Words.text(
                "calculator.warning.twoNames",
                Cells.quote(clash.earlier().name()),
                clash.earlier().line(),
                Cells.quote(clash.later().name()),
                clash.later().line(),
                idHeading,
                Cells.quote(clash.earlier().id()),
                howToPick.apply(idHeading))));
        return warnings;
    }
}
