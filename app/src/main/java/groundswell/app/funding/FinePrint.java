package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.words.Words;
import groundswell.contracts.Matching;
import groundswell.wallet.node.Node;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** What others can do with people's money within a contract's rules. Pages, reviews and commands all say it from here. */
@API(status = API.Status.INTERNAL)
public final class FinePrint {
    private FinePrint() {}

    public static List<Detail> of(Campaign campaign) {
        List<Detail> lines = new ArrayList<>(ofCampaign(
                campaign.state().keepWhatYouRaise(),
                campaign.state().mayCloseEarly(),
                campaign.hasFairFinish(),
                campaign.hasStages(),
                !campaign.tiers().isEmpty()));
        if (campaign.fund().has(Feature.PLEDGE_FOR)) {
            lines.add(line("backers"));
        }
        return List.copyOf(lines);
    }

    public static List<Detail> of(Round round) {
        return ofRound(round.cap(), round.state().hasDonorList());
    }

    /** What becomes of a pledge if the goal is missed. */
    public static String promise(Campaign campaign) {
        if (campaign.state().keepWhatYouRaise()) {
            return Words.text("promise.keep");
        }
        return Words.text(closesWithoutNotice(campaign) ? "promise.mayClose" : "promise.allOrNothing");
    }

    public static Detail ofReward() {
        return line("reward");
    }

    static Detail ofTiers() {
        return line("tiers");
    }

    /** For a contract that {@link Funds#isUnproven}. */
    public static String ofUnproven(Fund fund) {
        return Words.text(fund.isClassic() ? "classic.note" : "unproven.note");
    }

    static List<Detail> ofCampaign(
            boolean keepWhatYouRaise, boolean mayCloseEarly, boolean fairFinish, boolean hasStages, boolean hasTiers) {
        List<Detail> lines = new ArrayList<>();
        if (mayCloseEarly) {
            lines.add(line(fairFinish ? "closeNotice" : "earlyClose"));
        }
        if (fairFinish) {
            lines.add(line("fairFinish"));
        } else if (!keepWhatYouRaise) {
            lines.add(line("lateWithdrawal"));
        }
        // With a fair finish the goal looks safer than it is, so say what still gets past it.
        if (fairFinish && !keepWhatYouRaise) {
            lines.add(line("selfPledge"));
        }
        if (hasStages) {
            lines.add(line("stages"));
        }
        if (hasTiers) {
            lines.add(line("tiers"));
        }
        return List.copyOf(lines);
    }

    static List<Detail> ofRound(int cap, boolean hasDonorList) {
        Detail lateEntry = line(hasDonorList ? "lateEntry" : "lateRing");
        return cap == Matching.NO_CAP ? List.of(lateEntry) : List.of(line("cap"), lateEntry);
    }

    /** How it is funded, and whether it can close early. */
    public static List<Detail> terms(Campaign campaign) {
        return List.of(
                Detail.of(
                        "funding",
                        Words.text(campaign.state().keepWhatYouRaise() ? "terms.keep" : "terms.allOrNothing")),
                Detail.of(
                        "closeEarly",
                        Words.text(campaign.state().mayCloseEarly() ? "terms.mayClose" : "terms.runsToEnd")));
    }

    /** The part that puts a pledge at risk. It asks the node whether there is a reward. */
    public static List<Detail> forBacker(Campaign campaign, Node node) {
        return forBacker(
                campaign,
                !new RewardReader(node)
                        .read(campaign.viewer(), List.of(campaign))
                        .isEmpty());
    }

    static List<Detail> forBacker(Campaign campaign, boolean hasReward) {
        List<Detail> lines = new ArrayList<>();
        if (closesWithoutNotice(campaign)) {
            lines.add(Detail.caution(line("earlyClose").value()));
        }
        if (campaign.hasFairFinish()) {
            lines.add(line("fairFinish"));
        }
        if (hasReward) {
            lines.add(ofReward());
        }
        return List.copyOf(lines);
    }

    private static boolean closesWithoutNotice(Campaign campaign) {
        return campaign.state().mayCloseEarly() && !campaign.hasFairFinish();
    }

    private static Detail line(String key) {
        return new Detail(Words.text("finePrint." + key), Words.text("finePrint." + key + ".text"));
    }
}
