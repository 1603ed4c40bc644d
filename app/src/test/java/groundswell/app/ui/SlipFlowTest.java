package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Campaign;
import groundswell.app.testing.SlipScene;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SlipFlowTest extends WindowTest {
    @Test
    void aSignedSlipReachesTheCreatorsExportAndAnAlteredOneIsNamed() throws Exception {
        Campaign campaign = SlipScene.launch(chain, CREATOR);
        session.contracts().connect(campaign.fund().address());
        SlipScene.back(chain, BACKER, campaign, 1);
        SlipScene.newBacker(chain, campaign, 2);
        Path slips = Files.createDirectory(folder.resolve("slips"));
        open();
        person.actAs(BACKER.name());
        long sent = chain.sentBy(BACKER);

        person.click(campaign.title());
        person.click("#slip-open");
        person.paste("#slip-name", "=1+1");
        person.paste("#slip-postcode", "01234");
        person.click("#slip-sign");
        picked = slips.resolve("mine.txt");
        person.click("#slip-save");
        person.sees("The slip is saved");
        person.click("#common-close");
        Files.writeString(slips.resolve("altered.txt"), Files.readString(picked).replace("01234", "99999"));

        person.actAs(CREATOR.name());
        person.click("#slips-open");
        picked = slips;
        person.click("#slips-folder");
        person.sees("#slips-summary", "1 of 2 backers with a tier has answered");
        person.click("#slips-tab-refused");
        person.sees("#slips-refused", "altered.txt");
        picked = folder.resolve("deliveries.csv");
        person.click("#slips-export");
        person.sees("2 backers saved");

        assertThat(Files.readAllLines(picked))
                .satisfiesExactly(
                        header -> assertThat(header).contains("status,delivery_name"),
                        answered -> assertThat(answered)
                                .contains(BACKER.address().toString(), ",answered,'=1+1,,,'01234,")
                                .endsWith(",bad-signature"),
                        silent -> assertThat(silent).contains(",unanswered,"));
        assertThat(chain.sentBy(BACKER)).isEqualTo(sent);
    }
}
