package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Fund;
import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class StagedCampaignFlowTest extends WindowTest {
    private static final SampleAccount LEAVER = SampleAccount.PLAYABLE.get(2);

    @Test
    void twoBackersTakeTiersOneLeavesAndEveryStageIsClaimed() throws Exception {
        Amount creatorBefore = balance(CREATOR);
        Amount backerBefore = balance(BACKER);
        Amount leaverBefore = balance(LEAVER);
        Fund fund = launchWithTiersAndStages();

        person.actAs(BACKER.name());
        person.click("#tier-choose-2");
        person.sees("#page-amount", "60");
        assertThat(person.hasFocusOn("#page-amount")).isTrue();
        person.press(KeyCode.ENTER);
        person.sees("18 USDC goes to the creator at once");
        person.sees("as far as its fair finish allows");
        person.sign();
        person.sees("#tier-2", "Your tier");

        person.actAs(LEAVER.name());
        person.sees("#tier-2", "Sold out");
        person.noLongerSees("#tier-choose-2");
        person.paste("#page-amount", "40");
        person.click("#page-pledge");
        person.sign();
        person.click("Take it, with no new money");
        person.sign();
        person.sees("#stake-tier", "A mug");
        person.sees("#activity", "You chose “A mug”");

        person.click("Skip to the deadline");
        person.sees("#status", "Funded · stage 1 of 3");
        person.click("Leave now and get 28 USDC back");
        person.sees("#review-caution", "A mug");
        person.sign();
        person.sees("#left", "got 28 USDC back");
        assertThat(balance(LEAVER))
                .isEqualTo(leaverBefore.minusOrZero(usdc("40")).plus(usdc("28")));

        person.actAs(CREATOR.name());
        person.sees("#backers", "Left with 28 USDC");
        person.sees("#backers", "Tier: Your name on the wall");
        assertThat(person.textOf("#activity")).doesNotContain("gave up");
        picked = folder.resolve("backers.csv");
        person.click("#backers-export");
        person.sees("2 backers saved");
        assertThat(Files.readAllLines(picked))
                .satisfiesExactly(
                        header -> assertThat(header).endsWith(",tier,tier_title,left_with"),
                        stayed -> assertThat(stayed).endsWith(",2,Your name on the wall,"),
                        left -> assertThat(left).endsWith(",,,28"));

        person.click("#go-campaigns");
        person.click("In stages");
        person.sees("Stages · Rewards");
        person.click("A mural");
        Amount expected = creatorBefore;
        for (String stage : List.of("30", "18", "24")) {
            if (!expected.equals(creatorBefore)) {
                person.click("Skip to the next stage");
            }
            person.click("Claim " + stage + " USDC");
            person.sign();
            expected = expected.plus(usdc(stage));
            assertThat(balance(CREATOR)).isEqualTo(expected);
        }
        person.sees("#status", "Paid out");
        person.sees("#stage-sums", "Paid\n72 USDC");
        assertThat(balance(BACKER)).isEqualTo(backerBefore.minusOrZero(usdc("60")));
        assertThat(chain.balance(fund.asset(), fund.address())).isEqualTo(usdc("0"));
    }

    @Test
    void aFailedCampaignIsRefundedInOneGoAndWhoeverCannotReceiveIsNamed() throws Exception {
        Fund fund = session.contracts()
                .connect(chain.newestFund(Asset.ETH.of("0.01")).address());
        Campaign campaign = chain.launch(fund, CREATOR, "100");
        Address first = chain.backer(campaign, "2").address();
        Address refusing = chain.backer(campaign, "3").address();
        Address presented = chain.account().address();
        Amount firstBefore = chain.balance(Asset.ETH, first);
        open();
        person.click("A mural");
        person.paste("#page-amount", "0.5");
        person.click("#pledgeFor-wanted");
        person.paste("#pledgeFor-address", presented.toString());
        person.click("#page-pledge");
        person.sign();
        // Code that reverts whatever it is sent.
        chain.rpc().result("anvil_setCode", refusing.hex(), "0x5f5ffd");

        person.click("Skip to the deadline");
        person.actAs(BACKER.name());
        long sent = chain.sentBy(BACKER);
        person.click("Refund everybody");
        person.sees("#review-caution", "1 backer cannot receive");
        person.sign();

        person.sees("#unreached", refusing.brief() + " could not receive");
        assertThat(chain.sentBy(BACKER)).isEqualTo(sent + 1);
        assertThat(chain.balance(Asset.ETH, first)).isEqualTo(firstBefore.plus(Asset.ETH.of("2")));
        assertThat(chain.balance(Asset.ETH, presented)).isEqualTo(Asset.ETH.of("100.5"));
        assertThat(chain.balance(Asset.ETH, fund.address())).isEqualTo(Asset.ETH.of("3"));

        chain.rpc().result("anvil_setCode", refusing.hex(), "0x");
        person.click("Refund everybody");
        person.sign();
        person.noLongerSees("#refund-all");
        assertThat(person.canSee("#unreached")).isFalse();
        assertThat(chain.balance(Asset.ETH, fund.address())).isEqualTo(Asset.ETH.zero());
    }

    @Test
    void theCreatorClosesWithNoticeAndThenGivesTheMoneyBack() throws Exception {
        Fund fund = session.contracts().connect(chain.newestFund(usdc("0.01")).address());
        Draft draft = new Draft(
                "A mural",
                "",
                Cover.NONE,
                usdc("100"),
                Optional.empty(),
                chain.inDays(9),
                Optional.empty(),
                false,
                true);
        Campaign campaign = chain.launch(fund, CREATOR, draft.with(new DraftOptions(true, List.of(), List.of())));
        Signer backer = chain.backer(campaign, "100");
        open();
        person.click("A mural");

        person.click("Close in 48 hours");
        person.sign();
        person.sees("#closing", "notice of an early close");
        person.click("Skip to the deadline");
        person.click("Give 100 USDC back to the backers");
        person.sign();
        person.sees("#status", "Given back");
        person.click("Refund everybody");
        person.sign();

        assertThat(balance(backer)).isEqualTo(usdc("100"));
    }

    /** Leaves the window on the page of "A mural", which has a goal of 100. */
    private Fund launchWithTiersAndStages() throws Exception {
        open();
        LaunchSteps.begin(person, "A mural", "100");
        LaunchSteps.addTier(person, "A mug", "25", "");
        LaunchSteps.addTier(person, "Your name on the wall", "60", "1");
        LaunchSteps.chooseSchedule(person, "In 3 stages over 2 months");
        LaunchSteps.launch(person, "A mural");
        return newestFund();
    }
}
