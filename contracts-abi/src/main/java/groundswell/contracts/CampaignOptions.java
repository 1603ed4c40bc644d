package groundswell.contracts;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.util.List;
import org.apiguardian.api.API;

/** The rules that a campaign may choose at launch, from version 2 on. Times and spans are in seconds. */
@API(status = API.Status.STABLE)
public record CampaignOptions(boolean fairFinish, List<StageTerms> stages, List<TierTerms> tiers) {
    public record StageTerms(int percent, long delay, String commitment) {}

    /** A {@code stock} of zero is no limit, and an {@code expectedAt} of zero no date. */
    public record TierTerms(BigInteger price, long stock, long expectedAt, String title, String description) {
        Tuple encode() {
            return Tuple.of(price, stock, expectedAt, title, description);
        }
    }

    Tuple encode() {
        return Tuple.of(
                fairFinish,
                stages.stream()
                        .map(stage -> Tuple.of(stage.percent(), stage.delay(), stage.commitment()))
                        .toArray(Tuple[]::new),
                tiers.stream().map(TierTerms::encode).toArray(Tuple[]::new));
    }
}
