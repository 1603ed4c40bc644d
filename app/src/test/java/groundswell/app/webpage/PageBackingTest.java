package groundswell.app.webpage;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.slips.DeliveryList;
import groundswell.app.slips.SlipChecker;
import groundswell.app.slips.SlipParser;
import groundswell.app.testing.Chromium;
import groundswell.app.testing.RealUsdc;
import groundswell.app.testing.Staged;
import groundswell.app.testing.Tab;
import groundswell.app.tiers.Tier;
import groundswell.app.tiers.TierDraft;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.junit.jupiter.api.Test;

class PageBackingTest extends PageTest {
    private final Chromium.Wallet wallet = Chromium.Wallet.on(chain);

    @Test
    void ethIsPledgedAndWithdrawnOnVersion1() {
        Campaign campaign = inEth();
        Tab tab = browser.open(publish(campaign), wallet);

        tab.pledge("1.5").sees("#stake", "1.50 ETH").sees("#news .success", "1.50 ETH");
        assertThat(pledgeOf(wallet, campaign)).isEqualTo(Asset.ETH.of("1.5"));

        tab.click("Take back")
                .fill("Amount to take back", "0.5")
                .click("Take it back")
                .sees("#raised", "1 ETH");
        assertThat(pledgeOf(wallet, campaign)).isEqualTo(Asset.ETH.of("1"));
    }

    @Test
    void realUsdcTakesOnePermitOrElseAnExactApproval() {
        RealUsdc usdc = RealUsdc.deploy(chain);
        usdc.give(wallet.address(), "100");
        Campaign campaign = chain.launch(chain.newestFund(usdc.asset().of("0.01")), chain.account(), "500");
        Tab tab = browser.open(publish(campaign), wallet);

        tab.pledge("25").sees("#news .success", "25 USDC");
        assertThat(tab.prompts()).containsExactly("eth_requestAccounts", Tab.PERMIT, Tab.SEND);

        tab.hold(Tab.PERMIT)
                .pledge("10")
                .fail(4200, "This device signs no typed data")
                .sees("#news .success", "10 USDC");
        assertThat(tab.prompts()).endsWith(Tab.PERMIT, Tab.SEND, Tab.SEND);
        assertThat(pledgeOf(wallet, campaign)).isEqualTo(usdc.asset().of("35"));
        assertThat(chain.chain()
                        .tokens()
                        .allowance(
                                usdc.asset(), wallet.address(), campaign.fund().address())
                        .isZero())
                .isTrue();
    }

    @Test
    void aBackerTakesATierSignsASlipAndLeaves() {
        Signer creator = chain.account();
        Amount price = Asset.ETH.of("2");
        Draft draft = Draft.plain("A kiln", Asset.ETH.of("2"), chain.inDays(7))
                .with(new DraftOptions(
                        false,
                        Staged.THREE,
                        List.of(new TierDraft("A mug", price, OptionalLong.of(5), "Blue", Optional.empty()))));
        Campaign campaign = chain.launch(chain.newestFund(Asset.ETH.of("0.01")), creator, draft);
        Tab tab = browser.open(publish(campaign), wallet);

        tab.click("A mug")
                .sees("#review", "0.60 ETH")
                .click("Back this campaign")
                .sees("#stake", "Tier: A mug");
        assertThat(chain.seenBy(wallet.signer(), campaign).myTier())
                .map(Tier::title)
                .contains("A mug");

        chain.skipPast(campaign.end());
        tab.reload()
                .click("slip")
                .fill("Name", "Zoë Sample")
                .fill("Address", "1 Sample Road\nSampleton")
                .click("Sign");
        tab.sees("#slip-text", "");
        String slip = tab.evaluate("document.getElementById('slip-text').value").asText();
        DeliveryList list = new SlipChecker(chain.chain().node(), Devnet.CHAIN_ID, session.index())
                .check(chain.seenBy(creator, campaign), SlipParser.parse("pasted", slip));
        assertThat(list.refused()).isEmpty();
        assertThat(list.recipients())
                .singleElement()
                .satisfies(row -> assertThat(row.slip().orElseThrow().message()).contains("Zoë Sample", "Sampleton"));

        Amount before = chain.balance(Asset.ETH, campaign.fund().address());
        tab.click("Leave").sees("#news .success", "1.40 ETH");
        assertThat(before.minusOrZero(chain.balance(Asset.ETH, campaign.fund().address())))
                .isEqualTo(Asset.ETH.of("1.4"));
    }

    @Test
    void withNoWalletItSaysWhereToGetOneAndFromDiskThatItNeedsAHost() {
        Path file = export(inEth());

        browser.open(browser.host(file))
                .pledge("1")
                .sees("#news", "you need a wallet")
                .sees("#news a", "MetaMask");
        browser.open(file.toUri()).pledge("1").sees("#news", "Put this file on a web host");
    }

    @Test
    void aWalletOnAnotherChainIsOfferedThisOne() {
        Campaign campaign = inEth();
        Tab tab = browser.open(publish(campaign), wallet.onChain(1)).hold("wallet_addEthereumChain");

        tab.pledge("1").decline().sees("#news", "Switch it to Chain 31337");
        assertThat(tab.prompts()).doesNotContain(Tab.SEND);

        tab.click("Back this campaign").approve().sees("#news .success", "1 ETH");
        assertThat(pledgeOf(wallet, campaign)).isEqualTo(Asset.ETH.of("1"));
    }

    @Test
    void tooLittleMoneyAndARefusalEachSayWhatToDo() {
        Campaign campaign = inEth();
        Tab tab = browser.open(publish(campaign), wallet).hold(Tab.SEND);

        tab.pledge("101").sees("#news", "Add some to it");
        tab.pledge("100").sees("#news", "fee");
        assertThat(tab.prompts()).doesNotContain(Tab.SEND);

        tab.pledge("1").decline().sees("#news", "nothing was sent. You can try again");
        assertThat(chain.sentBy(wallet.signer())).isZero();
    }

    @Test
    void whatTheContractWouldRefuseNeverReachesTheWallet() {
        Campaign campaign = inEth();
        Tab tab = browser.open(publish(campaign), wallet).isLive();
        node.on("eth_estimateGas", request -> request.error(3, "execution reverted"));

        tab.pledge("1").sees("#news .danger", "");

        assertThat(tab.prompts()).doesNotContain(Tab.SEND);
    }

    @Test
    void aHashThatIsNeverMinedOutlastsAReloadAndIsConfirmedByTheContract() {
        Campaign campaign = inEth();
        Tab tab = browser.open(publish(campaign), wallet).hold(Tab.SEND);

        tab.pledge("1").answer("0x" + "ab".repeat(32)).sees("#news", "no need to send it again");
        tab.reload().sees("#news", "Still waiting for this");
        chain.pledge(wallet.signer(), campaign, "1");

        tab.sees("#news .success", "1 ETH");
        assertThat(tab.prompts()).containsOnlyOnce(Tab.SEND);
    }

    @Test
    void anotherAccountNeverSeesThisOnesPledge() {
        Campaign campaign = inEth();
        Chromium.Wallet other = Chromium.Wallet.on(chain);
        Tab tab = browser.open(publish(campaign), wallet).pledge("1").sees("#news .success", "");

        tab.changeAccount(other).sees("#account", other.address().toString().substring(0, 6));

        assertThat(tab.text("#panel")).doesNotContain("Your pledge");
    }

    @Test
    void aPledgeNeedsNoMouse() {
        Campaign campaign = inEth();
        Tab tab = browser.open(publish(campaign), wallet).isLive();

        tab.press("Tab").type("2").press("Enter").sees("#news .success", "2 ETH");

        assertThat(pledgeOf(wallet, campaign)).isEqualTo(Asset.ETH.of("2"));
    }
}
