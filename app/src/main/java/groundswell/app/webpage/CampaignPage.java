package groundswell.app.webpage;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal.Detail;
import groundswell.app.session.Session;
import groundswell.app.store.ChosenFiles;
import groundswell.app.web.Html;
import groundswell.app.web.WalletNetwork;
import groundswell.app.web.WebDocument;
import groundswell.app.words.Words;
import groundswell.wallet.Refusal;
import java.net.URI;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.web3j.utils.Numeric;

/** One campaign, read and ready to be written as a web page. */
public final class CampaignPage {
    /** Without the cover. */
    static final int MOST_BYTES = 150_000;

    private final Session session;
    private final PageContent content;
    private final PageMarkup markup;

    private CampaignPage(Session session, PageContent content) {
        this.session = session;
        this.content = content;
        this.markup = new PageMarkup(content, session.publicNetwork());
    }

    public static Optional<Refusal> obstacle(Campaign campaign) {
        return campaign.fund().isClassic() ? Optional.of(Words.refusal("NotOnClassic.page")) : Optional.empty();
    }

    /** Blocks. */
    public static CampaignPage read(Session session, Campaign campaign) {
        return new CampaignPage(session, PageContent.read(session, campaign));
    }

    /** Gives the size of the file. */
    public int save(Path file, PublicNodes nodes) {
        WalletNetwork known = session.publicNetwork();
        List<String> urls = nodes.urls().stream().map(URI::toString).toList();
        ObjectNode config = config(new WalletNetwork(known.id(), known.name(), urls, known.explorer()), urls);
        byte[] page =
                document("page", nodes.sources(), config, content.warnings()).bytes();
        ChosenFiles.writeForAll(file, page);
        return page.length;
    }

    public static String savedInWords(Path file, int bytes) {
        return Words.text("publish.saved", file.toString(), Math.round(bytes / 1000.0));
    }

    /** Serves it to one tab on this computer, until the next preview or the session's end. Gives the address for that tab. */
    public URI preview() {
        WebDocument page = document(
                "preview",
                List.of("'self'"),
                config(session.walletNetwork(), List.of("/rpc")),
                Stream.concat(Stream.of(Words.text("web.preview")), content.warnings().stream())
                        .toList());
        return session.servePreview(
                page, new PreviewRoutes(session, content.campaign().fund()).all());
    }

    /** With as many parts as fit. */
    private WebDocument document(String script, List<String> sources, ObjectNode config, List<String> notices) {
        BiFunction<Integer, Html, WebDocument> with = (parts, cover) ->
                new WebDocument(script, "page", sources, markup.head(), markup.body(parts, cover, notices), config);
        int fitting = 0;
        int tooMany = markup.parts() + 1;
        for (int tried = markup.parts(); tried > fitting; tried = (fitting + tooMany) / 2) {
            if (with.apply(tried, Html.NONE).bytes().length <= MOST_BYTES) {
                fitting = tried;
            } else {
                tooMany = tried;
            }
        }
        return with.apply(fitting, markup.cover());
    }

    /** {@code config.ts} describes it. */
    private ObjectNode config(WalletNetwork network, List<String> nodes) {
        Campaign campaign = content.campaign();
        Fund fund = campaign.fund();
        ObjectNode json = JsonNodeFactory.instance
                .objectNode()
                .put("isDevnet", session.devnet().isPresent())
                .put("contract", fund.address().toString())
                .put("version", fund.version())
                .put("number", campaign.number())
                .put("title", campaign.title())
                .put("token", fund.asset().isEth() ? null : fund.asset().token().toString())
                .put("symbol", fund.asset().symbol())
                .put("decimals", fund.asset().decimals())
                .put("step", fund.step().units().toString())
                .put("largest", fund.max().units().toString())
                .put("promise", FinePrint.promise(campaign))
                .put("snapshot", Base64.getEncoder().encodeToString(Numeric.hexStringToByteArray(content.snapshot())))
                .put("exportedAt", content.time().getEpochSecond())
                .putNull("permit");
        json.set("network", network.json());
        nodes.forEach(json.putArray("nodes")::add);
        content.cautions().stream().map(Detail::value).forEach(json.putArray("cautions")::add);
        content.permit()
                .ifPresent(domain ->
                        json.putObject("permit").put("name", domain.name()).put("version", domain.version()));
        ArrayNode faucets = json.putArray("faucets");
        session.network().stream()
                .flatMap(remote -> remote.faucets().stream())
                .forEach(faucet -> faucets.addObject()
                        .put("title", faucet.title())
                        .put("url", faucet.url().toString()));
        return json;
    }
}
