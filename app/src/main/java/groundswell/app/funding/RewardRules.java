package groundswell.app.funding;

import static groundswell.app.funding.Refusals.unless;

import groundswell.app.words.Untrusted;
import groundswell.contracts.Phase;
import groundswell.contracts.RewardLocker;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a new reward must satisfy. Each method gives the objection, or nothing. */
public final class RewardRules {
    private static final Pattern SYMBOL = Pattern.compile("[A-Za-z][A-Za-z0-9]{1,10}");

    private RewardRules() {}

    /** The unit of a token that is yet to be made, and so stands at the contract that will make it. */
    public static Asset newAsset(String symbol) {
        return new Asset(Rewards.CONTRACT, symbol, RewardLocker.NEW_TOKEN_DECIMALS);
    }

    /** Whether the viewer may give this campaign a reward, if it has none. */
    public static Optional<Refusal> adding(Campaign campaign, Instant now) {
        Phase phase = campaign.phase(now);
        return unless(campaign.isViewersOwn(), "NotCreator")
                .or(() -> unless(phase == Phase.UPCOMING || phase == Phase.OPEN, "CampaignOver"))
                .or(() -> unless(!campaign.hasStages(), "RewardWithStages"));
    }

    public static Optional<Refusal> amount(Amount amount, Amount balance) {
        return supply(amount).or(() -> unless(!amount.exceeds(balance), "InsufficientBalance", balance));
    }

    public static Optional<Refusal> supply(Amount supply) {
        return unless(!supply.isZero(), "ZeroAmount")
                .or(() -> unless(supply.units().bitLength() <= 256, "Overflow.supply"));
    }

    public static Optional<Refusal> name(String name) {
        int bytes = name.getBytes(StandardCharsets.UTF_8).length;
        return unless(!name.isBlank() && Untrusted.line(name).equals(name), "BadName.token")
                .or(() -> unless(
                        bytes <= RewardLocker.MAX_NAME_BYTES, "TooLong.tokenName", bytes, RewardLocker.MAX_NAME_BYTES));
    }

    public static Optional<Refusal> symbol(String symbol, Fund fund) {
        return unless(SYMBOL.matcher(symbol).matches(), "BadSymbol")
                .or(() -> unless(
                        !RewardToken.passesForMoney(newAsset(symbol), fund.asset()), "BadSymbol.borrowed", symbol));
    }

    public static Optional<Refusal> recipient(Reward reward, Address to) {
        return TermRules.recipient(reward.campaign().fund(), to)
                .or(() -> PayeeRule.objection(to, reward.token().asset()));
    }
}
