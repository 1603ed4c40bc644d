package groundswell.app.devnet;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * One entry of {@code groundswell/demo/campaigns.json}. Days count from the moment of filling, so the past is negative.
 *
 * @param creator the number of the sample creator
 * @param percent about how much of the goal its backers pledge
 * @param signatures the names that go with the first messages
 * @param stageClaimDays when the creator claims the stages that are open
 */
record DemoCampaign(
        String cover,
        String title,
        String story,
        int creator,
        String goal,
        boolean inEth,
        double launchDay,
        double startDay,
        double endDay,
        int backers,
        int percent,
        boolean keepWhatYouRaise,
        boolean mayCloseEarly,
        boolean fairFinish,
        List<Stage> stages,
        List<Tier> tiers,
        Ending ending,
        List<String> updates,
        List<String> messages,
        List<String> signatures,
        List<Comment> comments,
        List<Correction> corrections,
        List<Leaving> leavings,
        List<Double> stageClaimDays) {

    /** What its creator does last. */
    enum Ending {
        NOTHING,
        CLAIM,
        CALL_OFF,
        CANCEL
    }

    record Stage(int percent, int daysAfterEnd, String promise) {}

    /**
     * Tiers are listed from the cheapest up.
     *
     * @param stock zero for no limit
     * @param taken how many backers choose it; the largest pledges take the dearest tiers
     */
    record Tier(String title, String price, int stock, int taken, double expectedDay, String description) {}

    /** Backers count from 1 in the order of their pledges, and zero is the creator. */
    record Comment(double day, int backer, String text) {}

    /** The story is launched with the wrong words in place of the right ones, and revised on that day. */
    record Correction(double day, String wrong, String right) {}

    /** Backers count as for a comment. */
    record Leaving(double day, int backer) {}

    /** With the mistakes that are not corrected by then. */
    String storyOn(double day) {
        String text = story;
        for (Correction correction : corrections) {
            if (correction.day() > day) {
                text = text.replace(correction.right(), correction.wrong());
            }
        }
        return text;
    }

    /** The tier of the backer with the largest pledge, then of the next, and so on for all who have one. */
    List<Integer> tiersByPledge() {
        List<Integer> numbers = new ArrayList<>();
        for (int number = tiers.size(); number > 0; number--) {
            numbers.addAll(Collections.nCopies(tiers.get(number - 1).taken(), number));
        }
        return numbers;
    }

    static List<DemoCampaign> all() {
        return DemoFiles.list("campaigns.json", DemoCampaign.class);
    }
}
