package groundswell.app.funding;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.words.Words;
import groundswell.contracts.Matching;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** What others can do with people's money within a contract's rules. Pages, reviews and commands all say it from here. */
@API(status = API.Status.INTERNAL)
public final class FinePrint {
    private FinePrint() {}

    public static List<Detail> of(Campaign campaign) {
        return ofCampaign(campaign.state().keepWhatYouRaise(), campaign.state().mayCloseEarly());
    }

    public static List<Detail> of(Round round) {
        return ofRound(round.cap(), round.state().hasDonorList());
    }

    /** What becomes of a pledge if the goal is missed. */
    public static String promise(Campaign campaign) {
        if (campaign.state().keepWhatYouRaise()) {
            return Words.text("promise.keep");
        }
        return Words.text(campaign.state().mayCloseEarly() ? "promise.mayClose" : "promise.allOrNothing");
    }

    public static Detail ofReward() {
        return line("reward");
    }

    /** For a contract that {@link Funds#isUnproven}. */
    public static String ofUnproven(Fund fund) {
        return Words.text(fund.isClassic() ? "classic.note" : "unproven.note");
    }

    static List<Detail> ofCampaign(boolean keepWhatYouRaise, boolean mayCloseEarly) {
        List<Detail> lines = new ArrayList<>();
        if (mayCloseEarly) {
            lines.add(line("earlyClose"));
        }
        if (!keepWhatYouRaise) {
            lines.add(line("lateWithdrawal"));
        }
        return List.copyOf(lines);
    }

    static List<Detail> ofRound(int cap, boolean hasDonorList) {
        Detail lateEntry = line(hasDonorList ? "lateEntry" : "lateRing");
        return cap == Matching.NO_CAP ? List.of(lateEntry) : List.of(line("cap"), lateEntry);
    }

    /** The part that puts a pledge at risk. */
    static List<Detail> forBacker(Campaign campaign, boolean hasReward) {
        List<Detail> lines = new ArrayList<>();
        if (campaign.state().mayCloseEarly()) {
            lines.add(Detail.caution(line("earlyClose").value()));
        }
        if (hasReward) {
            lines.add(ofReward());
        }
        return List.copyOf(lines);
    }

    private static Detail line(String key) {
        return new Detail(Words.text("finePrint." + key), Words.text("finePrint." + key + ".text"));
    }
}
