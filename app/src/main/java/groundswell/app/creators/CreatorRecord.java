package groundswell.app.creators;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal;
import groundswell.app.stages.Schedule;
import groundswell.app.words.Words;
import groundswell.contracts.Outcome;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * What one address has launched, from the contracts' state alone.
 *
 * @param campaigns the newest first, without the cancelled ones, which never took money
 * @param running those that have not ended
 * @param stages those of the funded campaigns; one is completed once it is paid
 * @param left for each currency in which backers could leave
 */
public record CreatorRecord(
        List<Campaign> campaigns,
        int running,
        int funded,
        int givenBack,
        int stages,
        int stagesCompleted,
        List<Outflow> left) {
    /** What backers left with, out of all that was pledged to funded campaigns with stages. */
    public record Outflow(Amount amount, Amount pledged) {
        /** Rounded up, so that zero means that nothing left. */
        public int percent() {
            return new BigDecimal(amount.units())
                    .movePointRight(2)
                    .divide(new BigDecimal(pledged.units()), 0, RoundingMode.UP)
                    .intValue();
        }

        private Outflow plus(Outflow other) {
            return new Outflow(amount.plus(other.amount), pledged.plus(other.pledged));
        }
    }

    /** An {@code unproven} contract does not count, since whoever deployed it could have written any record into it. */
    public static List<Campaign> campaignsOf(Address creator, List<Campaign> all, Predicate<Fund> unproven) {
        return all.stream()
                .filter(campaign -> campaign.state().creator().equals(creator.hex()))
                .filter(campaign -> campaign.state().outcome() != Outcome.CANCELLED && !unproven.test(campaign.fund()))
                .sorted(Comparator.comparing(Campaign::start).reversed())
                .toList();
    }

    /** From what {@link #campaignsOf} gives. */
    public static CreatorRecord of(List<Campaign> campaigns, Instant now) {
        List<Campaign> funded =
                campaigns.stream().filter(campaign -> wasFunded(campaign, now)).toList();
        List<Schedule.Line> stages = funded.stream()
                .flatMap(campaign -> campaign.schedule(now).lines().stream())
                .toList();
        Map<Asset, Outflow> left = new LinkedHashMap<>();
        funded.stream()
                .filter(Campaign::hasStages)
                .forEach(campaign -> left.merge(
                        campaign.fund().asset(),
                        new Outflow(campaign.schedule(now).leftWith(), campaign.pledged()),
                        Outflow::plus));
        return new CreatorRecord(
                campaigns,
                (int) campaigns.stream()
                        .map(campaign -> campaign.phase(now))
                        .filter(phase -> phase == Phase.UPCOMING || phase == Phase.OPEN)
                        .count(),
                funded.size(),
                (int) funded.stream().filter(Campaign::wasGivenBack).count(),
                stages.size(),
                (int) stages.stream()
                        .filter(stage -> stage.state() == Schedule.State.PAID)
                        .count(),
                List.copyOf(left.values()));
    }

    /** Only the lines that have something to say. */
    public List<Proposal.Detail> facts() {
        List<Proposal.Detail> facts = new ArrayList<>(
                List.of(fact("launched", campaigns.size(), running), fact("funded", funded, givenBack)));
        if (stages > 0) {
            facts.add(fact("stages", stagesCompleted, stages));
            String shares = left.stream()
                    .filter(flow -> !flow.amount().isZero())
                    .map(flow -> Words.text("record.left.value", flow.percent(), flow.amount()))
                    .collect(Collectors.joining("\n"));
            facts.add(new Proposal.Detail(
                    Words.text("record.left"), shares.isEmpty() ? Words.text("record.left.none") : shares));
        }
        return facts;
    }

    private static Proposal.Detail fact(String key, Object... figures) {
        return new Proposal.Detail(Words.text("record." + key), Words.text("record." + key + ".value", figures));
    }

    private static boolean wasFunded(Campaign campaign, Instant now) {
        return !campaign.pledged().isZero()
                && switch (campaign.phase(now)) {
                    case CLAIMABLE, CLAIMED, UNCLAIMED -> true;
                    case CALLED_OFF -> campaign.wasGivenBack();
                    case UPCOMING, OPEN, FAILED, CANCELLED -> false;
                };
    }
}
