package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.Fund;
import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.Rounds;
import groundswell.app.testing.Classic;
import groundswell.app.testing.TestRound;
import groundswell.contracts.Cover;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class MoneyFlowTest extends WindowTest {
    @Test
    void listsMoneyOnEveryContractThroughHidingAndAnUnreadableContract() throws Exception {
        Campaign failing = chain.launch(fund(), BACKER, "100");
        chain.pledge(CREATOR, failing, "25");
        Fund classic = session.contracts()
                .connect(Classic.FIXTURE.deploy(chain, chain.token()).address());
        Campaign old = Classic.open(chain, classic, BACKER, "100");
        chain.pledge(CREATOR, old, "5");
        open();

        person.click("#go-money");
        person.sees("#total-held", "30 USDC");
        assertThat(person.canSee("#money-takeAll")).isFalse();
        person.click("A mural");
        person.click("#hidden-hide");
        person.click("#hidden-creator");
        person.sees("Its creator is hidden");
        chain.skipPast(old.end());
        person.sees("#go-money-count", "2");
        person.click("#go-campaigns");
        person.sees("Every campaign is hidden");
        person.click("#list-reminder");
        person.sees("#total-due", "30 USDC");
        person.sees("#money-due", "Hidden");

        closeWindow();
        chain.rpc().result("anvil_setCode", classic.address().hex(), "0x");
        open();
        person.sees("Every campaign is hidden");
        person.click("#hidden-list");
        person.click("#hidden-undo");
        person.sees("Nothing is hidden.");
        person.press(KeyCode.ESCAPE);
        person.sees("A mural");
        person.click("#go-money");
        person.sees("#money-doubts", classic.address() + " cannot be read");
        Amount before = balance(CREATOR);
        person.click("#holding-refund-1");
        person.sign();
        person.sees("Nothing here yet");
        assertThat(balance(CREATOR)).isEqualTo(before.plus(usdc("25")));
        assertThat(person.canSee("#go-money-count")).isFalse();
        assertThat(person.canSee("#money-doubts")).isTrue();
    }

    @Test
    void oneYesTakesSeveralDuesAndAnotherBacksABasketOnTwoContracts() throws Exception {
        Campaign own = chain.launch(fund(), CREATOR, "10");
        chain.pledge(BACKER, own, "12");
        chain.pledge(CREATOR, chain.launch(fund(), BACKER, "100"), "25");
        TestRound round = TestRound.open(chain, session.contracts().usual(Fund.Kind.ROUNDS));
        round.act(CREATOR, (rounds, seen) -> rounds.fund(seen, usdc("40")));
        round.apply(round.organiser(), new ProjectDraft("A bench", "", Cover.NONE, Optional.of(CREATOR.address())));
        round.give(BACKER, 1, "3");
        chain.skipPast(round.seenBy(CREATOR).end());
        Campaign inTokens = chain.launch(fund(), BACKER, "100");
        Campaign inEth = chain.launch(
                session.contracts().connect(chain.fund(Asset.ETH).address()),
                BACKER,
                Draft.plain("A ferry", Asset.ETH.of("2"), chain.inDays(9)));
        Amount before = balance(CREATOR);
        open();

        person.click("#go-money");
        person.sees("#money-held", "“A bench”");
        round.act(BACKER, Rounds::finalizeRound);
        person.sees("#total-due", "80 USDC");
        assertThat(person.textOf("#total-held")).isEqualTo("Nothing");
        person.click("Take all 3");
        person.sign();
        assertThat(balance(CREATOR)).isEqualTo(before.plus(usdc("80")));
        person.sees("#total-due", "Nothing");

        person.click("#go-campaigns");
        person.click("Add “A mural” to the basket");
        person.click("Add “A ferry” to the basket");
        person.click("#go-basket");
        person.type("#pledge-1", "3");
        person.type("#pledge-2", "0.5");
        person.click("#pledges-back");
        person.sign();
        person.sees("#total-held", "0.50 ETH");
        assertThat(chain.seenBy(CREATOR, inTokens).mine()).isEqualTo(usdc("3"));
        assertThat(chain.seenBy(CREATOR, inEth).mine()).isEqualTo(Asset.ETH.of("0.5"));
    }
}
