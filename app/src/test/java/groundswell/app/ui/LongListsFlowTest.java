package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Call;
import java.math.BigInteger;
import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;

class LongListsFlowTest extends WindowTest {
    private static final Fund FUND = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH);
    private static final BigInteger ONE = Asset.ETH.of("1").units();
    // More than are selected on the JavaFX thread, and more than a page reads at first.
    private static final int CAMPAIGNS = 201;
    private static final int PLEDGES = 80;

    @Test
    void aLongListIsSearchedAndALongHistoryIsShownToItsStart() throws Exception {
        launchAll();
        BigInteger step = FUND.quant().step();
        String pledges = CrowdFund.pledgeMany(Collections.nCopies(PLEDGES, new CrowdFund.Share(7, step)), "", "");
        chain.send(BACKER, new Call(FUND.address(), step.multiply(BigInteger.valueOf(PLEDGES)), pledges));
        open();

        person.sees("Kiln 201.");
        person.type("#list-search", "kiln 7.");
        person.noLongerSees("Kiln 201.");
        person.click("Kiln 7.");
        person.sees("#backers", BACKER.name());
        for (int shown = 6; shown <= PLEDGES; shown += 30) {
            assertThat(person.textOf("#activity")).doesNotContain("launched");
            person.click("Show more");
        }
        person.sees("#activity", "launched");
        assertThat(person.canSee("Show more")).isFalse();
    }

    private void launchAll() {
        String creator = CREATOR.address().hex();
        long end = chain.inDays(30).getEpochSecond();
        chain.rpc().result("anvil_impersonateAccount", creator);
        for (int number = 1; number <= CAMPAIGNS; number++) {
            String data = CrowdFund.launchWith(new CrowdFund.Terms(
                    ONE, 0, end, Address.ZERO.hex(), false, false, "Kiln " + number + ".", "", Cover.NONE));
            chain.rpc()
                    .result(
                            "eth_sendTransactionSync",
                            Map.of("from", creator, "to", FUND.address().hex(), "data", data, "gas", "0x80000"));
        }
    }
}
