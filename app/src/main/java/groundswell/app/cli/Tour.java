package groundswell.app.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.devnet.Devnet;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** The demo for a terminal: the story of a funded campaign, a failed one, and a round. */
final class Tour {
    private static final SampleAccount CREATOR = SampleAccount.PLAYABLE.get(0);
    private static final SampleAccount FIRST = SampleAccount.PLAYABLE.get(1);
    private static final SampleAccount SECOND = SampleAccount.PLAYABLE.get(2);
    private static final SampleAccount THIRD = SampleAccount.PLAYABLE.get(3);

    private Tour() {}

    static void play(Invocation invocation) {
        Output output = invocation.output();
        output.note("Starting the devnet.");
        Devnet devnet = invocation.devnet();
        devnet.fill(progress(output));
        Fund fund = devnet.fund(Fund.Kind.CAMPAIGNS);
        output.narrate("""

                A tour of Groundswell
                =====================

                Backers pledge towards a goal, and a contract holds the money. If the goal is
                met by the deadline, the creator claims it. If not, everyone gets theirs back.

                What follows happens now, on a real chain on this computer, with play money.
                Each figure is read from that chain, and each step shows its transaction.""");
        ObjectNode json = Output.object();
        json.putArray("campaigns")
                .add(funded(new TourCampaign(devnet, fund, output)))
                .add(failed(new TourCampaign(devnet, fund, output)));
        json.putArray("rounds").add(round(devnet, output));
        output.result(
                json,
                () -> "\n" + heading("Your turn") + "\n\n"
                        + new Table("  ")
                                .row("groundswell campaign list", "these two, among the sample campaigns")
                                .row("groundswell campaign --help", "launch or back one yourself")
                                .row("groundswell round list", "this round, and the sample ones")
                                .row("groundswell demo", "the same chain in a window, given a display"));
    }

    private static ObjectNode funded(TourCampaign campaign) {
        campaign.say(heading("1. A campaign that reaches its goal"));
        campaign.launch(CREATOR, "A Kiln for the Community Pottery", "500");
        campaign.pledge(FIRST, "300");
        campaign.say("The contract counts in steps, and never rounds anyone’s money.");
        campaign.pledgeInVain(SECOND, "150.005");
        campaign.pledge(SECOND, "150");
        campaign.pledge(THIRD, "125.50");
        campaign.say("While a campaign is open, a backer can think again.");
        campaign.unpledge(FIRST, "50");
        campaign.skipPastDeadline();
        campaign.claim(CREATOR);
        return campaign.audit(
                Map.of(CREATOR, "525.50", FIRST, "-250", SECOND, "-150", THIRD, "-125.50"),
                "The creator received exactly what the backers gave.");
    }

    private static ObjectNode failed(TourCampaign campaign) {
        campaign.say(heading("2. A campaign that falls short"));
        campaign.launch(CREATOR, "A Giant Chess Set for the Park", "400");
        campaign.pledge(FIRST, "80");
        campaign.pledge(SECOND, "45.25");
        campaign.skipPastDeadline();
        campaign.claimInVain(CREATOR);
        campaign.refund(FIRST);
        campaign.refund(SECOND);
        return campaign.audit(Map.of(), "Everyone has their money back. Only network fees, in ETH, were spent.");
    }

    private static ObjectNode round(Devnet devnet, Output output) {
        SampleAccount librarian = SampleAccount.creator(2);
        SampleAccount gardener = SampleAccount.creator(3);
        TourRound round = new TourRound(
                devnet,
                devnet.fund(Fund.Kind.ROUNDS),
                output,
                List.of(CREATOR, librarian, gardener, FIRST, SECOND, THIRD));
        round.say(heading("3. A quadratic funding round"));
        round.create("Small Grants for Our Street", "150");
        long library = round.apply(librarian, "Tool Library");
        long orchard = round.apply(gardener, "Pocket Orchard");
        round.admitAll();
        round.give(FIRST, Map.of(library, "16"));
        round.give(SECOND, Map.of(library, "25", orchard, "49"));
        round.give(THIRD, Map.of(library, "9", orchard, "1"));
        return round.settle(
                FIRST,
                "Both projects were given the same, and the one with broader support got the larger match. "
                        + "The contract paid exactly what the app expected.");
    }

    private static String heading(String text) {
        return text + "\n" + "-".repeat(text.length());
    }

    /** A line for each quarter, which suits a log as well as a terminal. */
    private static DoubleConsumer progress(Output output) {
        int[] told = {-1};
        return done -> {
            int quarter = (int) (done * 4);
            if (quarter > told[0]) {
                told[0] = quarter;
                output.note("Adding the sample campaigns and rounds: " + quarter * 25 + "%");
            }
        };
    }
}
