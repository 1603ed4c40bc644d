package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.testing.OddToken;
import groundswell.app.testing.Safe;
import groundswell.contracts.TestToken;
import groundswell.wallet.Address;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import groundswell.wallet.token.Tokens;
import javafx.event.ActionEvent;
import javafx.scene.control.Button;
import org.junit.jupiter.api.Test;

class PaymentFlowTest extends WindowTest {
    private final Address payee = new Address("0x5aAeb6053F3E94C9b9A09f33669435E7Ef1BeAed");

    @Test
    void aPersonSendsATokenOnceForADoubleClickAndRevokesAnAllowance() throws Exception {
        chain.send(CREATOR, Tokens.approve(fund().address(), usdc("50")));
        open();
        person.click("#go-wallet");

        person.click("#send-open");
        person.type("#send-to", payee.toString().replace("aAe", "aae"));
        person.sees("#send-to-remark", "checksum does not match");
        person.type("#send-to", payee.toString());
        person.type("#send-amount", "25001");
        person.sees("#send-amount-remark", "more than this account has");
        assertThat(person.canClick("#common-review")).isFalse();
        person.type("#send-amount", "12.5");
        person.click("#common-review");
        person.sees("#review-balances", "25,000 USDC → 24,987.50 USDC");
        person.sees(payee.toString());
        Person.onFx(() -> {
            Button confirm =
                    (Button) javafx.stage.Window.getWindows().get(0).getScene().lookup("#review-confirm");
            confirm.getOnAction().handle(new ActionEvent());
            confirm.getOnAction().handle(new ActionEvent());
            return true;
        });
        person.noLongerSees("#review-cancel");
        person.sees("#transactions", "Confirmed");
        assertThat(chain.balance(chain.token(), payee)).isEqualTo(usdc("12.5"));

        person.sees("#allowances", "may take 50 USDC");
        person.click("#allowances-revoke");
        person.sign();
        person.sees("#allowances", "No contract in use may take");
        assertThat(chain.chain().tokens().allowance(chain.token(), CREATOR.address(), fund().address()))
                .isEqualTo(usdc("0"));
    }

    @Test
    void aStuckPaymentIsSpedUpAndAnotherIsCancelledAfterTheWindowWasOpenedAgain() throws Exception {
        chain.rpc().result("evm_setAutomine", false);
        open();
        person.click("#go-wallet");
        sendAndHide("1");
        person.click("#transactions-speedUp");
        person.sees("Simulated, and it succeeds. The same transaction is offered at a higher fee.");
        person.sees("#review-cancel", "Leave it waiting");
        confirmAndMine();
        person.sees("#transactions", "went through at another fee");

        sendAndHide("2");
        closeWindow();
        open();
        person.sees("1 pending");
        person.click("#go-wallet");
        person.click("#transactions-cancel");
        confirmAndMine();
        person.sees("#transactions", "It was cancelled.");

        assertThat(chain.balance(chain.token(), payee)).isEqualTo(usdc("1"));
    }

    @Test
    void allOfAnotherTokenIsSentAndAllOfEthLeavesTheFee() throws Exception {
        Asset other = OddToken.NO_PERMIT.deploy(chain);
        chain.send(
                CREATOR,
                Call.of(
                        other.token(),
                        TestToken.faucet(
                                CREATOR.address().hex(), other.of("7.25").units())));
        open();
        person.click("#go-wallet");

        startSending("Another token…");
        person.paste("#send-token", payee.toString());
        person.sees("#send-token-remark", "no ERC-20 token");
        assertThat(person.canClick("#send-all")).isFalse();
        person.paste("#send-token", other.token().toString());
        sendAll("7.25");
        assertThat(chain.balance(other, payee)).isEqualTo(other.of("7.25"));

        Amount held = chain.balance(Asset.ETH, CREATOR.address());
        startSending("ETH");
        sendAll("99.9");
        Amount unsent = held.minusOrZero(chain.balance(Asset.ETH, payee));
        assertThat(unsent.units()).isPositive().isLessThan(Asset.ETH.of("0.001").units());
    }

    @Test
    void aFieldRefusesAContractThatWouldLoseTheMoneyAndCautionsAgainstAnother() throws Exception {
        String rounds = chain.rounds(chain.token()).address().toString();
        String other = Safe.deploy(chain, BACKER).singleton().toString();
        open();

        person.click("#list-launch");
        person.paste("#recipient", rounds);
        person.sees("#recipient-remark", "crowdfunding contract");
        person.paste("#recipient", "basesep:" + payee);
        person.sees("#recipient-remark", "given for Base Sepolia");

        person.click("#go-wallet");
        person.click("#send-open");
        person.type("#send-amount", "1");
        person.paste("#send-to", rounds);
        person.sees("#send-to-remark", "crowdfunding contract");
        assertThat(person.canClick("#common-review")).isFalse();
        person.paste("#send-to", "ethereum:" + other);
        person.sees("#send-to-remark", "is a contract");
        person.click("#common-review");
        person.sees("#review-caution", other + " is a contract");
    }

    private void startSending(String currency) {
        person.click("#send-open");
        person.paste("#send-to", payee.toString());
        person.click("#send-asset");
        person.click(currency);
    }

    private void sendAll(String about) {
        person.click("#send-all");
        person.sees("#send-amount", about);
        person.click("#common-review");
        person.sign();
    }

    private void sendAndHide(String amount) {
        person.click("#send-open");
        person.type("#send-to", payee.toString());
        person.type("#send-amount", amount);
        person.click("#common-review");
        person.click("#review-confirm");
        person.sees("Waiting for a block");
        person.click("#review-cancel");
        person.sees("#transactions", "Pending");
    }

    private void confirmAndMine() {
        person.click("#review-confirm");
        person.sees("Waiting for a block");
        chain.rpc().result("evm_mine");
        person.noLongerSees("#review-cancel");
    }
}
