package groundswell.app.testing;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Fund;
import groundswell.app.funding.PledgeNote;
import groundswell.app.slips.DeliveryDetails;
import groundswell.app.slips.DeliveryField;
import groundswell.app.slips.Slip;
import groundswell.app.stages.PlannedStage;
import groundswell.app.tiers.TierDraft;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A campaign with tiers, its backers and their slips. */
public final class SlipScene {
    private SlipScene() {}

    /** In a new contract: a goal of 50, a day to run, two stages, a mug for 25 and a print for 60. */
    public static Campaign launch(TestChain on, Signer creator) {
        return launch(on, on.newestFund(on.token().of("0.01")), creator);
    }

    public static Campaign launch(TestChain on, Fund fund, Signer creator) {
        DraftOptions options = new DraftOptions(
                false,
                List.of(
                        new PlannedStage(50, Duration.ZERO, "Clay"),
                        new PlannedStage(50, Duration.ofDays(30), "Glaze")),
                List.of(
                        tier("A mug", on.token().of("25")),
                        tier("A signed print", on.token().of("60"))));
        return on.launch(
                fund,
                creator,
                Draft.plain("Mugs from the Boathouse", on.token().of("50"), on.inDays(1))
                        .with(options));
    }

    /** Pledges the tier's price. */
    public static Signer back(TestChain on, Signer backer, Campaign campaign, int tier) {
        Amount price = campaign.tier(tier).orElseThrow().price();
        on.sign(backer, on.campaigns().pledgeWithTier(on.seenBy(backer, campaign), price, PledgeNote.NONE, tier));
        return backer;
    }

    public static Signer newBacker(TestChain on, Campaign campaign, int tier) {
        return back(on, on.account(on.token().of("100")), campaign, tier);
    }

    /** Made now, with the values in the order of the fields. */
    public static String slip(TestChain on, Signer backer, Campaign campaign, String... values) {
        return new Slip(Devnet.CHAIN_ID, campaign.id(), backer.address(), on.now(), details(values))
                .sign(backer)
                .text();
    }

    public static DeliveryDetails details(String... values) {
        return DeliveryDetails.of(IntStream.range(0, values.length)
                .boxed()
                .collect(Collectors.toMap(List.of(DeliveryField.values())::get, place -> values[place])));
    }

    private static TierDraft tier(String title, Amount price) {
        return new TierDraft(title, price, OptionalLong.empty(), "", Optional.empty());
    }
}
