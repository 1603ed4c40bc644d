package groundswell.app.index;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Lineup;
import groundswell.app.funding.Project;
import groundswell.app.funding.Round;
import groundswell.contracts.ProjectSummary;
import groundswell.contracts.RoundSummary;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.sql.SQLException;
import java.util.List;
import java.util.Optional;

/** What the index keeps only so that the window can open with no node, and tell what it missed. It is never queried, so it is JSON. */
final class StoredOfflineView {
    /** An account's last reading, apart from the campaigns and rounds. */
    record Visit(List<Fund> funds, List<Amount> balances, long block, long epochSecond) {}

    record Projects(RoundSummary round, List<ProjectSummary> admitted, List<ProjectSummary> waiting) {}

    private StoredOfflineView() {}

    static void store(StoreStatements sql, Address viewer, Visit visit) throws SQLException {
        store(sql, viewer, "visit", visit.block(), visit);
    }

    static Optional<Visit> visit(StoreStatements sql, Address viewer) throws SQLException {
        return find(sql, viewer, "visit", Visit.class);
    }

    static void store(StoreStatements sql, Address viewer, long block, SeenCampaigns seen) throws SQLException {
        store(sql, viewer, "news", block, seen);
    }

    static Optional<SeenCampaigns> seen(StoreStatements sql, Address viewer) throws SQLException {
        return find(sql, viewer, "news", SeenCampaigns.class);
    }

    static void store(StoreStatements sql, Lineup lineup) throws SQLException {
        Round round = lineup.round();
        Projects projects = new Projects(
                round.state(),
                lineup.admitted().stream().map(Project::state).toList(),
                lineup.waiting().stream().map(Project::state).toList());
        store(sql, round.viewer(), subject(round), round.state().lastBlock(), projects);
    }

    /** With the round as it was when they were read, so that the figures belong together. */
    static Optional<Lineup> lineup(StoreStatements sql, Round seen) throws SQLException {
        return find(sql, seen.viewer(), subject(seen), Projects.class).map(projects -> {
            Round round = new Round(seen.fund(), seen.viewer(), projects.round());
            return new Lineup(round, in(round, projects.admitted()), in(round, projects.waiting()));
        });
    }

    private static List<Project> in(Round round, List<ProjectSummary> states) {
        return states.stream().map(state -> new Project(round, state)).toList();
    }

    private static String subject(Round round) {
        return round.fund().address().hex() + "/" + round.number();
    }

    private static void store(StoreStatements sql, Address viewer, String subject, long block, Object value)
            throws SQLException {
        sql.run(
                "INSERT OR REPLACE INTO offline VALUES (?, ?, ?, ?)",
                viewer.hex(),
                subject,
                block,
                StoreJson.write(value));
    }

    private static <T> Optional<T> find(StoreStatements sql, Address viewer, String subject, Class<T> type)
            throws SQLException {
        Optional<String> found = sql.first(
                "SELECT json FROM offline WHERE account = ? AND subject = ?",
                row -> row.getString(1),
                viewer.hex(),
                subject);
        return found.stream().findFirst().flatMap(json -> StoreJson.read(json, type));
    }
}
