package groundswell.contracts;

import static groundswell.contracts.AbiValues.address;
import static groundswell.contracts.AbiValues.word;
import static groundswell.contracts.CrowdFund.ARTIFACT;

import com.esaulpaugh.headlong.abi.Tuple;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** Call data for what version 2 adds to {@link CrowdFund}. Tiers count from 1, and zero is none. */
@API(status = API.Status.STABLE)
public final class CrowdFundOptions {
    public static final Duration LAST_DAY = Duration.ofHours(24);
    public static final Duration NOTICE = Duration.ofDays(2);
    public static final int MAX_STAGES = 6;
    public static final Duration MAX_STAGE_DELAY = Duration.ofDays(730);
    public static final int MAX_COMMITMENT_BYTES = 200;
    public static final int MAX_TIERS = 16;
    public static final long MAX_STOCK = 0xFFFF_FFFFL;
    public static final int MAX_TIER_TITLE_BYTES = 64;
    public static final int MAX_TIER_DESCRIPTION_BYTES = 320;
    public static final int MAX_COMMENT_BYTES = 1024;

    private CrowdFundOptions() {}

    public static String launchWithOptions(CrowdFund.Terms terms, CampaignOptions options) {
        return ARTIFACT.call("launchWithOptions", terms.encode(), options.encode());
    }

    public static String addTier(long id, CampaignOptions.TierTerms tier) {
        return ARTIFACT.call("addTier", word(id), tier.encode());
    }

    public static String pledgeTier(long id, BigInteger amount, int tier, String name, String message) {
        return ARTIFACT.call("pledgeTier", word(id), amount, word(tier), name, message);
    }

    public static String pledgeTierWithPermit(
            long id, BigInteger amount, int tier, String name, String message, Permit permit) {
        return ARTIFACT.call("pledgeTierWithPermit", word(id), amount, word(tier), name, message, permit.encode());
    }

    public static String chooseTier(long id, int tier) {
        return ARTIFACT.call("chooseTier", word(id), word(tier));
    }

    public static String pledgeFor(long id, String backer, BigInteger amount) {
        return ARTIFACT.call("pledgeFor", word(id), address(backer), amount);
    }

    public static String pledgeForWithPermit(long id, String backer, BigInteger amount, Permit permit) {
        return ARTIFACT.call("pledgeForWithPermit", word(id), address(backer), amount, permit.encode());
    }

    public static String leaveTo(long id, String to, BigInteger least) {
        return ARTIFACT.call("leaveTo", word(id), address(to), least);
    }

    public static String giveBack(long id) {
        return ARTIFACT.call("giveBack", word(id));
    }

    /** Also a transaction's data. As a query, it gives how many refunds would be sent. */
    public static Query<Long> refundMany(long id, List<String> backers) {
        return ARTIFACT.query(
                "refundMany", reply -> AbiValues.longAt(reply, 0), word(id), AbiValues.addresses(backers));
    }

    public static String comment(long id, String text) {
        return ARTIFACT.call("comment", word(id), text);
    }

    public static String revise(long id, String story, Cover cover) {
        return ARTIFACT.call("revise", word(id), story, cover.bytes());
    }

    public static Query<Page<Summary>> detailedPage(long firstId, int limit, String viewer, BigInteger step) {
        return ARTIFACT.query("detailedPage", reply -> page(reply, step), word(firstId), word(limit), address(viewer));
    }

    public static Query<List<BackerState.Dues>> stakes(long id, List<String> backers) {
        return ARTIFACT.query(
                "stakes",
                reply -> Arrays.stream(reply.<Tuple[]>get(0))
                        .map(BackerState.Dues::decode)
                        .toList(),
                word(id),
                AbiValues.addresses(backers));
    }

    private static Page<Summary> page(Tuple reply, BigInteger step) {
        Tuple[] summaries = reply.get(0);
        Tuple[] details = reply.get(2);
        return new Page<>(
                IntStream.range(0, summaries.length)
                        .mapToObj(i -> Summary.decode(summaries[i])
                                .with(CampaignDetails.decode(details[i], step), BackerState.decode(details[i].get(5))))
                        .toList(),
                AbiValues.longAt(reply, 1));
    }
}
