package groundswell.app.session;

import groundswell.app.devnet.Devnet;
import groundswell.app.funding.Fund;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names a campaign or a round on any chain. It has no room for a URL, so it cannot point the app at a node. */
public record ShareLink(long chainId, Fund.Kind kind, Address contract, long number) {
    private static final String SCHEME = "groundswell://";

    // A link may come in a sentence, and so be followed by its punctuation.
    private static final Pattern SHAPE = Pattern.compile(
            SCHEME
                    + "(campaign|round)/([1-9]\\d{0,17})/(0x\\p{XDigit}{40})/([1-9]\\d{0,17})(?=/?[.,;:!)>\"”]*(?:\\s|$))",
            Pattern.CASE_INSENSITIVE);

    /** Whether the text is meant as a link, even a broken one. */
    public static boolean isIn(String text) {
        return text.toLowerCase(Locale.ROOT).contains(SCHEME);
    }

    /** The first link in a text. A refusal never repeats the text. */
    public static ShareLink parse(String text) {
        Matcher link = SHAPE.matcher(text);
        if (!link.find()) {
            throw Words.refusal("BadLink");
        }
        return new ShareLink(
                Long.parseLong(link.group(2)),
                link.group(1).equalsIgnoreCase("round") ? Fund.Kind.ROUNDS : Fund.Kind.CAMPAIGNS,
                Address.parse(link.group(3)),
                Long.parseLong(link.group(4)));
    }

    public static ShareLink to(Session session, Fund fund, long number) {
        return new ShareLink(session.chainId(), fund.kind(), fund.address(), number);
    }

    public boolean isOn(Session session) {
        return chainId == session.chainId();
    }

    /** False for a bare URL, whose chain is not known without asking it. */
    public boolean isOn(Target target) {
        return target instanceof Network network
                ? network.chainId() == chainId
                : target instanceof Target.Embedded && chainId == Devnet.CHAIN_ID;
    }

    @Override
    public String toString() {
        return SCHEME + (kind == Fund.Kind.ROUNDS ? "round" : "campaign") + "/" + chainId + "/" + contract + "/"
                + number;
    }
}
