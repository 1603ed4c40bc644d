package groundswell.app.funding;

import groundswell.app.stages.PlannedStage;
import groundswell.app.tiers.TierDraft;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;

/**
 * What the fee of a launch depends on. Filler of this size is priced, so that the node sees none of an unsigned draft.
 * Sizes are rounded up, so that it is not asked on every key.
 *
 * @param options filler too
 */
public record LaunchSize(
        Fund fund, Address creator, int titleBytes, int storyBytes, int coverBytes, DraftOptions options) {
    private static final int WORD = 32;
    private static final int STORY_STEP = 128;

    /** With none of version 2's options. */
    public LaunchSize(Fund fund, Address creator, int titleBytes, int storyBytes, int coverBytes) {
        this(fund, creator, titleBytes, storyBytes, coverBytes, DraftOptions.NONE);
    }

    public static LaunchSize of(Fund fund, Address creator, String title, String story, Cover cover) {
        return new LaunchSize(
                fund,
                creator,
                stored(title, CrowdFund.MAX_TITLE_BYTES),
                roundUp(TermRules.bytes(story), STORY_STEP, CrowdFund.MAX_TEXT_BYTES),
                cover.size());
    }

    /** Only the number of stages and tiers and the lengths of their texts count, so they need not be valid yet. */
    public LaunchSize with(DraftOptions chosen) {
        Random random = new Random(1);
        List<PlannedStage> stages = new ArrayList<>();
        for (PlannedStage stage : chosen.stages()) {
            stages.add(new PlannedStage(
                    stages.isEmpty() ? 101 - chosen.stages().size() : 1,
                    Duration.ofDays(stages.size()),
                    filler(random, stage.promise(), CrowdFundOptions.MAX_COMMITMENT_BYTES)));
        }
        List<TierDraft> tiers = chosen.tiers().stream()
                .map(tier -> new TierDraft(
                        letters(random, stored(tier.title(), CrowdFundOptions.MAX_TIER_TITLE_BYTES)),
                        fund.step(),
                        OptionalLong.empty(),
                        filler(random, tier.description(), CrowdFundOptions.MAX_TIER_DESCRIPTION_BYTES),
                        Optional.empty()))
                .toList();
        return new LaunchSize(
                fund,
                creator,
                titleBytes,
                storyBytes,
                coverBytes,
                new DraftOptions(chosen.fairFinish(), stages, tiers));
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
                false,
                options);
        return chain.campaigns().launch(fund, creator, filler).plan().likelyFee();
    }

    /** An empty text costs no storage. */
    private static String filler(Random random, String text, int most) {
        return text.isEmpty() ? "" : letters(random, stored(text, most));
    }

    /** A text of up to 31 bytes shares its slot with its length. */
    private static int stored(String text, int most) {
        int bytes = TermRules.bytes(text);
        return bytes < WORD ? WORD - 1 : roundUp(bytes, WORD, most);
    }

    private static int roundUp(int size, int step, int most) {
        return Math.min(most, (size + step - 1) / step * step);
    }

    private static String letters(Random random, int count) {
        return new String(random.ints(count, 'a', 'z' + 1).toArray(), 0, count);
    }
}
