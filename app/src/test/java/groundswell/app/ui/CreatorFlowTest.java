package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.awaitility.Awaitility.await;

import groundswell.app.cover.CoverPictures;
import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.funding.DraftOptions;
import groundswell.app.funding.Fund;
import groundswell.app.funding.Funds;
import groundswell.app.funding.LaunchSize;
import groundswell.app.funding.ProjectDraft;
import groundswell.app.funding.RoundDraft;
import groundswell.app.session.Networks;
import groundswell.app.store.Drafts;
import groundswell.app.testing.Hostile;
import groundswell.app.testing.TestRound;
import groundswell.app.words.Words;
import groundswell.contracts.Cover;
import groundswell.contracts.Formula;
import groundswell.contracts.Matching;
import groundswell.testing.FaultyNode;
import groundswell.wallet.money.Amount;
import groundswell.wallet.money.Asset;
import groundswell.wallet.node.Endpoint;
import java.awt.image.BufferedImage;
import java.net.URI;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class CreatorFlowTest extends WindowTest {
    private static final String STORY =
            "# Why\n\nWe **fire** clay. " + Hostile.HONEST + "\n\n" + "More. ".repeat(500) + "End.";

    @Test
    void aDraftSurvivesARestartAndIsLaunchedUpdatedAndExported() throws Exception {
        picked = folder.resolve("cover.png");
        ImageIO.write(new BufferedImage(1200, 900, BufferedImage.TYPE_INT_RGB), "png", picked.toFile());
        Cover cover = CoverPictures.fromFile(picked);
        open();
        person.click("#list-launch");
        person.type("#form-title", "Oops");
        person.click("#draft-discard");
        person.click("#draft-keep");
        person.sees("#preview-title", "Oops");
        person.click("#draft-discard");
        person.click("#draft-confirm");
        person.sees("#form-obstacle", "Give it a title");
        await().until(() -> draft().isEmpty());

        person.type("#form-title", "A kiln");
        person.paste("#form-story", "é".repeat(9_000));
        person.sees("#form-story-size", "17.6 of 16 KB");
        person.sees("#form-obstacle", "The story is too long");
        person.paste("#form-story", STORY);
        person.sees("#preview-story", "We fire clay. " + Hostile.HONEST);
        person.click("#cover-choose");
        person.sees("cover.png, compressed");
        person.click("#launch-keep");
        person.sees("#preview-terms", "keeps whatever is pledged");
        person.click("60 days");
        String deadline = person.textOf("#form-deadline-remark");
        person.type("#launch-goal", "1000");
        person.sees("#preview", "Goal: 1,000 USDC");
        closeWindow();
        assertThat(new Drafts(data(), "chain-1").read()).isEmpty();

        open();
        person.click("#list-launch");
        person.sees("#draft-remark", "as you left it");
        assertThat(person.textOf("#form-deadline-remark")).isEqualTo(deadline);
        Fund newest = chain.devnet().fund(Fund.Kind.CAMPAIGNS);
        Amount quoted = LaunchSize.of(newest, CREATOR.address(), "A kiln", STORY, cover)
                .with(new DraftOptions(true, List.of(), List.of()))
                .likelyFee(chain.chain());
        person.sees("#launch-cost", Words.amounts().roughly(quoted));
        Amount before = chain.balance(Asset.ETH, CREATOR.address());
        person.click("#launch-review");
        person.sign();
        person.sees("#story", "We fire clay. " + Hostile.HONEST);
        Campaign campaign = chain.campaigns().find(newest, 1, CREATOR.address());
        assertThat(before.minusOrZero(chain.balance(Asset.ETH, CREATOR.address()))
                        .wholeTokens())
                .isCloseTo(quoted.wholeTokens(), withinPercentage(20));
        assertThat(campaign.goal()).isEqualTo(usdc("1000"));
        assertThat(campaign.state().keepWhatYouRaise()).isTrue();
        assertThat(session.index().description(campaign).story()).isEqualTo(STORY);
        assertThat(session.index().description(campaign).cover()).isEqualTo(cover);
        await().until(() -> draft().isEmpty());

        person.click("#update-write");
        person.type("#update-text", "It is *lit*");
        person.sees("#text-preview", "It is lit");
        person.click("#common-review");
        person.click("#review-cancel");
        person.click("#update-write");
        person.click("#common-review");
        person.sign();
        person.click("Updates (1)");
        person.sees("#updates", "It is lit");

        chain.pledge(BACKER, campaign, "405");
        chain.devnet().skipTo(campaign.end().minus(Duration.ofDays(10)));
        person.sees("#pace", "Still to raise\n595 USDC\nPace needed\n60 USDC a day\nPace so far\n8.0");
        person.sees("#backers", "405 USDC");
        picked = folder.resolve("backers.csv");
        person.click("#backers-export");
        person.sees("1 backer saved in backers.csv");
        assertThat(Files.readString(picked)).contains(BACKER.address() + ",405,USDC,false,");
        chain.devnet().skipTo(campaign.end().minus(Duration.ofMinutes(330)));
        person.sees("#pace", "All of it in 5 hours");
        person.actAs(BACKER.name());
        person.noLongerSees("#update-write");
    }

    @Test
    void hostileTextIsShownAsTextAndALinkAsksFirst() throws Exception {
        Hostile.campaign(chain, Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH), chain.account());
        open();
        person.click("Evil[2J twin");
        person.sees("#story", Hostile.HONEST);
        assertThat(person.textOf("#story"))
                .contains(
                        "Plain start",
                        "<script>alert(1)</script>",
                        "Picture: tracker (pictures.invalid/a.png)",
                        "https://bank.invalid (thief.invalid/login) run (file:///bin/sh)")
                .doesNotContain("\u0301".repeat(9));
        assertThat(person.canClick("file:///bin/sh")).isFalse();

        person.click("thief.invalid/login");
        person.sees("#link-question", "https://thief.invalid/login");
        assertThat(person.hasFocusOn("#link-stay")).isTrue();
        person.press(KeyCode.ESCAPE);
        person.noLongerSees("#link-question");
        assertThat(browsed).isEmpty();
        person.press(KeyCode.SPACE);
        person.click("#link-open");
        await().until(() -> !browsed.isEmpty());
        assertThat(browsed).containsExactly(URI.create("https://thief.invalid/login"));

        person.sees("#updates", "Broken \uFFFD");
        person.click("Read on");
        person.click("Show more");
        person.sees("#updates", "Update 1 ");
        person.sees("#backers", "2 ETH\n“=1+1 You pledged 900 ETH”, signed with a name that could mislead");
        person.sees("#activity", "“" + Hostile.HONEST + "”, signed Zoë");
        for (String part : List.of("#title", "#story", "#updates", "#backers", "#activity")) {
            assertThat(person.textOf(part)).doesNotContainPattern(Hostile.STEERING);
        }
        person.type("#page-amount", "12");
        person.click("#page-pledge");
        person.sees("Pledge 12 ETH to “Evil[2J twin”");
        person.sign();
        person.sees("#raised", "15 ETH");
    }

    @Test
    void aRoundShowsMarkdownAndAGiftTakesNobodysFocus() throws Exception {
        TestRound round = TestRound.create(
                chain,
                session.contracts().usual(Fund.Kind.ROUNDS),
                new RoundDraft(
                        Hostile.TITLE,
                        Hostile.STORY,
                        Hostile.progressiveJpeg(1_000),
                        Optional.empty(),
                        chain.inDays(30),
                        Formula.STANDARD,
                        Matching.NO_CAP,
                        usdc("0"),
                        List.of()));
        round.apply(round.organiser(), new ProjectDraft("Bench\u202E", Hostile.STORY, Cover.NONE, Optional.empty()));
        open();
        person.click("#go-rounds");
        person.click("Evil[2J twin");
        person.focus("#choose-1");

        round.donors(1, "7");
        round.project();
        person.sees("#project-1", "7 USDC from 1 donor");
        person.sees("#project-2", "A bench");
        assertThat(person.hasFocusOn("#choose-1")).isTrue();

        person.click("Bench");
        person.click("thief.invalid/login");
        person.click("#link-stay");
        person.sees("#project-story", "Plain start");
        person.click("#common-close");
        person.click("About");
        person.sees("#story", "Picture: tracker (pictures.invalid/a.png)");
        assertThat(browsed).isEmpty();
    }

    @Test
    void aPartialHistoryIsNotExportedAndADamagedDraftIsLeftAlone() throws Exception {
        Fund eth = Funds.common(Fund.Kind.CAMPAIGNS, Asset.ETH);
        chain.backer(chain.launch(eth, CREATOR, Draft.plain("A mural", Asset.ETH.of("5"), chain.inDays(3))), "2");
        Files.writeString(data().drafts(), "{\"format\":1,\"campai");
        picked = folder.resolve("backers.csv");
        try (FaultyNode pruned = chain.proxy()) {
            pruned.on("eth_getLogs", request -> request.result(List.of()));
            open(new Networks(data()).add("Mine", List.of(Endpoint.parse(pruned.url())), Optional.empty()), false);
            person.click("A mural");
            person.sees("#backers", "does not have all of this history");
            person.click("#backers-export");
            person.sees("#problem", "could leave people out");
            person.click("#common-close");

            person.click("#go-campaigns");
            person.click("#list-launch");
            person.type("#form-title", "New");
            person.sees("#draft-remark", "Your draft is not being saved");
            closeWindow();
        }
        assertThat(picked).doesNotExist();
        assertThat(data().drafts()).hasContent("{\"format\":1,\"campai");
    }

    private Optional<Drafts.Form> draft() {
        return new Drafts(data(), "devnet").read();
    }
}
