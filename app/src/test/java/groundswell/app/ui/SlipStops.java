package groundswell.app.ui;

import groundswell.app.funding.Campaign;
import groundswell.app.testing.SlipScene;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Signer;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A backer's slip, and the creator's list of who gets what. It ends as the sample creator. */
final class SlipStops {
    private SlipStops() {}

    static void walk(Tour tour) throws IOException {
        Person person = tour.person;
        TestChain on = tour.test.chain;
        Campaign campaign = SlipScene.launch(on, WindowTest.CREATOR);
        tour.test.session.contracts().connect(campaign.fund().address());
        SlipScene.back(on, WindowTest.BACKER, campaign, 1);
        Signer ines = SlipScene.newBacker(on, campaign, 2);
        Signer silent = SlipScene.newBacker(on, campaign, 1);
        Path slips = Files.createDirectories(tour.test.folder.resolve("slips"));
        Files.writeString(
                slips.resolve("ines.txt"),
                SlipScene.slip(
                        on,
                        ines,
                        campaign,
                        "Inês Faria",
                        "Rua Nova 8",
                        "Porto",
                        "4000-123",
                        "Portugal",
                        "ines@example.org"));
        Files.writeString(
                slips.resolve("reply.eml"),
                SlipScene.slip(on, silent, campaign, "Sid").replace("Sid", "Eve"));
        Files.writeString(slips.resolve("thanks.txt"), "Good luck!");

        person.actAs(WindowTest.BACKER.name());
        tour.find(campaign.title());
        person.click("#slip-open");
        person.paste("#slip-name", "Ann Lee");
        person.paste("#slip-address", "Flat 2\n12 High Street");
        person.paste("#slip-city", "Leeds");
        person.paste("#slip-postcode", "LS1 4AP");
        person.paste("#slip-country", "UK");
        person.paste("#slip-note", "Blue, please");
        tour.stop("slip", "Note: \"Blue, please\"");
        person.click("#slip-sign");
        tour.stop("slip-signed", "Send it privately");
        Files.writeString(slips.resolve("ann.txt"), person.textOf("#slip-text"));
        tour.leaveSheet();

        person.actAs(WindowTest.CREATOR.name());
        person.click("#slips-open");
        tour.test.picked = slips;
        person.click("#slips-folder");
        tour.stop("slips", "Inês Faria");
        person.click("#slips-tab-refused");
        tour.stop("slips-refused", "Forged or altered");
        tour.leaveSheet();
    }
}
