package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.contracts.Cover;
import groundswell.contracts.Phase;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import java.awt.image.BufferedImage;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class CampaignFlowTest extends WindowTest {
    @Test
    void launchesPledgesUnpledgesAndClaims() throws Exception {
        Amount creatorBefore = balance(CREATOR);
        Amount backerBefore = balance(BACKER);
        open();

        launch("A mural", "100");
        person.actAs(BACKER.name());
        pledge("150");
        assertThat(balance(BACKER)).isEqualTo(backerBefore.minusOrZero(usdc("150")));
        assertThat(held()).isEqualTo(usdc("150"));

        person.click("#unpledge");
        person.type("#unpledge-amount", "30,5");
        person.click("#common-review");
        person.sees("#review-amount", "+30.50 USDC");
        person.sign();
        person.sees("#raised", "119.50 USDC");

        person.click("Skip to the deadline");
        person.sees("#status", "Funded");
        assertThat(person.canClick("#claim")).isFalse();
        person.sees("Only the campaign’s creator or beneficiary can claim");
        person.actAs(CREATOR.name());
        person.click("#claim");
        person.sign();

        person.sees("#status", "Paid out");
        assertThat(balance(CREATOR)).isEqualTo(creatorBefore.plus(usdc("119.5")));
        assertThat(balance(BACKER)).isEqualTo(backerBefore.minusOrZero(usdc("119.5")));
        assertThat(held()).isEqualTo(usdc("0"));
    }

    @Test
    void launchesPledgesAndGetsARefund() throws Exception {
        Amount before = balance(BACKER);
        open();

        launch("A bridge", "1,000");
        person.actAs(BACKER.name());
        pledge("25");
        assertThat(held()).isEqualTo(usdc("25"));
        person.click("Skip to the deadline");
        person.sees("#status", "Missed its goal");
        // The button that was clicked is gone, and must not pass the focus, and so the view, down the page.
        assertThat(person.focusedStyles()).contains("page");
        person.click("Get your 25 USDC back");
        person.sign();

        person.sees("#activity", "You got 25 USDC back");
        assertThat(person.canSee("#refund")).isFalse();
        assertThat(balance(BACKER)).isEqualTo(before);
        assertThat(held()).isEqualTo(usdc("0"));
    }

    @Test
    void aRefusedAmountSendsNothingAndOffersTheNearestValidOnes() throws Exception {
        chain.launch(fund(), CREATOR, "100");
        open();
        person.click("A mural");
        long sent = chain.sentBy(CREATOR);

        person.type("#page-amount", "0.004");
        person.sees("The smallest amount here is 0.01 USDC");
        person.type("#page-amount", "25000.01");
        person.sees("more than this account has, which is 25,000 USDC");
        person.type("#page-amount", "10.005");
        person.sees("Use 10.00");
        person.press(KeyCode.ENTER);
        assertThat(person.canClick("#page-pledge")).isFalse();
        assertThat(person.canSee("#review-cancel")).isFalse();

        person.click("Use 10.01");
        person.sees("Understood as 10.01 USDC");
        person.click("#page-pledge");
        person.sees("#review-steps", "permit that lets the contract take exactly 10.01 USDC");
        person.click("#review-cancel");
        assertThat(chain.sentBy(CREATOR)).isEqualTo(sent);
    }

    @Test
    void otherPeoplesPledgesArriveWithNoRefresh() throws Exception {
        Campaign campaign = chain.launch(fund(), CREATOR, "1000");
        open();
        person.sees("No backers");

        Address first = chain.backer(campaign, "40").address();
        person.sees("1 backer");
        person.click("A mural");
        person.sees("#backers", first.brief());
        Address second = chain.backer(campaign, "2.5").address();
        person.sees("#raised", "42.50 USDC");
        person.sees("#activity", second.brief() + " pledged 2.50 USDC");

        person.click("Live backers");
        person.sees("#activity", "Sample backer");
    }

    @Test
    void aCampaignThatEndsDuringTheReviewIsExplainedAndNothingIsPaid() throws Exception {
        Campaign campaign = chain.launch(fund(), CREATOR, "100");
        open();
        person.click("A mural");
        person.type("#page-amount", "5");
        person.click("#page-pledge");
        person.sees("Simulated, and it succeeds");

        chain.skipPast(campaign.end());
        person.click("#review-confirm");

        person.sees("#review-problem", "This campaign has ended without reaching its goal");
        assertThat(held()).isEqualTo(usdc("0"));
    }

    @Test
    void theCreatorExtendsAndClosesEarly() throws Exception {
        Campaign campaign = chain.launch(
                fund(),
                CREATOR,
                new Draft(
                        "A kiln",
                        "",
                        Cover.NONE,
                        usdc("50"),
                        Optional.empty(),
                        chain.inDays(10),
                        Optional.empty(),
                        false,
                        true));
        open();
        person.click("A kiln");
        person.sees("only once it has reached its goal");
        assertThat(person.canClick("#close-early")).isFalse();

        person.click("#extend");
        person.click("#common-review");
        person.sign();
        assertThat(Duration.between(campaign.end(), onChain().end()).toHours()).isBetween(166L, 169L);

        chain.backer(campaign, "50");
        person.click("#close-early");
        person.sign();
        person.sees("Claim 50 USDC");
        assertThat(onChain().phase(chain.now())).isEqualTo(Phase.CLAIMABLE);
    }

    @Test
    void theCreatorCallsOffARunningCampaign() throws Exception {
        chain.pledge(CREATOR, chain.launch(fund(), CREATOR, "10"), "20");
        open();
        person.click("A mural");

        person.click("#call-off");
        person.sign();

        person.sees("Get your 20 USDC back");
        assertThat(onChain().phase(chain.now())).isEqualTo(Phase.CALLED_OFF);
    }

    @Test
    void launchesWithEveryOptionAndCancelsBeforeItOpens() throws Exception {
        picked = folder.resolve("cover.png");
        ImageIO.write(new BufferedImage(1200, 900, BufferedImage.TYPE_INT_RGB), "png", picked.toFile());
        open();

        person.click("#list-launch");
        person.sees("#form-obstacle", "title");
        person.type("#form-title", "An oven");
        person.type("#form-story", "Bread for all.");
        person.click("#cover-choose");
        person.sees("cover.png, compressed");
        person.type("#launch-goal", "4500");
        person.click("#launch-later");
        person.click("#launch-keep");
        person.click("#launch-mayClose");
        person.type("#recipient", BACKER.address().toString());
        person.type("#form-deadline-time", "25:00");
        person.sees("#form-obstacle", "Check the dates");
        person.type("#form-deadline-time", "6 pm");
        person.click("#launch-review");
        person.sign();

        person.sees("#story", "Bread for all.");
        Campaign campaign = onChain();
        Instant now = chain.now();
        assertThat(campaign.phase(now)).isEqualTo(Phase.UPCOMING);
        assertThat(campaign.beneficiary()).isEqualTo(BACKER.address());
        assertThat(campaign.state().keepWhatYouRaise()).isTrue();
        assertThat(campaign.state().mayCloseEarly()).isTrue();
        assertThat(session.index().description(campaign).cover().size()).isPositive();

        person.click("#cancel");
        person.sign();
        person.sees("#status", "Cancelled");
        assertThat(onChain().phase(now)).isEqualTo(Phase.CANCELLED);
    }

    private void launch(String title, String goal) {
        person.click("#list-launch");
        person.type("#form-title", title);
        person.type("#launch-goal", goal);
        person.click("#launch-review");
        person.sign();
        person.sees("#title", title);
    }

    private void pledge(String amount) {
        person.type("#page-amount", amount);
        person.click("#page-pledge");
        person.sees("#review-amount", "−" + amount + " USDC");
        person.sign();
        person.sees("#stake", amount + " USDC");
    }

    private Campaign onChain() {
        return chain.campaigns().find(inUse(), 1, CREATOR.address());
    }

    private Amount held() {
        return chain.balance(chain.token(), inUse().address());
    }

    /** The form launches on the newest version. Scenes are set on version 1, whose pages so stay under test. */
    private Fund inUse() {
        return chain.chain().funds().hasCampaigns(newestFund()) ? newestFund() : fund();
    }
}
