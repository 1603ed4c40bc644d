package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Fund;
import groundswell.app.session.Networks;
import groundswell.app.session.ShareLink;
import groundswell.app.session.Start;
import groundswell.app.session.Target;
import groundswell.app.testing.TestRound;
import groundswell.testing.FaultyNode;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;

class ShareFlowTest extends WindowTest {
    @Test
    void aLinkOpensItsPageAndAsksBeforeAnythingUnknown() throws Exception {
        chain.launch(fund(), BACKER, "100");
        Fund unknown = chain.rounds(Asset.ETH);
        TestRound.open(chain, unknown);
        open();

        person.click("A mural");
        person.click("#share-code");
        String link = "groundswell://campaign/31337/" + fund().address() + "/1";
        person.sees("#share-link", link);
        person.click("#share-copy");
        assertThat(Person.onFx(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo(link);
        person.click("#hidden-hide");
        person.click("#hidden-campaign");
        person.click("#go-campaigns");
        person.sees("Every campaign is hidden");
        person.click("#list-search");
        paste("Look: " + link + ".");
        person.click("#hidden-undo");
        person.noLongerSees("#hidden-undo");
        person.click("#go-campaigns");
        person.sees("A mural");

        paste(link.replace("/1", "/x"));
        person.sees("#problem", "incomplete");
        person.press(KeyCode.ESCAPE);
        String round = "groundswell://round/31337/" + unknown.address() + "/1";
        paste(round);
        person.sees("unknown contract");
        person.click("#common-cancel");
        assertThat(session.contracts().all()).doesNotContain(unknown);
        paste(round);
        person.click("#link-connect");
        person.sees("#title", "Our street");
        person.click("#share-copy");
        assertThat(Person.onFx(() -> Clipboard.getSystemClipboard().getString()))
                .isEqualTo(round);
    }

    @Test
    void aLinkFromTheLauncherContactsItsNetworkOnlyAfterAYes() throws Exception {
        Fund fund = chain.fund(Asset.ETH);
        chain.launch(fund, BACKER, "2");
        try (FaultyNode other = chain.proxy()) {
            other.on("eth_chainId", request -> request.result("0x309"));
            new Networks(data()).add("Next door", List.of(Endpoint.parse(other.url())), Optional.empty());
            other.forgetRequests();
            ShareLink link = new ShareLink(777, Fund.Kind.CAMPAIGNS, fund.address(), 1);
            MainWindow window = openWith(link);
            try (window) {
                person.sees("Next door (chain 777)");
                person.click("#common-cancel");
                paste(link.toString().replace("/777/", "/778/"));
                person.sees("chain 778, for which Groundswell has no node");
                person.click("#link-addNetwork");
                person.sees("Next door");
                paste(link.toString());
                person.sees("Switch and open");
                assertThat(other.allRequests()).isZero();

                person.click("#link-switch");
                person.click("#link-connect");
                person.sees("#title", "A mural");
                person.sees("Next door (chain 777)");
            } finally {
                FxToolkit.cleanupStages();
            }
        }
    }

    private MainWindow openWith(ShareLink link) throws Exception {
        FxToolkit.registerPrimaryStage();
        Start start =
                new Start(data(), new Target.Embedded(), Optional.empty(), Optional.empty(), false, Optional.of(link));
        return Person.onFx(() -> {
            Stage stage = new Stage();
            return new MainWindow(stage, start, new SystemFilePicker(stage), browsed::add, false);
        });
    }

    private static void paste(String text) {
        Person.onFx(() -> Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, text)));
        new FxRobot().push(KeyCode.SHORTCUT, KeyCode.V);
    }
}
