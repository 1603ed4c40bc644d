package groundswell.app.funding;

import groundswell.app.stages.Schedule;
import groundswell.app.words.Words;
import groundswell.contracts.CampaignDetails;
import groundswell.contracts.Phase;
import groundswell.contracts.RewardLocker;
import groundswell.wallet.money.Amount;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Optional;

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
            boolean unbacked = sharedAmong(campaign).signum() == 0;
            Schedule schedule = campaign.schedule(now);
            if (schedule.isRunning()) {
                return ofStages(campaign, schedule, unbacked, now);
            }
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

        /** Only another program locks a reward with stages. It waits until nobody can leave. */
        private static Stage ofStages(Campaign campaign, Schedule schedule, boolean unbacked, Instant now) {
            if (campaign.phase(now) != Phase.CLAIMABLE) {
                return unbacked || schedule.first(Schedule.State.PAID).isEmpty() ? RETURNABLE : COLLECTABLE;
            }
            if (now.getEpochSecond() <= campaign.state().lastOpening()) {
                return PROMISED;
            }
            return unbacked ? RETURNABLE : AWAITING_CLAIM;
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
                : token.asset().units(state.shareOf(campaign.state().mine(), sharedAmong(campaign)));
    }

    /** With a newer reading of the campaign, for the same viewer. */
    public Reward on(Campaign newer) {
        return new Reward(newer, token, state);
    }

    /** Empty unless the campaign has stages, with which this app locks no reward. */
    public Optional<String> caution() {
        return campaign.hasStages() ? Optional.of(Words.text("reward.staged")) : Optional.empty();
    }

    /** The pledges of those who have not left. */
    private static BigInteger sharedAmong(Campaign campaign) {
        return campaign.state().details().stages().stream()
                .map(CampaignDetails.StageState::left)
                .reduce(campaign.state().pledged(), BigInteger::subtract);
    }
}
