package groundswell.app.funding;

import static groundswell.app.funding.Refusals.unless;

import groundswell.app.funding.Reward.Stage;
import groundswell.contracts.RewardLocker;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import java.time.Instant;
import java.util.Optional;

/** The two ways in which a reward leaves its contract. Buttons, lists and the command line all ask here. */
public enum RewardAction {
    COLLECT,
    TAKE_BACK;

    /** Why the campaign's viewer cannot do this now; empty if they can. */
    public Optional<Refusal> obstacle(Reward reward, Instant now) {
        return obstacle(reward.campaign(), reward.state(), now);
    }

    public boolean isOpen(Reward reward, Instant now) {
        return obstacle(reward, now).isEmpty();
    }

    /** What it pays. */
    public Amount amount(Reward reward) {
        return this == COLLECT ? reward.share() : reward.left();
    }

    Optional<Refusal> obstacle(Campaign campaign, RewardLocker.Stored state, Instant now) {
        Stage stage = Stage.of(campaign, now);
        Optional<Refusal> gone = unless(!state.takenBack(), "AlreadyTakenBack");
        return switch (this) {
            case COLLECT ->
                gone.or(() -> unless(stage != Stage.RETURNABLE, "NotEarned.never"))
                        .or(() -> unless(stage == Stage.COLLECTABLE, "NotEarned"))
                        .or(() -> unless(!state.collected(), "AlreadyCollected"))
                        .or(() -> unless(!campaign.mine().isZero(), "NoShare"));
            case TAKE_BACK ->
                gone.or(() -> unless(state.creator().equals(campaign.viewer().hex()), "NotCreator"))
                        .or(() -> unless(stage == Stage.RETURNABLE, "NotReturnable"));
        };
    }

    /** False if the campaign alone rules it out, so that its reward need not be read. */
    boolean isPossible(Campaign campaign, Instant now) {
        Stage stage = Stage.of(campaign, now);
        return switch (this) {
            case COLLECT -> stage == Stage.COLLECTABLE && !campaign.mine().isZero();
            // A classic contract forgets who made a cancelled campaign.
            case TAKE_BACK -> stage == Stage.RETURNABLE && (campaign.isViewersOwn() || campaign.isDeleted());
        };
    }
}
