package groundswell.app.cli.campaign;

import com.fasterxml.jackson.databind.node.ObjectNode;
import groundswell.app.cli.support.Invocation;
import groundswell.app.cli.support.Output;
import groundswell.app.cli.support.TextTable;
import groundswell.app.cli.support.Usage;
import groundswell.app.funding.Campaign;
import groundswell.app.session.Session;
import groundswell.app.webpage.CampaignPage;
import groundswell.app.webpage.PageAddresses;
import groundswell.app.webpage.PublicNodes;
import groundswell.app.words.WebLink;
import groundswell.app.words.Words;
import groundswell.wallet.Address;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Writes a campaign as a web page, notes where that is hosted, or previews it. */
@Command(name = "page", sortOptions = false, sortSynopsis = false)
final class PageCommand implements Runnable {
    private static final String NONE = "none";

    private final Invocation invocation;

    @Parameters(paramLabel = "ID", descriptionKey = "help.campaignId")
    long id;

    @Option(names = "--out", paramLabel = "FILE", descriptionKey = "help.campaign.page.out")
    Optional<Path> out = Optional.empty();

    @Option(names = "--public-rpc", paramLabel = "URL", descriptionKey = "help.campaign.page.publicRpc")
    List<String> publicRpc = new ArrayList<>();

    @Option(names = "--address", paramLabel = "URL", descriptionKey = "help.campaign.page.address")
    Optional<String> address = Optional.empty();

    @Option(names = "--preview", descriptionKey = "help.campaign.page.preview")
    boolean preview;

    PageCommand(Invocation invocation) {
        this.invocation = invocation;
    }

    @Override
    public void run() {
        if (out.isEmpty() && (!publicRpc.isEmpty() || (address.isEmpty() && !preview))) {
            throw Words.refusal("Usage.page");
        }
        List<URI> urls = Usage.naming(
                "--public-rpc", () -> publicRpc.stream().map(PublicNodes::parse).toList());
        Optional<WebLink> hosted = Usage.naming(
                "--address", () -> address.filter(typed -> !typed.equals(NONE)).map(PageAddresses::parse));
        Session session = invocation.session();
        Campaign campaign = invocation.campaign(id, Address.ZERO);
        PublicNodes nodes = Usage.naming("--public-rpc", () -> PublicNodes.named(session, urls));
        CampaignPage page = CampaignPage.read(session, campaign);
        invocation.change(Words.text("cli.would.page"), () -> {
            ObjectNode json = Output.object();
            List<String> text = new ArrayList<>();
            out.ifPresent(file -> {
                int bytes = page.save(file, nodes);
                nodes.warnings().forEach(warning -> invocation.output().note(Words.text("cli.warning", warning)));
                json.put("file", file.toAbsolutePath().toString()).put("bytes", bytes);
                text.add(CampaignPage.savedInWords(file, bytes));
                text.add(TextTable.wrap(Words.text("publish.hosting"), ""));
            });
            PageAddresses addresses = new PageAddresses(session);
            if (address.isPresent()) {
                addresses.set(campaign, hosted);
            }
            String link = addresses.linkTo(campaign);
            text.add(Words.text("cli.page.link", link));
            invocation.result(json.put("link", link), () -> String.join("\n", text));
            if (preview) {
                invocation.browse(page.preview());
                invocation.prompts().awaitEnd(Words.text("cli.page.previewing"));
            }
        });
    }
}
