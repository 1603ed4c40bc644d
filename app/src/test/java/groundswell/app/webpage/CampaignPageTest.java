package groundswell.app.webpage;

import static groundswell.testing.Failures.assertRefused;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Updates;
import groundswell.app.session.Session;
import groundswell.app.session.ShareLink;
import groundswell.app.session.Target;
import groundswell.app.stages.PlannedStage;
import groundswell.app.store.DataFolder;
import groundswell.app.testing.Hostile;
import groundswell.app.testing.TestChain;
import groundswell.app.tiers.TierDraft;
import groundswell.contracts.Cover;
import groundswell.contracts.CrowdFund;
import groundswell.contracts.CrowdFundOptions;
import groundswell.testing.RawRpc;
import groundswell.wallet.Signer;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CampaignPageTest {
    private final TestChain chain = TestChain.shared();
    private final Signer creator = chain.account();

    @TempDir
    Path folder;

    private Session session;

    @BeforeEach
    void connect() {
        session = Session.open(
                new DataFolder(folder),
                new Target.Url(Endpoint.parse(chain.devnet().url())));
    }

    @AfterEach
    void disconnect() {
        session.close();
    }

    @Test
    void theLargestCampaignFitsInTheBudgetAndSaysWhatWasLeftOut() throws IOException {
        // An ampersand takes five bytes in a page.
        String text = "&".repeat(CrowdFund.MAX_TEXT_BYTES);
        List<TierDraft> tiers = Collections.nCopies(
                CrowdFundOptions.MAX_TIERS,
                new TierDraft(
                        "&".repeat(CrowdFundOptions.MAX_TIER_TITLE_BYTES),
                        Asset.ETH.of("1"),
                        OptionalLong.empty(),
                        "&".repeat(CrowdFundOptions.MAX_TIER_DESCRIPTION_BYTES),
                        Optional.empty()));
        List<PlannedStage> stages = IntStream.range(0, CrowdFundOptions.MAX_STAGES)
                .mapToObj(place -> new PlannedStage(
                        place == 0 ? 101 - CrowdFundOptions.MAX_STAGES : 1,
                        Duration.ofDays(place),
                        "&".repeat(CrowdFundOptions.MAX_COMMITMENT_BYTES)))
                .toList();
        Campaign campaign = launch(draft(text, Cover.NONE).with(new DraftOptions(true, stages, tiers)));
        chain.sign(creator, new Updates(chain.chain()).post(campaign, text));

        Path file = export(campaign);

        assertThat(Files.size(file)).isBetween(140_000L, 150_000L);
        assertThat(Files.readString(file)).contains("<p class=\"small muted\">The rest is in Groundswell.</p>");
    }

    @Test
    void itHasTagsForLinkPreviewsItsCoverAndALinkBackToTheApp() throws IOException {
        Cover cover = Hostile.progressiveJpeg(0);
        Campaign campaign = launch(draft(
                "# Why\n\nThirty potters share *one* kiln.\n\n3. Bricks\n4. A door\n   - Hinges\n\n- Clay", cover));

        assertThat(Files.readString(export(campaign)))
                .contains(
                        "<meta property=\"og:title\" content=\"A kiln\">",
                        "<meta property=\"og:description\" content=\"Thirty potters share one kiln.\">",
                        Base64.getEncoder().encodeToString(cover.bytes()),
                        "href=\"" + ShareLink.to(session, campaign.fund(), 1) + "\"")
                .satisfies(
                        page -> assertThat(page.replaceAll("</?p( dir=\"auto\")?>", ""))
                                .contains(
                                        "<ol start=\"3\"><li>Bricks</li><li>A door<ul><li>Hinges</li></ul></li></ol><ul><li>Clay</li></ul>"));
    }

    @Test
    void aPolicyNamesEachUrlWithoutLettingItAddARule() {
        PublicNodes nodes = new PublicNodes(List.of(PublicNodes.parse("https://node.example/a;script-src,b?key=1")));

        assertThat(nodes.sources()).containsExactly("https://node.example/a%3Bscript-src%2Cb");
        assertThat(nodes.warnings())
                .singleElement()
                .asString()
                .contains("anyone can use that key")
                .doesNotContain("key=1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "wss://node.example",
                "https://me:secret@node.example",
                "https://*.example",
                "https://[::1]/",
                "node.example",
                "https://a.example/ b"
            })
    void aUrlThatAPageCannotUseIsRefusedUnrepeated(String typed) {
        assertRefused("BadUrl", () -> PublicNodes.parse(typed)).doesNotContain("secret");
    }

    @Test
    void aPagesAddressIsKeptForItsOwnCampaignUntilItIsForgotten() throws IOException {
        Campaign campaign = launch(draft("", Cover.NONE));
        Campaign other = chain.launch(campaign.fund(), creator, "1");

        new PageAddresses(session).set(campaign, Optional.of(PageAddresses.parse(" Kiln.example/back ")));

        PageAddresses addresses = new PageAddresses(session);
        assertThat(addresses.linkTo(campaign)).isEqualTo("https://kiln.example/back");
        assertThat(addresses.linkTo(other)).startsWith("groundswell://");
        assertThat(Files.readString(session.folder().pages())).containsIgnoringWhitespaces("\"format\": 1");
        addresses.set(campaign, Optional.empty());
        assertThat(addresses.linkTo(campaign)).startsWith("groundswell://");
        Stream.of("javascript:alert(1)", "file:///index.html", "index", "https://bank.example@evil.example")
                .forEach(typed -> assertRefused("BadUrl", () -> PageAddresses.parse(typed)));
    }

    @Test
    void aPreviewOnlyReadsAndHasNoSampleWalletOffTheDevnet() {
        Map<String, UnaryOperator<JsonNode>> routes = new PreviewRoutes(session, chain.fund(Asset.ETH)).all();
        Function<String, JsonNode> ask = method ->
                routes.get("/rpc").apply(RawRpc.JSON.createObjectNode().put("method", method));

        assertThat(routes).containsOnlyKeys("/rpc");
        assertThat(ask.apply("eth_chainId").path("result").asText()).isEqualTo("0x7a69");
        Stream.of("evm_mine", "eth_accounts", "eth_sendRawTransaction", "anvil_nodeInfo")
                .forEach(method ->
                        assertThat(ask.apply(method).at("/error/code").asInt()).isEqualTo(4200));
    }

    private Draft draft(String story, Cover cover) {
        return new Draft(
                "A kiln",
                story,
                cover,
                Asset.ETH.of("5"),
                Optional.empty(),
                chain.inDays(7),
                Optional.empty(),
                false,
                false);
    }

    private Campaign launch(Draft draft) {
        return chain.launch(chain.newestFund(Asset.ETH.of("0.01")), creator, draft);
    }

    private Path export(Campaign campaign) {
        Path file = folder.resolve("index.html");
        CampaignPage.read(session, campaign).save(file, PublicNodes.usual(session));
        return file;
    }
}
