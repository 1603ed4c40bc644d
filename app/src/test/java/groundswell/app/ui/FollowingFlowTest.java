package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;

import groundswell.app.funding.Updates;
import groundswell.app.store.MutedFile;
import groundswell.app.testing.Staged;
import groundswell.wallet.Signer;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

/** What keeps a backer informed: comments, revisions, the creator's record, and warnings. */
class FollowingFlowTest extends WindowTest {
    @Test
    void aCreatorCorrectsTheStoryAndABackerReadsBothVersionsCommentsAndMutes() throws Exception {
        Signer loud = chain.account(usdc("100"));
        Staged mural = Staged.pledged(chain, newestFund(), CREATOR, BACKER, loud);
        Updates updates = new Updates(chain.chain());
        chain.sign(CREATOR, updates.comment(mural.as(CREATOR), "Ask me anything"));
        for (int i = 1; i <= 5; i++) {
            chain.sign(loud, updates.comment(mural.as(loud), "Buy my coin " + i));
        }
        open();
        person.click("A mural");
        person.sees("#story", "blew");
        assertThat(person.canSee("#versions-open")).isFalse();

        person.click("#revise-open");
        person.sees("#revise-obstacle", "Nothing has changed");
        person.paste("#form-story", "It will be blue.");
        person.click("#common-review");
        person.sign();
        person.sees("#story", "blue");

        person.actAs(BACKER.name());
        person.noLongerSees("#revise-open");
        person.click("#versions-open");
        person.sees("#versions", "blew");
        person.press(KeyCode.ESCAPE);

        person.sees("#comments", "Pledged 40 USDC");
        assertThat(person.textOf("#comments")).contains("Buy my coin 5").doesNotContain("Ask me anything");
        person.click("#comment-mute-" + loud.address().hex());
        person.sees("#comments", "Ask me anything");
        assertThat(person.textOf("#comments")).doesNotContain("Buy my coin");
        assertThat(new MutedFile(data()).read()).containsExactly(loud.address());

        person.click("#comment-write");
        person.paste("#comment-text", "語".repeat(342));
        person.sees("this one takes 1,026");
        person.paste("#comment-text", "Which blue?");
        person.click("#common-review");
        person.sign();
        person.sees("#comments", "Which blue?");
        person.click("#comment-unmute-" + loud.address().hex());
        person.sees("#comments", "Buy my coin 5");
    }

    @Test
    void aBackerWhoOpensTheWindowDaysBeforeAStageIsWarnedAndSeesWhoLeft() throws Exception {
        Staged mural = Staged.pledged(chain, newestFund(), CREATOR, BACKER, chain.account(usdc("100")));
        mural.skipToDay(26);
        mural.claim();
        mural.leave(mural.forty());
        open();
        person.actAs(BACKER.name());
        String warning = "Stage 2 opens in 3 days. Until then you can leave with 42 USDC.";

        person.sees("#go-news-count", "1");
        person.click("#go-news");
        person.sees("#news", warning);
        person.press(KeyCode.ESCAPE);
        person.click("#go-money");
        person.sees("#money-warnings", warning);
        person.sees("#total-held", "42 USDC");
        person.sees("#total-settled", "18 USDC");

        person.click("#holding-pledged-1");
        person.sees("#record", "1 of 3");
        person.click("#byline");
        person.sees("#record-sheet", "28% (28 USDC)");
    }
}
