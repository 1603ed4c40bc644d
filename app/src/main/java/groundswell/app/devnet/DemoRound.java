package groundswell.app.devnet;

import groundswell.contracts.Formula;
import java.util.List;

/**
 * One entry of {@code groundswell/demo/rounds.json}. Days count as a {@link DemoCampaign}'s do. A round that ended in
 * the past is finalized, unless it is guarded.
 *
 * @param organiser the number of the sample creator
 * @param cap a percentage of the pool
 */
record DemoRound(
        String cover,
        String title,
        String story,
        int organiser,
        double createDay,
        double startDay,
        double endDay,
        Formula formula,
        String cap,
        String minGift,
        boolean guarded,
        List<TopUp> pool,
        List<Project> projects) {

    record TopUp(int sponsor, String amount, double day) {}

    /** Each of its {@code gifts} comes from another donor, and each of its {@code ring} from one who gives nothing else. */
    record Project(
            String cover,
            String title,
            String story,
            int applicant,
            Fate fate,
            List<String> gifts,
            List<String> ring) {}

    /** How far a project gets. */
    enum Fate {
        WAITS,
        ADMITTED,
        COLLECTS
    }

    static List<DemoRound> all() {
        return DemoFiles.list("rounds.json", DemoRound.class);
    }
}
