package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import groundswell.app.index.Activity;
import groundswell.contracts.CrowdFund;
import groundswell.wallet.node.Call;
import java.nio.file.Files;
import java.time.Duration;
import java.time.Instant;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class BackerFlowTest extends WindowTest {
    @Test
    void signsAPledgeAndBacksTwoCampaignsInOneTransaction() throws Exception {
        Campaign mural = chain.launch(fund(), BACKER, "100");
        Campaign ferry = launch("A ferry", 30);
        open();

        person.click("A mural");
        person.type("#page-amount", "5");
        person.click("#note-wanted");
        person.sees("for good");
        person.type("#note-name", "語".repeat(22));
        person.sees("66 bytes, where 64 fit");
        assertThat(person.canClick("#page-pledge")).isFalse();
        person.type("#note-name", "Zoë");
        person.type("#note-message", "Go on");
        person.click("#page-pledge");
        person.sees("Your message");
        person.sign();
        person.sees("#stake", "5 USDC");
        assertThat(person.canSee("#note-name")).isFalse();
        assertThat(session.index().history(chain.seenBy(CREATOR, mural)).events())
                .filteredOn(event -> event.type().equals("Note"))
                .extracting(Activity::name, Activity::text)
                .containsExactly(tuple("Zoë", "Go on"));

        person.type("#page-amount", "20000");
        person.click("#pledges-add");
        person.click("#page-back");
        person.click("Add “A ferry” to the basket");
        person.sees("#go-basket-count", "2");
        person.press(KeyCode.SPACE);
        person.sees("#go-basket-count", "1");
        person.press(KeyCode.SPACE);
        person.sees("#go-basket-count", "2");
        person.click("#go-basket");
        person.type("#pledge-2", "5000");
        person.sees("#pledge-2-remark", "left after the pledges above, which is 4,995 USDC");
        assertThat(person.canClick("#pledges-back")).isFalse();
        person.type("#pledge-1", "7");
        person.sees("#pledges-total", "5,007 USDC");
        long sent = chain.sentBy(CREATOR);
        person.click("#pledges-back");
        person.sees("Back 2 campaigns with 5,007 USDC");
        person.sign();

        person.sees("#total-held", "5,012 USDC");
        assertThat(person.canSee("#go-basket-count")).isFalse();
        assertThat(chain.sentBy(CREATOR)).isEqualTo(sent + 1);
        assertThat(chain.seenBy(CREATOR, ferry).mine()).isEqualTo(usdc("5000"));
    }

    @Test
    void tellsEachTurnOnceAndReplaysNone() throws Exception {
        Campaign ferry = launch("A ferry", 10);
        Campaign own = chain.launch(fund(), CREATOR, "10");
        Campaign strangers = launch("A kiln", 10);
        chain.pledge(CREATOR, ferry, "25");
        postUpdate(ferry);
        open();
        person.sees("A kiln");

        chain.pledge(BACKER, strangers, "100");
        chain.pledge(BACKER, own, "10");
        person.sees("#notices", "It reached its goal");
        person.click("It reached its goal, with 10 USDC.");
        person.sees("#title", "A mural");
        chain.sign(BACKER, chain.campaigns().unpledge(chain.seenBy(BACKER, own), usdc("1")));
        person.sees("#raised", "9 USDC");
        chain.pledge(BACKER, own, "1");
        postUpdate(ferry);
        person.sees("#notices", "posted an update");
        Instant end = chain.inDays(12);
        chain.sign(BACKER, chain.campaigns().extend(ferry, end));
        person.sees("#notices", "Extended to");
        chain.skipPast(end.minus(Duration.ofHours(5)));
        person.sees("#notices", "It ends in 4 hours");
        chain.skipPast(own.end());
        person.sees("#go-news-count", "6");
        assertThat(Person.onFx(() -> Person.ancestry(Person.scene().lookup("#notices"))
                        .anyMatch(node -> node.getStyleClass().contains("top-bar"))))
                .isTrue();

        person.actAs(BACKER.name());
        person.click("#go-news");
        person.sees("Nothing new.");
        person.press(KeyCode.ESCAPE);
        person.actAs(CREATOR.name());
        person.click("#go-news");
        assertThat(person.textOf("#news").lines().filter(line -> line.startsWith("A ")))
                .hasSize(6)
                .doesNotContain("A kiln");
        assertThat(person.textOf("#news")).contains("You can get your 25 USDC back", "10 USDC is ready to claim");
        person.press(KeyCode.TAB);
        person.press(KeyCode.TAB);
        assertThat(person.focusedStyles()).contains("news-entry");
        person.press(KeyCode.SPACE);
        person.sees("#title", "A ferry");
        assertThat(person.canSee("#go-news-count")).isFalse();
    }

    @Test
    void tellsAtTheNextStartWhatHappenedWhileItWasClosedAndOnlyOnce() throws Exception {
        Campaign ferry = launch("A ferry", 10);
        chain.pledge(CREATOR, ferry, "25");
        open();
        await().until(() -> session.index().seen(CREATOR.address()).isPresent());
        closeWindow();

        postUpdate(ferry);
        chain.skipPast(ferry.end());
        // A command that reads the chain meanwhile must not use up the news.
        session.index().board(session.contracts().all(), CREATOR.address());
        open();
        person.sees("#go-news-count", "2");
        person.click("#go-news");
        assertThat(person.textOf("#news")).contains("posted an update", "You can get your 25 USDC back");
        await().until(() ->
                session.index().seen(CREATOR.address()).orElseThrow().epochSecond()
                        >= ferry.end().getEpochSecond());
        closeWindow();

        Campaign own = chain.launch(fund(), CREATOR, "10");
        open();
        await().until(() -> session.index()
                        .seen(CREATOR.address())
                        .orElseThrow()
                        .campaigns()
                        .size()
                == 2);
        chain.pledge(BACKER, own, "10");
        person.sees("#notices", "It reached its goal");
        assertThat(person.textOf("#go-news-count")).isEqualTo("1");

        picked = folder.resolve("dates.ics");
        person.click("A mural");
        person.click("#calendar-add");
        person.sees("1 date saved in dates.ics");
        assertThat(Files.readString(picked)).contains("SUMMARY:A mural: deadline");
    }

    private Campaign launch(String title, int days) {
        return chain.launch(fund(), BACKER, Draft.plain(title, usdc("100"), chain.inDays(days)));
    }

    private void postUpdate(Campaign campaign) {
        chain.send(BACKER, Call.of(campaign.fund().address(), CrowdFund.postUpdate(campaign.number(), "News")));
    }
}
