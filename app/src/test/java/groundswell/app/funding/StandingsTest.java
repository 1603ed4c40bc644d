package groundswell.app.funding;

import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.NoMatch.Reason;
import groundswell.contracts.Formula;
import groundswell.contracts.RoundOutcome;
import groundswell.wallet.money.Amount;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class StandingsTest {
    private final SampleRound sample = new SampleRound();

    @Test
    void aGiftDrawsOnTheUnspentPoolBeforeItTakesFromOthers() {
        sample.project("0", "25").project("0", "25", "25");

        Preview small = preview("4");
        assertThat(small.added()).isEqualTo(USDC.of("20"));
        assertThat(small.taken()).isEqualTo(USDC.zero());

        Preview large = preview("225");
        assertThat(large.giftTo(1).orElseThrow().sentence())
                .isEqualTo("225 USDC to “Project 1”. It adds about 75 USDC of match.");
        assertThat(large.taken()).isEqualTo(USDC.of("25"));
    }

    @Test
    void aRepeatedGiftCountsWithTheEarlierOne() {
        sample.project("9", "4");

        Preview.Gift gift = preview("7").gifts().get(0);

        assertThat(gift.match()).isEqualTo(USDC.of("16"));
        assertThat(gift.adds()).isEqualTo(USDC.of("4"));
    }

    @Test
    void aFirstOrOnlyDonorIsToldWhatASecondWouldAdd() {
        sample.project("0").project("16");

        Preview preview = preview("5", "9");

        assertThat(preview.giftTo(1).orElseThrow().noMatch().orElseThrow())
                .matches(why -> why.reason() == Reason.FIRST_DONOR)
                .extracting(NoMatch::sentence)
                .asString()
                .contains("first", "second donor");
        assertThat(preview("4").gifts().get(0).noMatch()).contains(new NoMatch(Reason.FIRST_DONOR, USDC.of("8")));
        assertThat(preview.giftTo(2).orElseThrow().noMatch()).contains(new NoMatch(Reason.ONLY_DONOR, USDC.of("30")));
    }

    @Test
    void theProportionalFormulaMatchesAFirstDonor() {
        sample.formula = Formula.PROPORTIONAL;
        sample.project("0").project("0", "9");

        assertThat(preview("1").added()).isEqualTo(USDC.of("10"));
    }

    @Test
    void anUnlistedDonorAddsNothing() {
        sample.matched = false;
        sample.project("0", "4", "4");

        assertReason(Reason.NOT_LISTED, "100");
    }

    @Test
    void anEmptyPoolComesBeforeAMissingSecondDonor() {
        sample.pool = "0";
        sample.project("0");

        assertReason(Reason.EMPTY_POOL, "5");
    }

    @Test
    void aCappedProjectGetsNoMoreAndItsRivalAlreadyHasTheRest() {
        sample.cap = Caps.parse("60");
        sample.project("0", "900", "900").project("0", "25", "25");

        assertReason(Reason.AT_CAP, "5");
        assertReason(Reason.HAS_ALL, "0", "5");
    }

    @Test
    void giftsOfOneBasketCanCancelOut() {
        sample.project("0", "100", "100").project("0", "100", "100");

        assertReason(Reason.OUTWEIGHED, "4", "4");
        assertReason(Reason.OUTWEIGHED, "1", "400");
    }

    @Test
    void aGiftCanBeTooSmallToMoveABaseUnit() {
        sample.pool = "0.01";
        sample.project("0", "1000000", "1000000").project("0", "1000000", "2000000");

        assertReason(Reason.TOO_SMALL, "0.01");
    }

    @Test
    void aCancelledRoundMatchesNothing() {
        sample.outcome = RoundOutcome.CANCELLED;
        sample.project("0", "4", "4");

        assertThat(sample.standings().unspent()).isEqualTo(USDC.of("100"));
        assertReason(Reason.ROUND_OVER, "5");
    }

    @Test
    void whatCannotBeCountedIsLeftOutOfAPreview() {
        sample.project("0", "4").project("0", "4").project("0", "4");

        Preview preview = preview("0.015", "0", "9", "5");

        assertThat(preview.gifts()).extracting(gift -> gift.project().number()).containsExactly(3L);
        assertThat(preview.total()).isEqualTo(USDC.of("9"));
    }

    @Test
    void titlesAreSafeToShow() {
        sample.title = "Bees\n\033[2J";
        Standings standings = sample.project("0").standings();

        assertThat(standings.round().title()).isEqualTo("Bees [2J");
        assertThat(standings.rows().get(0).project().title()).isEqualTo("Bees [2J");
    }

    private void assertReason(Reason reason, String... amounts) {
        NoMatch why = preview(amounts).gifts().get(0).noMatch().orElseThrow();
        assertThat(why.reason()).isEqualTo(reason);
        assertThat(why.sentence()).endsWith(".");
    }

    /** One amount for each project from the first on. */
    private Preview preview(String... amounts) {
        Map<Long, Amount> basket = new TreeMap<>();
        for (String amount : amounts) {
            basket.put(basket.size() + 1L, USDC.of(amount));
        }
        return sample.standings().preview(basket);
    }
}
