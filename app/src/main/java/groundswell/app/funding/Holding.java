package groundswell.app.funding;

import groundswell.wallet.money.Amount;
import java.util.Optional;

/**
 * One line of an account's money.
 *
 * @param fund with {@code number}, the campaign or the round that it belongs to
 * @param remark what will happen to it, and when
 * @param taking present if it can be taken now
 */
public record Holding(
        Kind kind, Fund fund, long number, String title, Amount amount, String remark, Optional<Taking> taking) {
    public enum Stage {
        DUE,
        /** In a campaign or a round whose outcome is still open. */
        HELD,
        SETTLED
    }

    public enum Kind {
        CLAIM(Stage.DUE),
        /** The account can claim it, and another is paid. */
        PASS_ON(Stage.DUE),
        REFUND(Stage.DUE),
        COLLECT(Stage.DUE),
        REWARD(Stage.DUE),
        REWARD_BACK(Stage.DUE),
        PLEDGED(Stage.HELD),
        RAISING(Stage.HELD),
        GIVEN(Stage.HELD),
        SPONSORING(Stage.HELD),
        /** Gifts and match for the account's project, in a round that has ended and is not finalized. */
        EARNED(Stage.HELD),
        BACKED(Stage.SETTLED),
        RAISED(Stage.SETTLED),
        GAVE(Stage.SETTLED),
        SPONSORED(Stage.SETTLED);

        private final Stage stage;

        Kind(Stage stage) {
            this.stage = stage;
        }

        public Stage stage() {
            return stage;
        }

        /** Whether it counts in its stage's total, which is of the account's own money. */
        boolean isOwn() {
            return this != PASS_ON && this != RAISING && this != EARNED && this != RAISED;
        }
    }

    /** How to take a due. Each is a record, so that a line that has not changed is equal to its last reading. */
    public interface Taking {
        /** Reads the state anew and simulates, so it blocks. */
        Proposal propose(Chain chain);
    }

    /** A {@link CampaignId} or a {@link RoundId}. */
    public Object subject() {
        return fund.holds(Fund.Kind.CAMPAIGNS)
                ? new CampaignId(fund.address(), number)
                : new RoundId(fund.address(), number);
    }
}
