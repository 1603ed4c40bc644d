package groundswell.app.testing;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Fund;
import groundswell.app.stages.PlannedStage;
import groundswell.contracts.Cover;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Sixty and forty pledged to stages of 30% at once, 30% after 30 days and 40% after 60. */
public record Staged(TestChain on, Campaign campaign, Signer creator, Signer sixty, Signer forty) {
    public static final List<PlannedStage> THREE = List.of(
            new PlannedStage(30, Duration.ZERO, "Order the paint"),
            new PlannedStage(30, Duration.ofDays(30), "Prime the wall"),
            new PlannedStage(40, Duration.ofDays(60), ""));

    /** Still open, with a fair finish. */
    public static Staged pledged(TestChain on, Fund fund, Signer creator, Signer sixty, Signer forty) {
        Draft draft = new Draft(
                "A mural",
                "It will be blew.",
                Cover.NONE,
                on.token().of("100"),
                Optional.empty(),
                on.inDays(7),
                Optional.empty(),
                false,
                true);
        Campaign campaign = on.launch(fund, creator, draft.with(new DraftOptions(true, THREE, List.of())));
        on.pledge(sixty, campaign, "60");
        on.pledge(forty, campaign, "40");
        return new Staged(on, campaign, creator, sixty, forty);
    }

    public static Staged pledged(TestChain on) {
        Amount hundred = on.token().of("100");
        return pledged(
                on, on.newestFund(on.token().of("0.01")), on.account(), on.account(hundred), on.account(hundred));
    }

    public Campaign as(Signer viewer) {
        return on.seenBy(viewer, campaign);
    }

    /** Days count from the deadline. */
    public void skipToDay(int day) {
        on.skipPast(as(creator).end().plus(Duration.ofDays(day)));
    }

    public void claim() {
        on.sign(creator, on.campaigns().claim(as(creator)));
    }

    public void leave(Signer backer) {
        on.sign(backer, on.campaigns().leave(as(backer), Optional.empty()));
    }
}
