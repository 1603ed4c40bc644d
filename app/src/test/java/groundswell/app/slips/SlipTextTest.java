package groundswell.app.slips;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import groundswell.app.funding.CampaignId;
import groundswell.app.testing.SlipScene;
import groundswell.wallet.Address;
import groundswell.wallet.Refusal;
import groundswell.wallet.keys.Key;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.time.Instant;
import java.util.Base64;
import java.util.HexFormat;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SlipTextTest {
    private static final String SECRET = "0x" + "11".repeat(32);
    private static final Key KEY = Key.fromHex(SECRET);
    private static final SignedSlip SLIP = signed(
            "Zoë O’Neil",
            "Flat 2\r\n\r\n 12  Rue de l'Église ",
            "Besançon",
            "01234",
            "France",
            "zoe@example.org",
            "+33 1 23 45 67 89",
            "The 27\" print, please. Leave it with the neighbours at number 14 if nobody answers the door before noon.");

    @TempDir
    Path folder;

    @Test
    void isAPersonalSignatureOverTheTextAboveItsLastLine() throws Exception {
        String message = """
                Groundswell delivery slip, version 1
                Signing this moves no money.
                Chain: 84532
                Contract: 0x036CbD53842c5426634e7929541eC2318f3dCF7e
                Campaign: 1203
                Backer: 0x19E7E376E7C213B7E7e7e46cc70A5dD086DAff2A
                Made: 2026-03-01T12:00:00Z
                Name: "Zoë O'Neil"
                Address: "Flat 2"
                Address: "12 Rue de l'Église"
                City: "Besançon"
                Postcode: "01234"
                Country: "France"
                Email: "zoe@example.org"
                Phone: "+33 1 23 45 67 89"
                Note: "The 27'' print, please. Leave it with the neighbours at number 14 if nobody answers the door before noon."\
                """;
        // As bytes, since an argument's encoding depends on the locale.
        String bytes = "0x" + HexFormat.of().formatHex(message.getBytes(UTF_8));

        assertThat(SLIP.text())
                .isEqualTo(message + "\nSignature: \"" + cast("sign", "--private-key", SECRET, bytes) + "\"");
        assertThat(cast("verify", "--address", KEY.address().toString(), bytes, SLIP.signature()))
                .contains("succeeded");
        assertThat(SLIP.toString()).doesNotContain("Zoë", "01234");
    }

    @Test
    void survivesMailAndChat() {
        List<UnaryOperator<String>> journeys = List.of(
                text -> text.replace("\n", "\r\n"),
                text -> text.replace("\n", "\r"),
                text -> text.replace("\n", "  \n\n\t"),
                text -> text.replace("\n", " "),
                text -> text.replace(" ", "\u00A0"),
                text -> text.replace("'N", "’N").replace(": \"", ": “").replace("\"", "”"),
                text -> Normalizer.normalize(text, Normalizer.Form.NFD),
                text -> text.replace("example.org", "example.org<mailto:zoe@example.org>"),
                text -> "On Monday Zoë wrote: \"here it is\n" + quoted(quoted(text)) + "\n-- \nSent from my \"phone\"",
                text -> quoted(text.replaceAll("(.{1,30})(?: |\n|$)", "$1\n")),
                text -> quoted(text.replaceAll("(.{17})", "$1\n")),
                text -> text.replace("neighbours", "neigh\nbours").replace("door ", "door\n"));

        assertThat(journeys)
                .allSatisfy(journey -> assertThat(SlipParser.parse("mail", journey.apply(SLIP.text())))
                        .singleElement()
                        .satisfies(SlipTextTest::isTheSlip));
    }

    @Test
    void noDetailPosesAsAnotherOrAsASlip() {
        SignedSlip sly = signed(
                "Eve\"\nAddress: \"Elsewhere",
                "Phone: 1\u2028Campaign: 7\u202E",
                "",
                "",
                "",
                "",
                "",
                "” " + signed("Ann").text());

        for (String text :
                List.of(sly.text(), sly.text().replace("\n", " "), sly.text().replace(" ", "\n"))) {
            assertThat(SlipParser.parse("mail", text))
                    .singleElement()
                    .isInstanceOfSatisfying(
                            ReceivedSlip.Legible.class,
                            found -> assertThat(found.claim()).isEqualTo(sly.slip()));
        }
        assertThat(sly.slip().details().lines())
                .extracting(DeliveryDetails.Line::field)
                .containsExactly(DeliveryField.NAME, DeliveryField.ADDRESS, DeliveryField.NOTE);
    }

    @Test
    void eachBrokenSlipInATextIsNamedOnceAndSpoilsNoOther() {
        String text = SLIP.text();
        List<String> broken = List.of(
                text.substring(0, text.indexOf("Besan")),
                text.replace("Chain: 84532", "Chain: 99999999999999999999"),
                text.substring(text.indexOf("Chain")),
                text.replace("03-01", "02-31"),
                text.replace("City:", "Tier: \"2\"\nCity:"),
                text.replace("City:", "Name:"),
                text.substring(0, text.length() - 9));

        for (String damage : broken) {
            List<ReceivedSlip> found = SlipParser.parse("chat", text + "\n" + damage + "\n" + text);
            assertThat(found)
                    .hasSize(3)
                    .element(1)
                    .isEqualTo(new ReceivedSlip.Unreadable("chat, slip 2", SlipFault.UNREADABLE));
            isTheSlip(found.get(0));
            isTheSlip(found.get(2));
        }
        assertThat(SlipParser.parse("next", text.replace("version 1", "version 2")))
                .containsExactly(new ReceivedSlip.Unreadable("next", SlipFault.NEWER_VERSION));
    }

    @Test
    void aFolderIsReadInEveryEncodingAndWithItsSavedMails() throws IOException {
        Path good = Files.createDirectories(folder.resolve("good/deeper"));
        for (String charset : List.of("UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")) {
            Files.writeString(good.resolve(charset), SLIP.text(), Charset.forName(charset));
        }
        Files.writeString(good.resolve("marked"), "\uFEFF" + SLIP.text());
        Files.writeString(good.resolve(".DS_Store"), "hidden");
        String printable =
                SLIP.text().replace("ë", "=C3=AB").replace("É", "=C3=89").replace("ç", "=C3=\n=A7");
        String mail = """
                From: zoe@example.org
                MIME-Version: 1.0
                Content-Type: multipart/mixed;
                 boundary="=_a+"

                --=_a+
                Content-Type: text/plain; charset=utf-8
                Content-Transfer-Encoding: quoted-printable

                %s
                --=_a+
                Content-Type: text/html

                <p>Groundswell delivery slip, version 1<br>
                --=_a+
                Content-Type: application/octet-stream; name=slip.txt
                Content-Transfer-Encoding: base64

                %s
                --=_a+--
                """.formatted(
                printable, Base64.getMimeEncoder().encodeToString(SLIP.text().getBytes(UTF_8)));
        Files.writeString(good.resolve("mail.eml"), mail.replaceAll("\r?\n", "\r\n"));
        Files.writeString(good.resolve("mbox"), ("From - Sun Mar 01 12:00:00 2026\n" + mail + "\n").repeat(2));

        assertThat(SlipFiles.read(List.of(folder.resolve("good")))).hasSize(12).allSatisfy(SlipTextTest::isTheSlip);
        assertThat(SlipFiles.read(List.of(
                        Files.writeString(folder.resolve("a.pdf"), "%PDF-1.7"),
                        Files.writeString(folder.resolve("empty.txt"), ""),
                        folder.resolve("gone.txt"))))
                .extracting("source", "fault")
                .containsExactly(
                        tuple("a.pdf", SlipFault.NOT_TEXT),
                        tuple("empty.txt", SlipFault.NO_SLIP),
                        tuple("gone.txt", SlipFault.UNOPENED));
    }

    @Test
    void detailsMustSaySomethingAndStayShort() {
        assertThat(SlipScene.details(" \u200B").obstacle().map(Refusal::name)).contains("NoDetails");
        assertThat(SlipScene.details("🙂".repeat(100), "a\n".repeat(6)).obstacle())
                .isEmpty();
        assertThat(SlipScene.details("x".repeat(101)).obstacle().map(Refusal::name))
                .contains("TooLong");
        assertThat(SlipScene.details("", "a\n".repeat(7)).obstacle().map(Refusal::name))
                .contains("TooLong");
    }

    private static void isTheSlip(ReceivedSlip found) {
        assertThat(found).isInstanceOfSatisfying(ReceivedSlip.Legible.class, readable -> {
            assertThat(readable.readings()).contains(SLIP.slip());
            assertThat(readable.signature()).isEqualTo(SLIP.signature());
        });
    }

    private static String quoted(String text) {
        return text.replaceAll("(?m)^", "> ");
    }

    private static SignedSlip signed(String... values) {
        CampaignId campaign = new CampaignId(new Address("0x036CbD53842c5426634e7929541eC2318f3dCF7e"), 1203);
        return new Slip(
                        84532,
                        campaign,
                        KEY.address(),
                        Instant.parse("2026-03-01T12:00:00.5Z"),
                        SlipScene.details(values))
                .sign(KEY);
    }

    private static String cast(String... arguments) throws Exception {
        Path cast = Path.of(System.getProperty("groundswell.home"), "node_modules", ".groundswell", "cast");
        Process process = new ProcessBuilder(Stream.concat(Stream.of(cast.toString(), "wallet"), Stream.of(arguments))
                        .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }
}
