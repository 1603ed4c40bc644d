package groundswell.app.funding;

import groundswell.contracts.RewardLocker;
import groundswell.wallet.money.Amount;
import java.time.Instant;

/** The tokens that are locked with a campaign, as the campaign's viewer sees them. */
public record Reward(Campaign campaign, RewardToken token, RewardLocker.Stored state) {
    public enum Stage {
        /** The campaign has not ended, so shares still change. */
        PROMISED,
        AWAITING_CLAIM,
        COLLECTABLE,
        RETURNABLE,
        TAKEN_BACK;

        /** The twin of the contract's rule, for a reward that has not been taken back. */
        static Stage of(Campaign campaign, Instant now) {
            boolean ended = now.getEpochSecond() > campaign.state().endAt();
            boolean unbacked = campaign.pledged().isZero();
            return switch (campaign.phase(now)) {
                case UPCOMING, OPEN -> PROMISED;
                // The contract learns of a call-off from the deadline, which passes a second later.
                case CALLED_OFF -> ended ? RETURNABLE : PROMISED;
                case CANCELLED, FAILED, UNCLAIMED -> RETURNABLE;
                case CLAIMED -> unbacked ? RETURNABLE : COLLECTABLE;
                case CLAIMABLE -> {
                    // Only a classic contract leaves a campaign claimable with no backer, or for so long.
                    boolean overdue =
                            now.getEpochSecond() > campaign.claimDeadline().getEpochSecond();
                    yield unbacked ? RETURNABLE : overdue ? COLLECTABLE : AWAITING_CLAIM;
                }
            };
        }
    }

    public Stage stage(Instant now) {
        return state.takenBack() ? Stage.TAKEN_BACK : Stage.of(campaign, now);
    }

    public Amount amount() {
        return token.asset().units(state.amount());
    }

    /** What has not been paid out. */
    public Amount left() {
        return token.asset().units(state.left());
    }

    /** What the viewer gets if the pledges stay as they are and are paid out; zero once collected. */
    public Amount share() {
        return state.collected()
                ? token.asset().zero()
                : token.asset()
                        .units(state.shareOf(
                                campaign.state().mine(), campaign.state().pledged()));
    }

    /** With a newer reading of the campaign, for the same viewer. */
    public Reward on(Campaign newer) {
        return new Reward(newer, token, state);
    }
}
