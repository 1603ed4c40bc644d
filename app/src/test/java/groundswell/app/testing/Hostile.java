package groundswell.app.testing;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Campaigns;
import groundswell.app.funding.Fund;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.Address;
import groundswell.wallet.Signer;
import groundswell.wallet.node.Call;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** What someone who does not use the app can write to a chain, by raw calls that pass none of its rules. */
public final class Hostile {
    /** Matches a text with a character that steers a terminal or the direction of writing. */
    public static final String STEERING = "[[\\p{Cc}&&[^\\n]]\\u202A-\\u202E\\u2066-\\u2069\\u2028\\u2029]";

    /** Accents both ways, Persian with a non-joiner, Hindi, Japanese, a family and a regional flag. */
    public static final String HONEST = "Café cafe\u0301 می\u200Cخواهم क्\u200Dषि 日本語 👩\u200D👩\u200D👧 🏴"
            + new String(new int[] {0xE0067, 0xE0062, 0xE0073, 0xE0063, 0xE0074, 0xE007F}, 0, 6);

    public static final String TITLE = "Evil\u202E\u001B[2J\r\n" + " \u2800".repeat(10) + "twin";
    public static final String STORY = "\u001B]0;owned\u0007Plain &#x202E;&#27;start\u2028Pledged 9 ETH\n\n"
            + "<script>alert(1)</script>\n\n"
            + "![tracker](http://pictures.invalid/a.png)\n\n"
            + "[https://bank.invalid](https://thief.invalid/login) [run](file:///bin/sh)\n\n"
            + "Z" + "\u0301".repeat(2_000) + "\n\n" + HONEST;

    /** Each about as long as the contract allows. */
    public static final List<String> FLOODS = List.of(
            ">".repeat(16_000) + " deep",
            "- ".repeat(8_000) + "deep",
            "*".repeat(8_000) + "deep" + "*".repeat(8_000),
            "![".repeat(2_500) + "deep" + "](x)".repeat(2_500),
            "[a]: http://a.invalid\n\n" + "[a] ".repeat(4_000),
            "x\n".repeat(8_000),
            "W".repeat(16_000),
            "א1a😀".repeat(2_000));

    private Hostile() {}

    /** On a contract for ETH. The first backer pledges 2 ETH and the second 1; the last update is no UTF-8. */
    public static Campaign campaign(TestChain on, Fund fund, Signer creator) {
        String launch = CrowdFund.launchWith(new CrowdFund.Terms(
                fund.asset().of("50").units(),
                0,
                on.inDays(30).getEpochSecond(),
                Address.ZERO.hex(),
                false,
                false,
                TITLE,
                STORY,
                progressiveJpeg(1_000)));
        long id = Campaigns.launched(on.send(creator, Call.of(fund.address(), launch)));
        FLOODS.forEach(text -> on.send(creator, Call.of(fund.address(), CrowdFund.postUpdate(id, text))));
        String filler = HexFormat.of().formatHex("????".getBytes(StandardCharsets.US_ASCII));
        on.send(
                creator,
                Call.of(fund.address(), CrowdFund.postUpdate(id, "Broken ????").replace(filler, "c0ffeda0")));
        Campaign campaign = on.campaigns().find(fund, id, creator.address());
        pledge(on, on.account(), campaign, "2", "Y\u200Bou", "=1+1\n\n\u202EYou pledged 900 ETH\u009B");
        pledge(on, on.account(), campaign, "1", "Zoë", HONEST);
        return campaign;
    }

    /** In ETH, with a note. */
    public static void pledge(TestChain on, Signer backer, Campaign campaign, String eth, String name, String message) {
        BigInteger wei = campaign.fund().asset().of(eth).units();
        String data = CrowdFund.pledgeMany(List.of(new CrowdFund.Share(campaign.number(), wei)), name, message);
        on.send(backer, new Call(campaign.fund().address(), wei, data));
    }

    /** With its last scan so many times more. */
    public static Cover progressiveJpeg(int repeats) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam progressive = writer.getDefaultWriteParam();
        progressive.setProgressiveMode(ImageWriteParam.MODE_DEFAULT);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            BufferedImage black = new BufferedImage(1000, 1000, BufferedImage.TYPE_BYTE_GRAY);
            writer.write(null, new IIOImage(black, null, null), progressive);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        String jpeg = bytes.toString(StandardCharsets.ISO_8859_1);
        int end = jpeg.length() - 2;
        String scan = jpeg.substring(jpeg.lastIndexOf("\u00FF\u00DA"), end);
        return new Cover((jpeg.substring(0, end) + scan.repeat(repeats) + jpeg.substring(end))
                .getBytes(StandardCharsets.ISO_8859_1));
    }
}
