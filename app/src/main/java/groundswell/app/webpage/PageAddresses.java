package groundswell.app.webpage;

import groundswell.app.funding.Campaign;
import groundswell.app.session.Session;
import groundswell.app.session.ShareLink;
import groundswell.app.store.JsonFile;
import groundswell.app.words.WebLink;
import groundswell.app.words.Words;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Where the user has put the web pages of campaigns. */
public final class PageAddresses {
    private record Stored(Map<String, String> addresses) {}

    private final JsonFile<Stored> file;
    private final Path lock;
    private final Session session;

    public PageAddresses(Session session) {
        this.file = new JsonFile<>(session.folder().pages(), Stored.class, 1);
        this.lock = session.folder().root().resolve("pages.lock");
        this.session = session;
    }

    /** People leave out the scheme, and a page that handles money should have the secure one. */
    public static WebLink parse(String typed) {
        String text = typed.strip();
        return WebLink.parse(text.contains("://") ? text : "https://" + text)
                .filter(link -> link.host().contains(".") || link.host().equals("localhost"))
                .orElseThrow(() -> Words.refusal("BadUrl.page"));
    }

    public Optional<WebLink> of(Campaign campaign) {
        return Optional.ofNullable(read().get(key(campaign))).flatMap(WebLink::parse);
    }

    /** The link to share: the web page's address, or else the one that opens the app. */
    public String linkTo(Campaign campaign) {
        return of(campaign)
                .map(page -> page.address().toString())
                .orElseGet(() -> ShareLink.to(session, campaign.fund(), campaign.number())
                        .toString());
    }

    public void set(Campaign campaign, Optional<WebLink> address) {
        file.update(lock, () -> {
            Map<String, String> all = new TreeMap<>(read());
            all.remove(key(campaign));
            address.ifPresent(link -> all.put(key(campaign), link.address().toString()));
            return new Stored(all);
        });
    }

    private Map<String, String> read() {
        return file.read().map(Stored::addresses).orElse(Map.of());
    }

    /** The time tells it from the campaign that has its number after a devnet is reset. */
    private String key(Campaign campaign) {
        return String.join(
                "/",
                session.chainKey(),
                campaign.fund().address().hex(),
                Long.toString(campaign.number()),
                Long.toString(campaign.state().launchedAt()));
    }
}
