package groundswell.app.cli.tour;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.devnet.Devnet;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Fund;
import groundswell.app.words.Words;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;

/** The demo for a terminal: the story of a funded campaign, a failed one, one paid in stages, and a round. */
public final class DemoTour {
    private static final SampleAccount CREATOR = SampleAccount.PLAYABLE.get(0);
    private static final SampleAccount FIRST = SampleAccount.PLAYABLE.get(1);
    private static final SampleAccount SECOND = SampleAccount.PLAYABLE.get(2);
    private static final SampleAccount THIRD = SampleAccount.PLAYABLE.get(3);

    private DemoTour() {}

    public static void play(Invocation invocation) {
        Output output = invocation.output();
        output.note(Words.text("tour.starting"));
        Devnet devnet = invocation.devnet();
        devnet.fill(progress(output));
        Fund fund = devnet.newestFund(Fund.Kind.CAMPAIGNS);
        output.narrate("\n" + Words.text("tour.introduction"));
        ObjectNode json = Output.object();
        json.putArray("campaigns")
                .add(funded(new CampaignTour(devnet, fund, output)))
                .add(failed(new CampaignTour(devnet, fund, output)))
                .add(staged(new CampaignTour(devnet, fund, output)));
        json.putArray("rounds").add(round(devnet, output));
        // On a devnet of an earlier release, a bare command may mean the older contract.
        String where = fund.equals(devnet.fund(Fund.Kind.CAMPAIGNS)) ? "" : " --contract " + fund.address();
        output.result(
                json,
                () -> "\n" + heading(Words.text("tour.next")) + "\n\n"
                        + new TextTable("  ")
                                .row("groundswell campaign list" + where, Words.text("tour.next.campaigns"))
                                .row("groundswell campaign --help", Words.text("tour.next.launch"))
                                .row("groundswell round list", Words.text("tour.next.rounds"))
                                .row("groundswell demo", Words.text("tour.next.window")));
    }

    private static ObjectNode funded(CampaignTour campaign) {
        campaign.say(heading(Words.text("tour.funded.heading")));
        campaign.launch(CREATOR, Words.text("tour.funded.name"), "500");
        campaign.pledge(FIRST, "300");
        campaign.say(Words.text("tour.funded.steps"));
        campaign.pledgeInVain(SECOND, "150.005");
        campaign.pledge(SECOND, "150");
        campaign.pledge(THIRD, "125.50");
        campaign.say(Words.text("tour.funded.unpledge"));
        campaign.unpledge(FIRST, "50");
        campaign.skipPastDeadline();
        campaign.claim(CREATOR);
        return campaign.audit(
                Map.of(CREATOR, "525.50", FIRST, "-250", SECOND, "-150", THIRD, "-125.50"),
                Words.text("tour.funded.moral"));
    }

    private static ObjectNode failed(CampaignTour campaign) {
        campaign.say(heading(Words.text("tour.failed.heading")));
        campaign.launch(CREATOR, Words.text("tour.failed.name"), "400");
        campaign.pledge(FIRST, "80");
        campaign.pledge(SECOND, "45.25");
        campaign.skipPastDeadline();
        campaign.claimInVain(CREATOR);
        campaign.refund(FIRST);
        campaign.refund(SECOND);
        return campaign.audit(Map.of(), Words.text("tour.failed.moral"));
    }

    private static ObjectNode staged(CampaignTour campaign) {
        campaign.say(heading(Words.text("tour.staged.heading")));
        campaign.launchInStages(CREATOR, Words.text("tour.staged.name"), "500", List.of(30, 30, 40));
        campaign.pledge(FIRST, "300");
        campaign.pledge(SECOND, "200");
        campaign.skipPastDeadline();
        campaign.claim(CREATOR);
        campaign.say(Words.text("tour.staged.leave"));
        campaign.leave(SECOND);
        for (int stage = 2; stage <= 3; stage++) {
            campaign.skipToStage(stage);
            campaign.claim(CREATOR);
        }
        return campaign.audit(Map.of(CREATOR, "360", FIRST, "-300", SECOND, "-60"), Words.text("tour.staged.moral"));
    }

    private static ObjectNode round(Devnet devnet, Output output) {
        SampleAccount librarian = SampleAccount.creator(2);
        SampleAccount gardener = SampleAccount.creator(3);
        RoundTour round = new RoundTour(
                devnet,
                devnet.fund(Fund.Kind.ROUNDS),
                output,
                List.of(CREATOR, librarian, gardener, FIRST, SECOND, THIRD));
        round.say(heading(Words.text("tour.round.heading")));
        round.create(Words.text("tour.round.name"), "150");
        long library = round.apply(librarian, Words.text("tour.round.library"));
        long orchard = round.apply(gardener, Words.text("tour.round.orchard"));
        round.admitAll();
        round.give(FIRST, Map.of(library, "16"));
        round.give(SECOND, Map.of(library, "25", orchard, "49"));
        round.give(THIRD, Map.of(library, "9", orchard, "1"));
        return round.settle(FIRST, Words.text("tour.round.moral"));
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
                output.note(Words.text("tour.filling", quarter * 25));
            }
        };
    }
}
