package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.testing.Classic;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import org.junit.jupiter.api.Test;

class ConnectingFlowTest extends WindowTest {
    @Test
    void connectsToAClassicContractByItsLinkAndTakesACampaignToItsRefund() throws Exception {
        Fund classic = Classic.FIXTURE.deploy(chain, chain.token());
        Amount before = balance(CREATOR);
        open();

        person.click("#go-contracts");
        connect(chain.token().token().toString());
        person.sees("is a token, not a funding contract");
        connect("https://explorer.test/address/" + classic.address() + "#code");
        person.sees("#contracts", "its code is unknown");

        person.click("#go-campaigns");
        person.click("#list-launch");
        person.click("#form-currency");
        person.click("USDC (unproven, " + classic.address().brief() + ")");
        person.click("#unproven-trust");
        person.sees("there is no title, story");
        assertThat(person.canSee("#form-title")).isFalse();
        person.type("#launch-goal", "100");
        person.click("#launch-review");
        person.sees("unknown to Groundswell. It is a classic");
        person.sign();

        person.click("Skip to the opening");
        person.sees("#status", "Open");
        person.sees("its code is unknown");
        assertThat(person.canSee("Extend the deadline")).isFalse();
        person.type("#page-amount", "25.000001");
        person.click("#page-pledge");
        person.sign();
        person.sees("#backer-count", "1 backer");
        person.click("Skip to the deadline");
        person.click("#refund");
        person.sign();

        person.sees("#activity", "You got 25.000001 USDC back");
        assertThat(balance(CREATOR)).isEqualTo(before);
    }

    @Test
    void offersAMissingCommonContractAndListsItOnceDeployed() throws Exception {
        Fund common = Funds.common(Fund.Kind.ROUNDS, Asset.ETH, 2);
        chain.rpc().result("anvil_setCode", common.address().hex(), "0x");
        chain.rpc().result("anvil_setNonce", common.address().hex(), "0x0");
        open();

        person.click("#go-contracts");
        person.sees("#missing", "Rounds in ETH");
        person.click("#contracts-deploy");
        person.sees("Deploy the common rounds contract for ETH");
        person.sign();

        person.sees("#contracts", common.address().toString());
        person.noLongerSees("#missing");
        assertThat(chain.chain().funds().at(common.address())).isEqualTo(common);
    }

    @Test
    void aCancelledClassicCampaignsPageSaysThatItWasDeleted() throws Exception {
        Fund classic = session.contracts()
                .connect(Classic.FIXTURE.deploy(chain, chain.token()).address());
        chain.launch(classic, CREATOR, "100");
        open();

        person.click("Campaign 1");
        person.click("Cancel the campaign");
        person.sign();

        person.sees("deleted its goal and dates");
        person.sees("#activity", "You cancelled the campaign");
        assertThat(person.canSee("Deadline")).isFalse();
    }

    private void connect(String pasted) {
        person.sees("Connect to a contract");
        person.type("#connect-address", pasted);
        person.click("#connect-confirm");
    }
}
