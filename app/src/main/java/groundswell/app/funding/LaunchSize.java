package groundswell.app.funding;

import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import java.util.Optional;
import java.util.Random;

/**
 * What the fee of a launch depends on. Filler of this size is priced, so that the node sees none of an unsigned draft.
 * Sizes are rounded up, so that it is not asked on every key.
 */
public record LaunchSize(Fund fund, Address creator, int titleBytes, int storyBytes, int coverBytes) {
    private static final int WORD = 32;
    private static final int STORY_STEP = 128;

    public static LaunchSize of(Fund fund, Address creator, String title, String story, Cover cover) {
        // A title of up to 31 bytes shares its slot with its length.
        int titleBytes = TermRules.bytes(title);
        return new LaunchSize(
                fund,
                creator,
                titleBytes < WORD ? WORD - 1 : roundUp(titleBytes, WORD, CrowdFund.MAX_TITLE_BYTES),
                roundUp(TermRules.bytes(story), STORY_STEP, CrowdFund.MAX_TEXT_BYTES),
                cover.size());
    }

    /** Blocks. */
    public Amount likelyFee(Chain chain) {
        // Random, since a rollup charges for data as it is once compressed.
        Random random = new Random(0);
        byte[] cover = new byte[coverBytes];
        random.nextBytes(cover);
        Draft filler = new Draft(
                letters(random, titleBytes),
                letters(random, storyBytes),
                new Cover(cover),
                fund.step(),
                Optional.empty(),
                chain.node().now().plus(Duration.ofDays(7)),
                Optional.empty(),
                false,
                false);
        return chain.campaigns().launch(fund, creator, filler).plan().likelyFee();
    }

    private static int roundUp(int size, int step, int most) {
        return Math.min(most, (size + step - 1) / step * step);
    }

    private static String letters(Random random, int count) {
        return new String(random.ints(count, 'a', 'z' + 1).toArray(), 0, count);
    }
}
