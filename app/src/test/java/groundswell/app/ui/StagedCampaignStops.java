package groundswell.app.ui;

import static groundswell.app.ui.WindowTest.BACKER;
import static groundswell.app.ui.WindowTest.CREATOR;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.PledgeNote;
import groundswell.app.session.ShareLink;
import groundswell.app.stages.PlannedStage;
import groundswell.app.testing.TestChain;
import groundswell.app.tiers.TierDraft;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Signer;
import java.time.Duration;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/** A campaign with stages and sixteen tiers, from open to given back. It moves the chain's clock by an hour. */
final class StagedCampaignStops {
    private static final String TITLE = "A Mural for the Ferry Steps";

    private StagedCampaignStops() {}

    static void walk(Tour tour) {
        Person person = tour.person;
        TestChain chain = tour.test.chain;
        Campaign campaign = launch(tour.test);
        Signer other = chain.account(tour.test.usdc("60"));
        chain.sign(
                other,
                chain.campaigns()
                        .pledgeWithTier(chain.seenBy(other, campaign), tour.test.usdc("60"), PledgeNote.NONE, 2));
        chain.sign(
                BACKER,
                chain.campaigns()
                        .pledgeWithTier(chain.seenBy(BACKER, campaign), tour.test.usdc("45"), PledgeNote.NONE, 1));
        person.actAs(BACKER.name());
        person.click("#go-campaigns");
        person.paste(
                "#list-search",
                ShareLink.to(tour.test.session, campaign.fund(), campaign.number())
                        .toString());
        person.click("#link-connect");
        person.click("#jump-tiers");
        tour.stop("campaign-tiers", "Sold out");
        person.click("#tier-choose-3");
        person.scrollAllToTop();
        tour.stop("campaign-tier-picked", "The basket takes no tier");
        person.click("#page-pledge");
        tour.review("review-tier");
        tour.sheet("#unpledge", "unpledge-tier");
        person.click("#page-unpick");
        person.click("#pledgeFor-wanted");
        tour.stop("campaign-pledge-for", "Their address");

        person.click("Skip to the deadline");
        person.sees("Leave now");
        person.scrollAllToTop();
        tour.stop("campaign-leave", "Funded · stage 1 of 3");
        chain.sign(CREATOR, chain.campaigns().claim(campaign));
        chain.sign(BACKER, chain.campaigns().leave(chain.seenBy(BACKER, campaign), Optional.empty()));
        person.sees("#left", "You left");
        person.click("#jump-stages");
        tour.stop("campaign-stages", "1 backer left with");
        chain.sign(CREATOR, chain.campaigns().giveBack(campaign));
        person.scrollAllToTop();
        tour.stop("campaign-given-back", "Refund everybody");
    }

    private static Campaign launch(WindowTest test) {
        Optional<YearMonth> month =
                Optional.of(YearMonth.from(test.chain.inDays(120).atOffset(ZoneOffset.UTC)));
        List<TierDraft> tiers = new ArrayList<>(List.of(
                new TierDraft(
                        "A mug",
                        test.usdc("25"),
                        OptionalLong.empty(),
                        "Stoneware, with the heron from the mural.",
                        month),
                new TierDraft(
                        "The first sketch",
                        test.usdc("60"),
                        OptionalLong.of(1),
                        "Pencil on paper, signed and framed.",
                        month)));
        for (int step = 1; tiers.size() < CrowdFundOptions.MAX_TIERS; step++) {
            tiers.add(new TierDraft(
                    "Your name on step " + step,
                    test.usdc(Integer.toString(60 + 20 * step)),
                    OptionalLong.of(5),
                    "",
                    Optional.empty()));
        }
        List<PlannedStage> stages = List.of(
                new PlannedStage(30, Duration.ZERO, "Paint and scaffolding are ordered"),
                new PlannedStage(30, Duration.ofDays(30), "The wall is cleaned and primed"),
                new PlannedStage(40, Duration.ofDays(60), "The mural is finished"));
        Draft draft = Draft.plain(TITLE, test.usdc("100"), test.chain.now().plus(Duration.ofHours(1)));
        return test.chain.launch(
                test.chain.newestFund(test.usdc("0.05")), CREATOR, draft.with(new DraftOptions(true, stages, tiers)));
    }
}
