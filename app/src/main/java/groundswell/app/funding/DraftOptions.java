package groundswell.app.funding;

import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Proposal.Detail;
import groundswell.app.stages.PlannedStage;
import groundswell.app.tiers.TierDraft;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Refusal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The rules that a campaign chooses at launch and that version 1 lacks. */
@API(status = API.Status.STABLE)
public record DraftOptions(boolean fairFinish, List<PlannedStage> stages, List<TierDraft> tiers) {
    public static final DraftOptions NONE = new DraftOptions(false, List.of(), List.of());

    public DraftOptions {
        stages = List.copyOf(stages);
        tiers = List.copyOf(tiers);
    }

    /** Why a campaign on this contract cannot have them; empty if it can. */
    public Optional<Refusal> objection(Fund fund, Instant now) {
        return missing(Feature.STAGES, !stages.isEmpty(), fund)
                .or(() -> missing(Feature.TIERS, !tiers.isEmpty(), fund))
                .or(() -> missing(Feature.FAIR_FINISH, fairFinish, fund))
                .or(() -> PlannedStage.objection(stages))
                .or(() ->
                        unless(tiers.size() <= CrowdFundOptions.MAX_TIERS, "TooManyTiers", CrowdFundOptions.MAX_TIERS))
                .or(() -> tiers.stream()
                        .flatMap(tier -> TermRules.tier(fund, tier, now).stream())
                        .findFirst());
    }

    List<Detail> details() {
        List<Detail> lines = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            PlannedStage stage = stages.get(i);
            lines.add(new Detail(
                    Words.text("stage.number", i + 1),
                    (stage.inWords() + "\n" + Untrusted.line(stage.promise())).strip()));
        }
        for (int i = 0; i < tiers.size(); i++) {
            lines.add(describe(i + 1, tiers.get(i)));
        }
        return lines;
    }

    CampaignOptions terms() {
        return new CampaignOptions(
                fairFinish,
                stages.stream().map(PlannedStage::terms).toList(),
                tiers.stream().map(TierDraft::terms).toList());
    }

    static Detail describe(int number, TierDraft tier) {
        return new Detail(
                Words.text("tier.untitled", number),
                (tier.inWords() + "\n" + Untrusted.line(tier.description())).strip());
    }

    private static Optional<Refusal> missing(Feature feature, boolean chosen, Fund fund) {
        return chosen ? feature.obstacleOn(fund) : Optional.empty();
    }
}
