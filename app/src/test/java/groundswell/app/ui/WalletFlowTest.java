package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.wallet.Address;
import groundswell.wallet.keys.Key;
import groundswell.wallet.keys.Keystores;
import org.junit.jupiter.api.Test;

class WalletFlowTest extends WindowTest {
    private static final String PASSWORD = "tide pools";

    @Test
    void aNewAccountIsUnlockedToPledge() throws Exception {
        chain.launch(fund(), CREATOR, "100");
        open();
        person.click("#go-wallet");
        person.click("#wallet-create");
        person.type("#create-password", PASSWORD);
        person.type("#create-repeat", "tide poles");
        person.sees("The passwords differ");
        assertThat(person.canClick("#create-confirm")).isFalse();
        person.type("#create-repeat", PASSWORD);
        person.click("#create-confirm");
        person.sees("#account", "My wallet 1");
        person.click("#devnet-money");
        person.sees("#balances", "10,000 USDC");

        person.click("#go-campaigns");
        person.click("A mural");
        person.type("#page-amount", "12");
        person.click("#page-pledge");
        person.type("#review-password", "wrong");
        person.click("#review-confirm");
        person.sees("#review-problem", "password");
        person.type("#review-password", PASSWORD);
        person.sign();

        Address mine = session.accounts().keystores().accounts().get(0);
        assertThat(chain.balance(chain.token(), mine)).isEqualTo(usdc("9988"));
    }

    @Test
    void importsAKeystoreAndExportsIt() throws Exception {
        Keystores elsewhere = new Keystores(folder.resolve("elsewhere"));
        Address address = elsewhere.add(Key.generate(), PASSWORD.toCharArray());
        picked = folder.resolve("keystore.json");
        elsewhere.export(address, picked);
        open();

        person.click("#go-wallet");
        person.click("#wallet-import");
        person.click("#import-choose");
        person.type("#import-password", PASSWORD);
        person.click("#import-confirm");
        person.sees("#own-accounts", address.toString());

        picked = folder.resolve("exported.json");
        person.click("#wallet-export");
        person.sees("#toast", "Saved as exported.json");
        assertThat(picked).content().contains(address.hex().substring(2));
    }
}
