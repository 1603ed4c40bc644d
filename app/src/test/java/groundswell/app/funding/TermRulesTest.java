package groundswell.app.funding;

import static groundswell.app.funding.Samples.END;
import static groundswell.app.funding.Samples.LAUNCH;
import static groundswell.app.funding.Samples.USDC;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TermRulesTest {
    private static final Instant LATEST = LAUNCH.plus(Duration.ofDays(90));

    private final Fund fund = Samples.fund("0.01");

    @Test
    void aTitleIsRequiredAndMeasuredInBytes() {
        assertThat(verdict(TermRules.title(" \t"))).isEqualTo("NoTitle");
        assertThat(TermRules.title("é".repeat(48))).isEmpty();
        assertThat(verdict(TermRules.title("é".repeat(48) + "e"))).isEqualTo("TooLong");
    }

    @Test
    void aStoryMayBeEmptyOrSixteenKilobytes() {
        assertThat(TermRules.story("")).isEmpty();
        assertThat(TermRules.story("a".repeat(16_384))).isEmpty();
        assertThat(verdict(TermRules.story("a".repeat(16_385)))).isEqualTo("TooLong");
    }

    @Test
    void aDeadlineFollowsTheOpening() {
        assertThat(TermRules.deadline(Optional.empty(), LAUNCH.plusSeconds(1), LAUNCH))
                .isEmpty();
        assertThat(verdict(TermRules.deadline(Optional.of(END), END, LAUNCH))).isEqualTo("EndTooEarly");
        assertThat(verdict(TermRules.deadline(Optional.of(LAUNCH.minusSeconds(60)), LAUNCH, LAUNCH)))
                .isEqualTo("EndTooEarly");
    }

    @Test
    void theNinetyDaysCountFromTheLaunchAndNotFromTheOpening() {
        assertThat(TermRules.deadline(Optional.of(END), LATEST, LAUNCH)).isEmpty();
        assertThat(verdict(TermRules.deadline(Optional.of(END), LATEST.plusSeconds(1), LAUNCH)))
                .isEqualTo("EndTooLate");
    }

    @Test
    void anExtensionAddsAtLeastASecondWithinTheNinetyDays() {
        Campaign campaign = Samples.campaign(fund, USDC.zero(), USDC.zero());

        assertThat(verdict(TermRules.extension(campaign, END.plusMillis(999)))).isEqualTo("EndTooEarly");
        assertThat(TermRules.extension(campaign, END.plusSeconds(1))).isEmpty();
        assertThat(TermRules.extension(campaign, LATEST)).isEmpty();
        assertThat(verdict(TermRules.extension(campaign, LATEST.plusSeconds(1))))
                .isEqualTo("EndTooLate");
    }

    @Test
    void aRecipientIsNotAnAddressWhereMoneyIsLost() {
        assertThat(TermRules.recipient(fund, Samples.address('1'))).isEmpty();
        for (Address lost : new Address[] {Address.ZERO, fund.address(), USDC.token()}) {
            assertThat(verdict(TermRules.recipient(fund, lost))).isEqualTo("BadRecipient");
        }
    }

    private static String verdict(Optional<Refusal> objection) {
        return objection.map(Refusal::name).orElse("accepted");
    }
}
