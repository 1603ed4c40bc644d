package groundswell.app.funding;

import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static groundswell.testing.Failures.assertRefused;
import static groundswell.testing.Failures.assertSentence;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.contracts.QuadraticFund;
import groundswell.wallet.money.Amount;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundRulesTest {
    private final SampleRound sample = new SampleRound().project("0", "10");

    @ParameterizedTest
    @CsvSource({
        "0, 0, ZeroAmount, 2",
        "0.001, 0, BelowMinGift, 2",
        "1.99, 0, BelowMinGift, 2",
        "2.005, 0, NotAligned, 2 2.01",
        "50.01, 0, InsufficientBalance, 50",
        "20.01, 30, InsufficientBalance, 20",
        "2, 49, InsufficientBalance, ''",
        "2, 70, InsufficientBalance, ''"
    })
    void aRefusedGiftComesWithAmountsThatWouldBeTaken(String typed, String rest, String error, String offers) {
        sample.minGift = "2";
        AmountRule rule = AmountRule.forGift(sample.round(), USDC.of(rest), Optional.of(USDC.of("50")), LAUNCH);

        AmountRule.Objection objection = rule.objection(USDC.of(typed)).orElseThrow();

        assertSentence(error, objection.refusal());
        assertThat(String.join(
                        " ", objection.offers().stream().map(Amount::plain).toList()))
                .isEqualTo(offers);
        assertThat(objection.offers()).allMatch(offer -> rule.objection(offer).isEmpty());
    }

    @Test
    void theRestOfTheBasketUsesUpTheRoundsRoom() {
        Round round = sample.round();
        Amount most = round.fund().max();
        AmountRule tight = AmountRule.forGift(round, most.minusOrZero(USDC.of("13")), Optional.empty(), LAUNCH);

        assertThat(tight.objection(USDC.of("3"))).isEmpty();
        assertRefused("Overflow", () -> tight.enforce(USDC.of("3.01"))).contains("3 USDC");
        assertRefused(
                "Overflow",
                () -> AmountRule.forGift(round, most.plus(most), Optional.empty(), LAUNCH)
                        .enforce(USDC.of("1")));
    }

    @Test
    void aTopUpIsHeldToThePoolsRoomAndNotToTheMinimumGift() {
        sample.minGift = "2";
        Round round = sample.round();
        AmountRule rule = AmountRule.forTopUp(round, Optional.empty(), END);

        assertThat(rule.objection(USDC.of("0.01"))).isEmpty();
        assertThat(rule.objection(round.fund().max()).orElseThrow().offers())
                .containsExactly(round.fund().max().minusOrZero(round.pool()));
    }

    @Test
    void aMinimumGiftMayBeZeroButNotOffTheStep() {
        AmountRule rule = AmountRule.forMinGift(sample.round().fund());

        assertThat(rule.objection(USDC.zero())).isEmpty();
        assertRefused("BelowMinStep", () -> rule.enforce(USDC.of("0.001")));
        assertRefused("NotAligned", () -> rule.enforce(USDC.of("1.001")));
    }

    @Test
    void aFullRoundTakesNoApplication() {
        for (int i = 1; i < QuadraticFund.MAX_PROJECTS; i++) {
            assertThat(RoundAction.APPLY.isOpen(sample.round(), LAUNCH)).isTrue();
            sample.project("0");
        }

        assertSentence(
                "TooManyProjects",
                RoundAction.APPLY.obstacle(sample.round(), LAUNCH).orElseThrow());
    }
}
