package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Rewards;
import groundswell.contracts.TestToken;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import org.junit.jupiter.api.Test;

class RewardFlowTest extends WindowTest {
    @Test
    void aNewTokenIsCollectedAndACopyOfUsdcIsFlaggedAndTakenBack() throws Exception {
        Campaign funded = chain.launch(fund(), CREATOR, "100");
        chain.launch(fund(), CREATOR, Draft.plain("A bridge", usdc("100"), chain.inDays(60)));
        Asset copy = chain.chain().tokens().describe(chain.deploy(TestToken.creation()));
        chain.send(
                CREATOR,
                Call.of(
                        copy.token(),
                        TestToken.faucet(CREATOR.address().hex(), copy.of("70").units())));
        open();

        person.click("A mural");
        person.click("#reward-add");
        person.type("#reward-name", "Reef Friends");
        person.type("#reward-symbol", "USDC");
        person.type("#reward-supply", "1,000");
        person.sees("could be taken for well-known money");
        assertThat(person.canClick("#common-review")).isFalse();
        person.type("#reward-symbol", "REEF");
        person.click("#common-review");
        person.sees("First, deploy the reward contract");
        person.click("#review-confirm");
        person.sees("1,000 REEF will be made and locked");
        person.sign();
        person.sees("#reward", "a pledge of 1 USDC gets 10 REEF");
        assertThat(person.canSee("#reward-add")).isFalse();

        chain.pledge(BACKER, funded, "75");
        person.actAs(BACKER.name());
        person.sees("#reward-share", "1,000 REEF");
        chain.backer(funded, "25");
        person.sees("#reward-share", "750 REEF");
        person.click("Skip to the deadline");
        person.sees("#reward", "once the creator claims");
        assertThat(person.canSee("#collect")).isFalse();
        chain.sign(CREATOR, chain.campaigns().claim(funded));
        person.sees("#collect", "Collect");
        person.click("#go-money");
        person.sees("Your share of its backer tokens");
        person.click("Collect");
        person.sees("#review-amount", "+750 REEF");
        person.sign();
        person.noLongerSees("Collect");
        person.click("#go-campaigns");
        person.click("A mural");
        person.sees("#reward-share", "Collected");
        Asset reef = new Rewards(chain.chain(), token -> false)
                .find(funded)
                .orElseThrow()
                .token()
                .asset();
        assertThat(chain.balance(reef, BACKER.address())).isEqualTo(reef.of("750"));

        person.actAs(CREATOR.name());
        person.click("#page-back");
        person.click("A bridge");
        person.click("#reward-add");
        person.click("Use a token I hold");
        person.type("#reward-address", BACKER.address().toString());
        person.sees("There is no ERC-20 token");
        person.type("#reward-address", copy.token().toString());
        person.type("#reward-amount", "71");
        person.sees("which is 70 tokens");
        person.type("#reward-amount", "70");
        person.click("#common-review");
        person.sign();
        person.sees("#reward-total", "70 tokens");
        person.sees("#reward", "This token calls itself USDC");

        person.click("Skip to the deadline");
        person.sees("#take-back", "Take the reward back");
        person.click("#reward-elsewhere");
        person.type("#reward-to", BACKER.address().toString());
        person.click("#common-review");
        person.sign();
        person.sees("#reward", "the creator has taken it back");
        assertThat(chain.balance(copy, BACKER.address())).isEqualTo(copy.of("70"));
    }
}
