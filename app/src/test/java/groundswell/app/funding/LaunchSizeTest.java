package groundswell.app.funding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import groundswell.app.stages.PlannedStage;
import groundswell.app.testing.TestChain;
import groundswell.app.tiers.TierDraft;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.node.Receipt;
import java.time.Duration;
import java.util.Collections;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LaunchSizeTest {
    @Test
    void theLargestLaunchGoesThroughAtAboutTheQuotedFee() {
        TestChain chain = TestChain.shared();
        Fund fund = chain.newestFund(chain.token().of("0.01"));
        Signer creator = chain.account();
        byte[] picture = new byte[CrowdFund.MAX_COVER_BYTES];
        new Random(7).nextBytes(picture);
        DraftOptions options = new DraftOptions(
                true,
                IntStream.range(0, CrowdFundOptions.MAX_STAGES)
                        .mapToObj(place -> new PlannedStage(
                                place == 0 ? 25 : 15,
                                Duration.ofDays(place),
                                "p".repeat(CrowdFundOptions.MAX_COMMITMENT_BYTES)))
                        .toList(),
                Collections.nCopies(
                        CrowdFundOptions.MAX_TIERS,
                        new TierDraft(
                                "t".repeat(CrowdFundOptions.MAX_TIER_TITLE_BYTES),
                                chain.token().of("25"),
                                OptionalLong.of(9),
                                "d".repeat(CrowdFundOptions.MAX_TIER_DESCRIPTION_BYTES),
                                Optional.empty())));
        Draft draft = new Draft(
                "t".repeat(CrowdFund.MAX_TITLE_BYTES),
                "s".repeat(CrowdFund.MAX_TEXT_BYTES),
                new Cover(picture),
                chain.token().of("1000"),
                Optional.empty(),
                chain.inDays(30),
                Optional.empty(),
                false,
                false,
                options);
        Amount quoted = LaunchSize.of(fund, creator.address(), draft.title(), draft.story(), draft.cover())
                .with(options)
                .likelyFee(chain.chain());
        Proposal proposal = chain.campaigns().launch(fund, creator.address(), draft);

        Receipt receipt = chain.sign(creator, proposal);

        assertThat(chain.campaigns()
                        .find(fund, Campaigns.launched(receipt), creator.address())
                        .tiers())
                .hasSize(CrowdFundOptions.MAX_TIERS);
        assertThat(quoted.wholeTokens()).isCloseTo(proposal.plan().likelyFee().wholeTokens(), withinPercentage(5));
        // Base takes no more in one transaction, though anvil would.
        assertThat(proposal.plan().steps().get(0).gas()).isLessThan(1 << 24);
    }
}
