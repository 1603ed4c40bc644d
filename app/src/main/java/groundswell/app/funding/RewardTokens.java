package groundswell.app.funding;

import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.RewardLocker;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.NodeRejection;
import groundswell.wallet.node.Reverted;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;

/** Asks reward tokens what they call themselves. */
final class RewardTokens {
    /** The start tells a campaign from the one that had its number before a devnet was reset. */
    private record Use(Address token, CampaignId campaign, Instant start) {}

    private final Chain chain;
    private final Predicate<Address> listed;
    private final Map<Use, RewardToken> seen = new ConcurrentHashMap<>();

    RewardTokens(Chain chain, Predicate<Address> listed) {
        this.chain = chain;
        this.listed = listed;
    }

    /** Refuses what is no usable token. */
    RewardToken describe(Address token, Asset currency) {
        Refusals.require(Refusals.unless(!token.equals(Address.ZERO), "NotAToken"));
        return RewardToken.of(chain.tokens().describe(token), name(token), listed.test(token), currency);
    }

    /** One that is locked already is due to somebody however it answers, so at worst it is counted in base units. */
    RewardToken locked(Address token, Campaign campaign) {
        Use use = new Use(token, campaign.id(), campaign.start());
        try {
            return seen.computeIfAbsent(
                    use, absent -> describe(token, campaign.fund().asset()));
        } catch (Refusal | NodeRejection unusable) {
            return new RewardToken(new Asset(token, Words.text("reward.units"), 0), "", false, Optional.empty());
        }
    }

    private String name(Address token) {
        try {
            return RewardLocker.tokenName()
                    .read(chain.node().read(token, RewardLocker.tokenName().data()))
                    // It is shown in quotation marks, which it must not be able to close.
                    .map(name -> Untrusted.line(name).replaceAll("[\"“”]", ""))
                    .filter(name -> name.length() <= RewardLocker.MAX_NAME_BYTES)
                    .orElse("");
        } catch (Reverted absent) {
            return "";
        }
    }
}
