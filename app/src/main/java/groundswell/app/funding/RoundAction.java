package groundswell.app.funding;

import static groundswell.app.funding.Refusals.unless;

import groundswell.app.words.Words;
import groundswell.contracts.QuadraticFund;
import groundswell.contracts.RoundPhase;
import groundswell.wallet.Refusal;
import java.time.Instant;
import java.util.Optional;

/** What can be done in a round. Buttons, their explanations and the command line all ask here. */
public enum RoundAction {
    GIVE,
    FUND,
    APPLY,
    ADMIT,
    LIST_DONORS,
    FINALIZE,
    COLLECT,
    CANCEL;

    /** Whether the action belongs to this phase at all. */
    public boolean fits(RoundPhase phase) {
        return switch (this) {
            case GIVE -> phase == RoundPhase.OPEN;
            case FUND, APPLY, ADMIT, LIST_DONORS, CANCEL -> phase.isBeforeEnd();
            case FINALIZE -> phase == RoundPhase.ENDED;
            case COLLECT -> phase.collectingIsOpen();
        };
    }

    /** The same for one round, whose guard can close entries early and keep cancelling open. */
    public boolean fits(Round round, Instant now) {
        return switch (this) {
            case APPLY, ADMIT, LIST_DONORS ->
                fits(round.phase(now)) && (!round.isGuarded() || now.isBefore(round.entriesClose()));
            case CANCEL -> fits(round.phase(now)) || round.isInReview(now);
            default -> fits(round.phase(now));
        };
    }

    /** Why the round's viewer cannot do this now; empty if they can. */
    public Optional<Refusal> obstacle(Round round, Instant now) {
        RoundPhase phase = round.phase(now);
        if (!fits(round, now)) {
            return Optional.of(tooEarlyOrLate(round, phase));
        }
        Optional<Refusal> notOrganiser = unless(round.isViewersOwn(), "NotOrganiser");
        return switch (this) {
            case FUND -> Optional.empty();
            case FINALIZE -> unless(!round.isInReview(now), "InReview", round.reviewEnd());
            case GIVE -> unless(round.state().admitted() > 0, "NotAdmitted.none");
            case APPLY -> noRoomFor(1, round);
            case ADMIT ->
                notOrganiser
                        .or(() -> unless(round.waiting() > 0, "NoSuchProject.waiting"))
                        .or(() -> noRoomFor(1, round));
            case LIST_DONORS ->
                notOrganiser
                        .or(() -> unless(
                                round.state().hasDonorList(),
                                round.options().hasAttester() ? "NoDonorList.attested" : "NoDonorList"))
                        .or(() -> unless(round.donated().isZero(), "DonorListClosed"));
            case COLLECT -> unless(!round.due(now).isZero(), "NothingToCollect");
            case CANCEL -> notOrganiser;
        };
    }

    public boolean isOpen(Round round, Instant now) {
        return obstacle(round, now).isEmpty();
    }

    /** Why the viewer cannot have this project paid out to its payout address now; empty if they can. */
    public static Optional<Refusal> obstacleToPayOut(Project project, Instant now) {
        RoundPhase phase = project.round().phase(now);
        if (phase != RoundPhase.FINALIZED) {
            return Optional.of(wrongPhase(phase, Words.text("roundNeeds.payOut")));
        }
        return unless(project.isViewersOwn(), "NotApplicant")
                .or(() -> unless(!project.due(now).isZero(), "NothingToCollect.project"));
    }

    private Refusal tooEarlyOrLate(Round round, RoundPhase phase) {
        if (fits(phase)) {
            return Words.refusal("EntriesClosed", round.entriesClose());
        }
        return this == CANCEL && round.isGuarded() && phase == RoundPhase.ENDED
                ? Words.refusal("ReviewOver", round.reviewEnd())
                : wrongPhase(phase, Words.text("roundNeeds", this));
    }

    static Optional<Refusal> noRoomFor(int projects, Round round) {
        return unless(
                round.state().admitted() + projects <= QuadraticFund.MAX_PROJECTS,
                "TooManyProjects",
                QuadraticFund.MAX_PROJECTS);
    }

    static Refusal wrongPhase(RoundPhase phase, String advice) {
        return new Refusal("WrongRoundPhase", (Words.text("roundStanding", phase) + " " + advice).strip());
    }
}
