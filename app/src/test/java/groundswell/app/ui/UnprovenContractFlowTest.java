package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.app.session.ShareLink;
import org.junit.jupiter.api.Test;

class UnprovenContractFlowTest extends WindowTest {
    @Test
    void aLinkToAForgedContractIsMarkedEverywhereAndMovesNoLaunch() throws Exception {
        Fund common = chain.devnet().fund(Fund.Kind.CAMPAIGNS);
        Fund forged = chain.forge(common);
        chain.launch(forged, BACKER, "100");
        open();

        person.paste("#list-search", ShareLink.to(session, forged, 1).toString());
        person.click("#link-connect");
        person.sees("#unproven", "hidden records");
        person.type("#page-amount", "5");
        person.click("#page-pledge");
        person.sees("#review-caution", "unproven");
        person.click("#review-cancel");
        person.click("#go-campaigns");
        person.sees("Unproven contract");

        person.click("#list-launch");
        person.type("#form-title", "Kiln");
        person.type("#launch-goal", "100");
        person.click("#launch-review");
        person.sign();
        person.sees("#title", "Kiln");
        assertThat(person.canSee("#unproven")).isFalse();
        assertThat(chain.campaigns().find(common, 1, CREATOR.address()).title()).isEqualTo("Kiln");
    }

    @Test
    void anUnprovenContractTakesALaunchOnlyOnThePersonsWord() throws Exception {
        Fund forged = session.contracts().connect(chain.forge(fund()).address());
        open();
        person.click("#list-launch");
        person.type("#form-title", "Kiln");
        person.type("#launch-goal", "100");
        assertThat(person.textOf("#form-currency")).doesNotContain("unproven");

        person.click("#form-currency");
        person.click("USDC (unproven, " + forged.address().brief() + ")");
        person.sees("#form-obstacle", "say that you trust");
        person.click("#unproven-trust");
        person.click("#launch-review");
        person.sign();

        person.sees("#unproven", "hidden records");
        assertThat(chain.campaigns().find(forged, 1, CREATOR.address()).title()).isEqualTo("Kiln");
    }
}
