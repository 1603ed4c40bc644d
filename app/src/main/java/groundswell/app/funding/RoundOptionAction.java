package groundswell.app.funding;

import static groundswell.app.funding.Refusals.unless;

import groundswell.app.words.Words;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.Refusal;
import java.time.Instant;
import java.util.Optional;
import org.apiguardian.api.API;

/** What version 2 adds to {@link RoundAction}. */
@API(status = API.Status.INTERNAL)
public enum RoundOptionAction {
    UNFUND,
    REJECT,
    WITHHOLD;

    /** Why the round's viewer cannot do this now; empty if they can. */
    public Optional<Refusal> obstacle(Round round, Instant now) {
        RoundPhase phase = round.phase(now);
        boolean fits = switch (this) {
            case UNFUND -> phase == RoundPhase.UPCOMING;
            case REJECT -> phase.isBeforeEnd();
            case WITHHOLD -> phase == RoundPhase.ENDED;
        };
        Optional<Refusal> unfit = (this == REJECT
                        ? Feature.REJECTIONS.obstacleOn(round.fund())
                        : unless(round.isGuarded(), "NotGuarded"))
                .or(() -> fits
                        ? Optional.empty()
                        : Optional.of(RoundAction.wrongPhase(phase, Words.text("roundNeeds", this))));
        return unfit.or(() -> switch (this) {
            case UNFUND -> unless(!round.funded().isZero(), "ExceedsTopUp.none");
            case REJECT ->
                unless(round.isViewersOwn(), "NotOrganiser")
                        .or(() -> unless(round.waiting() > 0, "NoSuchProject.waiting"));
            case WITHHOLD ->
                unless(round.isViewersOwn(), "NotOrganiser")
                        .or(() -> unless(round.isInReview(now), "ReviewOver", round.reviewEnd()));
        });
    }

    public boolean isOpen(Round round, Instant now) {
        return obstacle(round, now).isEmpty();
    }
}
