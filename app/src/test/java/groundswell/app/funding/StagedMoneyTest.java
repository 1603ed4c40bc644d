package groundswell.app.funding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.fail;

import groundswell.app.testing.Staged;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Signer;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class StagedMoneyTest {
    private final TestChain on = TestChain.shared();
    private final Staged mural = Staged.pledged(on);

    @Test
    void eachPartOfAPledgeIsListedOnceWhereverItIs() {
        mural.skipToDay(10);
        assertThat(lines(mural.sixty())).containsExactly("PLEDGED 42", "PLEDGED 18");
        assertThat(lines(mural.creator())).containsExactly("CLAIM 30", "RAISING 70");

        mural.leave(mural.forty());
        assertThat(lines(mural.forty())).containsExactly("PLEDGED 12");
        assertThat(lines(mural.creator())).containsExactly("CLAIM 30", "RAISING 42");

        // The first stage has lapsed, and the others are open.
        mural.skipToDay(181);
        assertThat(lines(mural.forty())).containsExactly("REFUND 12");
        assertThat(lines(mural.creator())).containsExactly("CLAIM 42");
        mural.claim();
        assertThat(lines(mural.sixty())).containsExactly("REFUND 18", "BACKED 42");
        assertThat(lines(mural.creator())).containsExactly("RAISED 42");

        for (Signer backer : List.of(mural.sixty(), mural.forty())) {
            money(backer).takeAll(on.chain(), (due, refusal) -> fail(refusal)).forEach(due -> on.sign(backer, due));
        }
        assertThat(lines(mural.sixty())).containsExactly("BACKED 42");
        assertThat(lines(mural.forty())).isEmpty();
        assertThat(on.balance(on.token(), mural.campaign().fund().address()).isZero())
                .isTrue();
    }

    @Test
    void eachStageIsNewsOnceAndOnlyThoseWhoCanLeaveAreWarned() {
        mural.skipToDay(22);
        Instant then = on.now();
        Campaign before = mural.as(mural.creator());
        assertThat(OptionMilestone.stageWarning(mural.as(mural.sixty()), then)).isEmpty();

        mural.leave(mural.forty());
        mural.skipToDay(23);
        assertThat(OptionMilestone.stageWarning(mural.as(mural.sixty()), on.now()))
                .contains("Stage 2 opens in 6 days. Until then you can leave with 42 USDC.");
        assertThat(OptionMilestone.stageWarning(mural.as(mural.forty()), on.now()))
                .isEmpty();
        assertThat(OptionMilestone.BACKER_LEFT.news(Optional.of(before), mural.as(mural.creator()), on.now()))
                .contains("A backer left, with 28 USDC.");
        assertThat(Milestone.CLAIM_READY.wasPassed(before, then, mural.as(mural.creator()), on.now()))
                .isFalse();

        mural.skipToDay(30);
        Campaign after = mural.as(mural.creator());
        assertThat(Milestone.CLAIM_READY.wasPassed(before, then, after, on.now()))
                .isTrue();
        assertThat(Milestone.CLAIM_READY.occasion(after, on.now()))
                .isNotEqualTo(Milestone.CLAIM_READY.occasion(before, then));
        assertThat(Milestone.CLAIM_READY.describe(after, on.now())).isEqualTo("48 USDC is ready to claim.");
    }

    private List<String> lines(Signer viewer) {
        return money(viewer).holdings().stream()
                .map(line -> line.kind() + " " + line.amount().plain())
                .toList();
    }

    private Money money(Signer viewer) {
        return Money.of(List.of(mural.as(viewer)), List.of(), on.now());
    }
}
