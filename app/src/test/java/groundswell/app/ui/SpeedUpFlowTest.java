package groundswell.app.ui;

import static groundswell.testing.Failures.assertFails;
import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Proposal;
import groundswell.wallet.money.Amount;
import java.time.Duration;
import org.junit.jupiter.api.Test;

class SpeedUpFlowTest extends WindowTest {
    @Test
    void speedingUpAPledgeWhosePermitHasExpiredOffersToCancelIt() throws Exception {
        Campaign campaign = chain.seenBy(CREATOR, chain.launch(fund(), BACKER, "100"));
        Amount before = balance(CREATOR);
        chain.rpc().result("evm_setAutomine", false);
        Proposal pledge = session.chain().campaigns().pledge(campaign, usdc("5"));
        assertFails(
                "NoReceipt",
                () -> pledge.send(
                        session.chain().sender(),
                        CREATOR,
                        (step, tx) -> session.chain().tracker().close()));
        chain.rpc().result("evm_increaseTime", Duration.ofMinutes(25).toSeconds());
        open();
        person.click("#go-wallet");

        person.click("#transactions-speedUp");
        person.sees("Cancel instead?");
        person.sees("permit to take your tokens has run out");
        person.click("#review-confirm");
        person.sees("Waiting for a block");
        chain.rpc().result("evm_mine");

        person.sees("#transactions", "It was cancelled.");
        assertThat(balance(CREATOR)).isEqualTo(before);
    }
}
