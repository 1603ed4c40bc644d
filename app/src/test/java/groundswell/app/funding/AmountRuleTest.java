package groundswell.app.funding;

import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static groundswell.testing.Failures.assertSentence;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.AmountRule.Objection;
import groundswell.app.words.Words;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.AmountParser;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmountRuleTest {
    private final Locale usual = Words.locale();
    private final Fund cents = Samples.fund("0.01");
    private final Campaign unbacked = Samples.campaign(cents, USDC.zero(), USDC.zero());

    @BeforeEach
    void writeAmountsInEnglish() {
        Locale.setDefault(Locale.Category.FORMAT, Locale.US);
    }

    @AfterEach
    void restoreTheLocale() {
        Locale.setDefault(Locale.Category.FORMAT, usual);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.01     | 0.004                      | BelowMinStep | 0.01               | 0.01 USDC
            0.01     | 10.005                     | NotAligned   | 10.00 10.01        | 10.00 USDC and 10.01 USDC
            0.001024 | 10                         | NotAligned   | 9.99936 10.000384  | 9.99936 USDC and 10.000384 USDC
            0.01     | 99999999999999999999999999 | Overflow     | 720575940379279.35 | 720,575,940,379,279.35 USDC
            """)
    void explainsAnAmountOffTheStepsAndOffersValidOnes(
            String step, String typed, String error, String offers, String named) {
        Campaign campaign = Samples.campaign(Samples.fund(step), USDC.zero(), USDC.zero());
        AmountRule rule = AmountRule.forPledge(campaign, Optional.empty(), LAUNCH);

        Objection objection = rule.objection(AmountParser.forWindow(Locale.US).parse(typed, USDC))
                .orElseThrow();

        assertSentence(error, objection.refusal()).contains(named);
        assertThat(objection.offers()).map(rule::editable).containsExactly(offers.split(" ", -1));
        assertThat(objection.offers()).allMatch(offer -> rule.objection(offer).isEmpty());
    }

    @Test
    void refusesZeroAndOffersOneStep() {
        assertObjection(AmountRule.forGoal(cents), USDC.zero(), "ZeroAmount", USDC.of("0.01"));
    }

    @Test
    void takesTheWholeBalanceAndNoMore() {
        assertThat(withBalance("25").objection(USDC.of("25"))).isEmpty();
        assertObjection(withBalance("25.019"), USDC.of("25.02"), "InsufficientBalance", USDC.of("25.01"));
    }

    @Test
    void offersNothingThatTheBalanceDoesNotCover() {
        assertObjection(withBalance("10.007"), USDC.of("10.005"), "NotAligned", USDC.of("10"));
        assertObjection(withBalance("0.009"), USDC.of("0.004"), "BelowMinStep");
    }

    @Test
    void countsTheCampaignsTotalTowardsTheMaximum() {
        Campaign nearlyFull = Samples.campaign(cents, cents.max().minusOrZero(USDC.of("5")), USDC.zero());
        AmountRule rule = AmountRule.forPledge(nearlyFull, Optional.of(USDC.of("100")), LAUNCH);

        assertThat(rule.objection(USDC.of("5"))).isEmpty();
        assertObjection(rule, USDC.of("5.01"), "Overflow", USDC.of("5"));
    }

    @Test
    void takesBackNoMoreThanThePledge() {
        AmountRule rule = AmountRule.forUnpledge(Samples.campaign(cents, USDC.of("90"), USDC.of("40")), LAUNCH);

        assertThat(rule.objection(USDC.of("40"))).isEmpty();
        assertObjection(rule, USDC.of("40.01"), "ExceedsPledge", USDC.of("40"));
        assertObjection(AmountRule.forUnpledge(unbacked, LAUNCH), USDC.of("1"), "ExceedsPledge");
    }

    @Test
    void offersNoAmountOutsideTheOpenPhase() {
        Amount offStep = USDC.of("10.005");

        assertObjection(
                AmountRule.forPledge(unbacked, Optional.empty(), LAUNCH.minusSeconds(1)), offStep, "WrongPhase");
        assertObjection(AmountRule.forPledge(unbacked, Optional.empty(), END.plusSeconds(1)), offStep, "WrongPhase");
    }

    private AmountRule withBalance(String balance) {
        return AmountRule.forPledge(unbacked, Optional.of(USDC.of(balance)), LAUNCH);
    }

    private static void assertObjection(AmountRule rule, Amount amount, String error, Amount... offers) {
        Objection objection = rule.objection(amount).orElseThrow();
        assertSentence(error, objection.refusal());
        assertThat(objection.offers()).containsExactly(offers);
    }
}
