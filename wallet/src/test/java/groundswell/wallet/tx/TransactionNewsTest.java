package groundswell.wallet.tx;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import groundswell.wallet.tx.Fate.State;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Which changes of fate a person who was told of a confirmation must hear about. */
class TransactionNewsTest {
    private final Transaction told = new Transaction(
            "0x01", Address.ZERO, 0, "0x", "Pay", "", Instant.EPOCH, 0, "", fate(State.CONFIRMED), Reporter.DONE);
    private final Transaction reorganised = told.with(Fate.PENDING);

    @Test
    void aConfirmationThatComesBackIsNoNewsAndHoldsUpNoNewPayment() {
        Transaction back = reorganised.with(fate(State.CONFIRMED));

        assertThat(back.isNews()).isFalse();
        assertThat(back.isUntold()).isFalse();
    }

    @Test
    void meanwhileNoRunIsSaidToHaveBeenInterrupted() {
        assertThat(reorganised.reporter().isMissing()).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"FAILED", "REPLACED", "DROPPED", "UNKNOWN"})
    void anyOtherOutcomeIsNews(State outcome) {
        assertThat(reorganised.with(fate(outcome)).isNews()).isTrue();
        assertThat(told.with(fate(outcome)).isNews()).isTrue();
    }

    private static Fate fate(State state) {
        return Fate.unmined(state, 7, "");
    }
}
