package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.words.Words;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.contracts.RoundOptions;
import groundswell.wallet.node.Node;
import java.time.Instant;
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
        return ofRound(round.cap(), round.formula(), round.state().hasDonorList(), round.options());
    }

    /** What can still change in a guarded round, for somebody whose money is in its pool. */
    public static Detail forSponsor(Round round, Instant now) {
        String key;
        if (now.isBefore(round.entriesClose())) {
            key = "entries";
        } else if (now.isBefore(round.start())) {
            key = "notice";
        } else if (round.phase(now).isBeforeEnd()) {
            key = "open";
        } else {
            key = round.isInReview(now) ? "review" : "over";
        }
        return new Detail(
                Words.text("finePrint.sponsor"),
                Words.text("finePrint.sponsor." + key, round.entriesClose(), round.start(), round.reviewEnd()));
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

    static List<Detail> ofRound(int cap, Formula formula, boolean hasDonorList, RoundOptions options) {
        List<Detail> lines = new ArrayList<>();
        if (cap != Matching.NO_CAP && !(options.guarded() && formula == Formula.STANDARD)) {
            lines.add(line("cap"));
        }
        if (options.guarded()) {
            lines.addAll(List.of(line("guard"), line("review")));
        } else {
            lines.add(line(hasDonorList ? "lateEntry" : "lateRing"));
        }
        if (options.hasAttester()) {
            lines.add(line("attester"));
        }
        return List.copyOf(lines);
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
