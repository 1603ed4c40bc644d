package groundswell.app.webpage;

import groundswell.app.cover.CoverPictures;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.FinePrint;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Proposal.Detail;
import groundswell.app.session.ShareLink;
import groundswell.app.web.Html;
import groundswell.app.web.WalletNetwork;
import groundswell.app.web.WebDocument;
import groundswell.app.words.Markdown;
import groundswell.app.words.Passage;
import groundswell.app.words.Times;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.wallet.Address;
import java.math.BigInteger;
import java.time.Instant;
import java.time.ZoneId;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a page shows before its script has run, and keeps if it never does. */
final class PageMarkup {
    private static final int LONGEST_SUMMARY = 200;

    private final PageContent content;
    private final Campaign campaign;
    private final WalletNetwork network;
    private final List<Passage> story;

    PageMarkup(PageContent content, WalletNetwork network) {
        this.content = content;
        this.campaign = content.campaign();
        this.network = network;
        this.story = Markdown.readWithTables(content.description().story());
    }

    /** How many parts can be left out: the story's passages, the tiers and stages that the script shows anyway, and the updates. */
    int parts() {
        return story.size() + 1 + content.updates().size();
    }

    Html head() {
        String summary = lead().orElseGet(() -> Words.text("web.summary", campaign.pledged(), campaign.goal()));
        return Html.of(WebDocument.template("campaign-head"), campaign.title(), summary, campaign.title(), summary);
    }

    /** Nothing for bytes that the app would not show either. */
    Html cover() {
        Cover cover = content.description().cover();
        return CoverPictures.pixels(cover)
                // A browser goes by the bytes, whichever kind of picture is named.
                .map(shown -> Html.of(
                        "<img class=\"cover\" alt=\"\" src=\"data:image/jpeg;base64,{}\">",
                        Base64.getEncoder().encodeToString(cover.bytes())))
                .orElse(Html.NONE);
    }

    /** With so many of its {@link #parts}. */
    Html body(int parts, Html cover, List<String> notices) {
        boolean hasRoom = parts > story.size();
        return Html.of(
                WebDocument.template("campaign"),
                WebDocument.brand(),
                network.name(),
                campaign.title(),
                Words.text("page.by", campaign.creator().brief()),
                lead().orElse(""),
                Html.all(notices.stream().map(notice -> Html.of("<p class=\"notice warning\">{}</p>", notice))),
                cover,
                Words.text("detail.funding"),
                figures(),
                hasRoom ? tiers() : Html.NONE,
                story(Math.min(parts, story.size())),
                hasRoom ? stages() : Html.NONE,
                updates(Math.max(0, parts - story.size() - 1)),
                facts(),
                new ShareLink(network.id(), Fund.Kind.CAMPAIGNS, campaign.fund().address(), campaign.number()),
                Words.text("web.openInApp"),
                Words.text("web.footer"),
                Words.text("app.unaudited"));
    }

    private Optional<String> lead() {
        return story.stream()
                .filter(passage -> passage.kind() == Passage.Kind.PARAGRAPH)
                .findFirst()
                .map(first -> first.spans().stream().map(Passage.Span::text).collect(Collectors.joining()))
                .map(text -> Untrusted.excerpt(text, LONGEST_SUMMARY));
    }

    private Html figures() {
        return Html.of(
                "<div><p class=\"figure\">{}</p><p class=\"muted\">{}</p></div><progress class=\"accent\" max=\"100\" value=\"{}\" aria-label=\"{}\"></progress><p class=\"muted\">{}</p><p class=\"small muted\">{}</p>",
                Words.amounts().brief(campaign.pledged()),
                Words.text("standing.goal", campaign.goal()),
                campaign.percentFunded().min(BigInteger.valueOf(100)),
                Words.text("web.progress"),
                Words.text("standing.backers", campaign.state().backers()),
                Words.text("web.static", moment(content.time())));
    }

    private Html tiers() {
        Html cards = Html.all(campaign.tiers().stream()
                .map(tier -> Html.of(
                        WebDocument.template("campaign-tier"),
                        Words.text("tierCard.price", tier.price()),
                        tier.title(),
                        tier.terms().description())));
        return campaign.tiers().isEmpty() ? Html.NONE : Html.of("<h2>{}</h2>{}", Words.text("tiers.title"), cards);
    }

    private Html stages() {
        Html lines = Html.all(campaign.schedule(content.time()).lines().stream()
                .map(line -> Html.of(
                        "<li class=\"neutral\"><strong>{}</strong><p dir=\"auto\">{}</p></li>",
                        line.plan().inWords(),
                        Untrusted.line(line.plan().promise()))));
        return campaign.hasStages()
                ? panel("stages.title", Html.of("<ol class=\"timeline\">{}</ol>", lines))
                : Html.NONE;
    }

    private Html story(int passages) {
        return story.isEmpty()
                ? Html.NONE
                : panel(
                        "page.story",
                        Html.of(
                                "<div class=\"prose stack\">{}</div>{}{}",
                                StoryMarkup.of(story.subList(0, passages)),
                                remark(passages < story.size(), "web.cut"),
                                remark(campaign.wasRevised(), "web.revised")));
    }

    private Html updates(int most) {
        Html shown = Html.all(content.updates().stream()
                .limit(most)
                .map(update -> Html.of(
                        "<article class=\"update\"><h3 class=\"small muted\">{}</h3><p class=\"lines\" dir=\"auto\">{}</p></article>",
                        Words.text("web.update", moment(update.time())),
                        update.text())));
        return content.updates().isEmpty()
                ? Html.NONE
                : panel(
                        "page.updates",
                        Html.of("{}{}", shown, remark(most < content.updates().size(), "web.cut")));
    }

    private Html facts() {
        Stream<Detail> finePrint = Stream.of(
                        FinePrint.terms(campaign),
                        FinePrint.of(campaign),
                        content.cautions().stream()
                                .filter(FinePrint.ofReward()::equals)
                                .toList())
                .flatMap(List::stream);
        Stream<Html> particulars = Stream.of(
                fact("detail.opens", Html.of("<span id=\"opens\">{}</span>", moment(campaign.start()))),
                fact("detail.deadline", Html.of("<span id=\"deadline\">{}</span>", moment(campaign.end()))),
                fact("page.creator", address(campaign.creator())),
                fact("detail.beneficiary", address(campaign.beneficiary())),
                fact("review.contract", address(campaign.fund().address())),
                campaign.fund().asset().isEth()
                        ? Html.NONE
                        : fact("web.token", address(campaign.fund().asset().token())),
                fact("page.number", Long.toString(campaign.number())));
        return panel(
                "page.facts",
                Html.of(
                        "<dl class=\"facts\">{}{}</dl>",
                        Html.all(finePrint.map(line -> Html.of("<dt>{}</dt><dd>{}</dd>", line.label(), line.value()))),
                        Html.all(particulars)));
    }

    private Html address(Address address) {
        return network.explorer()
                .map(explorer -> Html.of(
                        "<a href=\"{}/address/{}\" rel=\"noreferrer\" target=\"_blank\"><code>{}</code></a>",
                        explorer.toString().replaceAll("/+$", ""),
                        address,
                        address))
                .orElseGet(() -> Html.of("<code>{}</code>", address));
    }

    private static Html fact(String labelKey, Object value) {
        return Html.of("<dt>{}</dt><dd>{}</dd>", Words.text(labelKey), value);
    }

    private static Html panel(String titleKey, Html inside) {
        return Html.of("<section class=\"panel stack\"><h2>{}</h2>{}</section>", Words.text(titleKey), inside);
    }

    private static Html remark(boolean applies, String key) {
        return applies ? Html.of("<p class=\"small muted\">{}</p>", Words.text(key)) : Html.NONE;
    }

    /** Not in the creator's own zone, which a page should not give away. */
    private static String moment(Instant time) {
        return Times.moment(time, ZoneId.of("UTC"));
    }
}
