package groundswell.app.devnet;

import java.util.List;

/**
 * One entry of {@code groundswell/demo/campaigns.json}. Days count from the moment of filling, so the past is negative.
 *
 * @param creator the number of the sample creator
 * @param percent about how much of the goal its backers pledge
 * @param signatures the names that go with the first messages
 */
record DemoCampaign(
        String cover,
        String title,
        String story,
        int creator,
        String goal,
        double launchDay,
        double startDay,
        double endDay,
        int backers,
        int percent,
        boolean keepWhatYouRaise,
        boolean mayCloseEarly,
        Ending ending,
        List<String> updates,
        List<String> messages,
        List<String> signatures) {

    /** What its creator does last. */
    enum Ending {
        NOTHING,
        CLAIM,
        CALL_OFF,
        CANCEL
    }

    static List<DemoCampaign> all() {
        return DemoFiles.list("campaigns.json", DemoCampaign.class);
    }
}
