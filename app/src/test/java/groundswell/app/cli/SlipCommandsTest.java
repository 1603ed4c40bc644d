package groundswell.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.devnet.SampleAccount;
import groundswell.app.funding.Campaign;
import groundswell.app.testing.SlipScene;
import groundswell.app.testing.TestChain;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlipCommandsTest extends OnDevnet {
    private static final String SLIP = "campaign slip 1 --contract ? --account ? ";

    private static Campaign campaign;
    private static Address contract;
    private static Signer silent;

    @BeforeAll
    static void back() {
        TestChain on = new TestChain(devnet);
        campaign = SlipScene.launch(on, SampleAccount.PLAYABLE.get(0));
        contract = campaign.fund().address();
        SlipScene.back(on, SampleAccount.PLAYABLE.get(1), campaign, 1);
        silent = SlipScene.newBacker(on, campaign, 2);
    }

    @Test
    void aBackerAnswersQuestionsAndTheCreatorSeesWhoGetsWhat(@TempDir Path slips) throws IOException {
        long sent = nonce(BACKER);
        Shell.Result made = shell.typing(
                        "Zoë Quill", "Flat 2", "12 High Street", "", "Leeds", "01234", "", "", "", "", "y")
                .run(SLIP, contract, BACKER)
                .succeeded();
        assertThat(made.err()).contains("“A mug”", "moves no money", "  Address: \"Flat 2\"", "Send it privately");
        assertThat(made.out()).startsWith("Groundswell delivery slip");
        assertThat(nonce(BACKER)).isEqualTo(sent);
        Files.writeString(slips.resolve("zoe.txt"), made.out());
        Files.writeString(slips.resolve("eve.txt"), made.out().replace("Leeds", "York"));
        Path csv = folder.resolve("deliveries.csv");

        String text = shell.run("campaign deliveries 1 --contract ? ? --out ?", contract, slips, csv)
                .succeeded()
                .out();
        JsonNode json = shell.json("campaign deliveries 1 --contract ? ?", contract, slips);

        assertThat(text)
                .containsSubsequence(
                        "Answered (1)",
                        "A mug",
                        "| Address: Flat 2, 12 High Street",
                        "Not answered (1)",
                        silent.address() + "  A signed print",
                        "Not counted (1)",
                        "eve.txt",
                        "Forged or altered")
                .doesNotContain("York");
        assertThat(csv)
                .content(StandardCharsets.UTF_8)
                .contains("A mug,answered,Zoë Quill,", "A signed print,unanswered,");
        assertThat(json.at("/backers/0/slip/postcode").textValue()).isEqualTo("01234");
        assertThat(json.at("/backers/1/status").textValue()).isEqualTo("unanswered");
        assertThat(json.at("/refused/0/reason").textValue()).isEqualTo("bad-signature");
        assertThat(shell.log()).doesNotContain("Quill");
    }

    @Test
    void detailsComeFromAFileOrStandardInputAndAMistakeNeverRepeatsThem(@TempDir Path own) throws IOException {
        Path details = Files.writeString(
                own.resolve("me.txt"), "\uFEFFname : Zoë\r\nAddress: \"Flat 2\"\r\n  High Street\r\n");
        Path out = own.resolve("slip.txt");
        String fromFile = SLIP + "--details-file ? ";

        assertThat(shell.refusal(fromFile, contract, BACKER, details)).isEqualTo("NotConfirmed");
        shell.json(fromFile + "--out ? --dry-run", contract, BACKER, details, out);
        assertThat(out).doesNotExist();
        JsonNode made = shell.json(fromFile + "--out ? --yes", contract, BACKER, details, out);
        assertThat(Files.readString(out))
                .isEqualTo(made.get("slip").textValue() + "\n")
                .contains("Name: \"Zoë\"\nAddress: \"Flat 2\"\nAddress: \"High Street\"\nSignature");

        InputStream before = System.in;
        System.setIn(new ByteArrayInputStream("Email: sid@example.org".getBytes(StandardCharsets.UTF_8)));
        try {
            assertThat(shell.run(fromFile + "--unsigned", contract, silent.address(), "-")
                            .succeeded()
                            .out()
                            .strip())
                    .endsWith("Email: \"sid@example.org\"");
        } finally {
            System.setIn(before);
        }

        assertThat(shell.refusal(fromFile + "--yes", contract, CREATOR, details))
                .isEqualTo("NoTier");
        assertThat(shell.refusal(SLIP + "--yes", contract, BACKER)).isEqualTo("NoTerminal");
        assertThat(shell.refusal("campaign deliveries 1 --contract ? ?", contract, own.resolve("none")))
                .isEqualTo("MissingFile");
        shell.charset = StandardCharsets.US_ASCII;
        Shell.Result spoilt = shell.run(fromFile + "--yes", contract, BACKER, details);
        assertThat(spoilt.out()).isEmpty();
        assertThat(spoilt.err()).contains("Use --out FILE");
        for (String mistake : List.of("Address: Here\nPhnoe: Secret", "Name: Ann\nName: Secret", "Name: Ann\nSecret")) {
            Shell.Result refused = shell.run(fromFile + "--yes", contract, BACKER, Files.writeString(details, mistake));
            assertThat(refused.all()).contains("Line 2").doesNotContain("Secret");
        }
    }
}
