package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.session.Networks;
import groundswell.app.session.Target;
import groundswell.wallet.money.Asset;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class FrameTest extends WindowTest {
    @Test
    void theDemoCanBeSearchedFilteredAndSeenInBothThemes() throws Exception {
        open(new Target.Embedded(), true);
        person.sees("Money waits for you");

        person.type("#list-search", "SUNLIGHT");
        person.noLongerSees("Low Tide: A Board Game of Rock Pools");
        person.click("Ended");
        person.sees("No campaign matches");
        person.click("#list-showAll");
        person.type("#list-search", "sample creator 3");
        person.click("Know Your River: Open Water-Quality Buoys");
        person.click("#page-back");
        person.sees("#list-search", "sample creator 3");
        person.click("#list-reminder");
        person.sees("#money-due", "Claim it by");

        person.click("#go-settings");
        person.click("Dark");
        await().until(() -> session.settings().dark());
        person.click("#go-campaigns");
        person.click("Read by Sunlight: Solar for Our Library");
        person.sees("#story", "This is a sample campaign.");
        person.sees("#backers", "Sample backer");
    }

    @Test
    void theStripSkipsTimeGivesMoneyAndResets() throws Exception {
        chain.launch(fund(), CREATOR, "100");
        open();
        Instant before = chain.now();

        person.click("#devnet-skip");
        person.click("7 days");
        person.sees("#toast", "clock now says");
        assertThat(chain.now()).isAfterOrEqualTo(before.plus(Duration.ofDays(7)));

        person.click("#devnet-money");
        person.sees("#balances", "35,000 USDC");

        person.click("#devnet-reset");
        person.click("#reset-samples");
        person.click("#reset-confirm");
        person.sees("No campaigns yet");
        person.sees("#balances", "25,000 USDC");
        person.sees("#liveness", "Live");
    }

    @Test
    void deploysAContractWithAChosenStep() throws Exception {
        open();
        person.click("#go-contracts");

        person.type("#deploy-step", "0");
        person.sees("The step must be above zero");
        person.type("#deploy-step", "0.001024");
        person.sees("#deploy-smallest", "0.001024 USDC");
        person.sees("#deploy-largest", "73,786,976,294,838.20544 USDC");
        person.click("#deploy-review");
        person.sign();

        person.sees("#contracts", "In steps of 0.001024 USDC");
        assertThat(fund().step()).isEqualTo(usdc("0.001024"));
    }

    @Test
    void aTypedTokenGivesTheNewContractItsCurrencyUntilAnotherIsChosen() throws Exception {
        open();
        person.click("#go-contracts");
        person.click("#deploy-currency");
        person.click("Another token…");

        person.paste("#deploy-token", CREATOR.address().toString());
        person.sees("#deploy-token-remark", "no ERC-20 token");
        person.paste("#deploy-token", chain.token().token().toString());
        person.sees("#deploy-token-remark", "USDC, with 6 decimals");
        person.sees("#deploy-smallest", "USDC");

        person.click("#deploy-currency");
        person.click("ETH");
        person.sees("#deploy-smallest", "ETH");
    }

    @Test
    void refusesATokenAndConnectsToOurOwnCode() throws Exception {
        Fund other = chain.fund(Asset.ETH);
        chain.launch(other, CREATOR, "2");
        open();
        person.click("#go-contracts");

        person.type("#connect-address", chain.token().token().toString());
        person.click("#connect-confirm");
        person.sees("is a token");
        person.type("#connect-address", other.address().toString());
        person.click("#connect-confirm");
        person.sees("#contracts", "ETH · 1 campaign");

        person.click("#go-campaigns");
        person.sees("A mural");
        person.click("#go-contracts");
        person.click("#contracts-disconnect");
        person.click("#go-campaigns");
        person.sees("No campaigns yet");
    }

    @Test
    void onAnotherNetworkThereAreNoSamplesAndTheWayToStartIsShown() throws Exception {
        Funds.allCommon(Asset.ETH).stream()
                .filter(fund -> fund.holds(Fund.Kind.CAMPAIGNS))
                .forEach(fund ->
                        chain.rpc().result("anvil_setCode", fund.address().hex(), "0x"));
        open(
                new Networks(data())
                        .target(Optional.empty(), Optional.of(chain.devnet().url())),
                false);

        person.sees("No contract yet");
        assertThat(person.canSee("#devnet-person")).isFalse();
        person.click("#account");
        person.click("Create or manage accounts…");
        person.sees("You have none yet");
        assertThat(person.canSee("Sample accounts")).isFalse();
    }
}
