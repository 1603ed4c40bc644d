package groundswell.app.tiers;

import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.CampaignDetails;
import groundswell.contracts.CampaignOptions;
import groundswell.contracts.Summary;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/**
 * A campaign's tier as it stands.
 *
 * @param number counts from 1
 * @param terms its texts are safe to show, and its title is never empty
 */
@API(status = API.Status.STABLE)
public record Tier(int number, TierDraft terms, long taken) {
    @API(status = API.Status.INTERNAL)
    public static List<Tier> allOf(Summary campaign, Asset asset) {
        List<CampaignDetails.TierState> states = campaign.details().tiers();
        return IntStream.range(0, states.size())
                .mapToObj(place -> read(place + 1, states.get(place), asset))
                .toList();
    }

    public String title() {
        return terms.title();
    }

    public Amount price() {
        return terms.price();
    }

    /** Empty for no limit. */
    public OptionalLong placesLeft() {
        return terms.stock().stream().map(stock -> stock - taken).findFirst();
    }

    public boolean isSoldOut() {
        return placesLeft().orElse(1) <= 0;
    }

    private static Tier read(int number, CampaignDetails.TierState state, Asset asset) {
        CampaignOptions.TierTerms terms = state.terms();
        String title = Untrusted.line(terms.title());
        return new Tier(
                number,
                new TierDraft(
                        title.isEmpty() ? Words.text("tier.untitled", number) : title,
                        asset.units(terms.price()),
                        terms.stock() == 0 ? OptionalLong.empty() : OptionalLong.of(terms.stock()),
                        Untrusted.paragraphs(terms.description()),
                        Optional.of(terms.expectedAt())
                                .filter(time -> time != 0)
                                .map(Instant::ofEpochSecond)
                                .map(TierDraft::monthOf)),
                state.taken());
    }
}
