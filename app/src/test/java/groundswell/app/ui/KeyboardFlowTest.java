package groundswell.app.ui;

import static javafx.scene.input.KeyCode.ALT;
import static javafx.scene.input.KeyCode.DIGIT3;
import static javafx.scene.input.KeyCode.DIGIT7;
import static javafx.scene.input.KeyCode.ENTER;
import static javafx.scene.input.KeyCode.ESCAPE;
import static javafx.scene.input.KeyCode.F;
import static javafx.scene.input.KeyCode.F1;
import static javafx.scene.input.KeyCode.L;
import static javafx.scene.input.KeyCode.LEFT;
import static javafx.scene.input.KeyCode.N;
import static javafx.scene.input.KeyCode.PAGE_DOWN;
import static javafx.scene.input.KeyCode.RIGHT;
import static javafx.scene.input.KeyCode.SHORTCUT;
import static javafx.scene.input.KeyCode.SPACE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import groundswell.app.funding.Campaign;
import groundswell.app.funding.Draft;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** No test here touches the mouse. */
class KeyboardFlowTest extends WindowTest {
    @Test
    void launchesFromADraftAndKeepsAnUnsentUpdate() throws Exception {
        open();
        person.press(SHORTCUT, N);
        await().until(() -> person.hasFocusOn("#form-title"));
        person.write("A kil");
        person.sees("Draft saved");
        person.press(SHORTCUT, DIGIT7);
        person.tabTo("Light");
        person.press(RIGHT);
        await().until(() -> session.settings().dark());
        person.press(SHORTCUT, N);
        person.sees("#form-title", "A kil");
        person.write("n");
        person.sees("#form-title", "A kiln");
        person.tabTo("#launch-goal");
        person.write("90");
        press("#launch-review");
        sign();
        person.sees("#title", "A kiln");

        press("#update-write");
        person.write("Lit");
        person.press(ESCAPE);
        person.press(SHORTCUT, DIGIT3);
        person.sees("All that this account has");
        person.press(ALT, LEFT);
        press("#update-write");
        person.sees("#update-text", "Lit");
        person.tab(true);
        await().until(() -> person.hasFocusOn("#common-review"));
        person.tab(false);
        await().until(() -> person.hasFocusOn("#update-text"));

        person.press(SHORTCUT, DIGIT7);
        person.press(SHORTCUT, L);
        person.sees("#toast", "locked");
        person.press(ESCAPE);
        assertThat(person.canSee("#title")).isTrue();
        person.press(F1);
        person.sees("#shortcuts", "Search campaigns");
    }

    @Test
    void findsACampaignBelowTheFoldAndPledgesInGerman() throws Exception {
        Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
        Campaign mural = chain.launch(fund(), BACKER, "20000");
        for (int i = 0; i < 12; i++) {
            chain.launch(fund(), BACKER, Draft.plain("Bench " + i, usdc("10"), chain.inDays(9)));
        }
        open();
        person.sees("#balances", "25.000 USDC");
        person.press(SHORTCUT, F);
        Set<String> reached = new HashSet<>();
        for (int presses = 0; presses < 40; presses++) {
            person.tab(false);
            if (person.focusedStyles().contains("campaign-card")) {
                reached.add(Person.onFx(() -> Person.scene().getFocusOwner().getAccessibleText()));
            }
        }
        assertThat(reached).hasSize(13);

        person.press(SHORTCUT, F);
        person.write("mural");
        person.noLongerSees("Bench 0");
        person.tabTo("#pledges-add");
        person.tab(true);
        person.press(ENTER);
        person.tabTo("#page-amount");
        person.write("1234,5");
        person.sees("#page-amount-remark", "1.234,5");
        person.press(ENTER);
        sign();
        person.sees("#raised", "1.234,5");
        person.press(PAGE_DOWN);
        await().until(() -> Person.onFx(
                () -> Person.scene().lookup(".page").localToScene(0, 0).getY() < -200));
        assertThat(person.textOf("#fine-print")).containsPattern("\\d\\d\\.\\d\\d\\.\\d{4}, \\d\\d:\\d\\d");
        assertThat(chain.seenBy(CREATOR, mural).mine()).isEqualTo(usdc("1234.5"));
    }

    private void press(String button) {
        person.tabTo(button);
        person.press(SPACE);
    }

    private void sign() {
        press("#review-confirm");
        person.noLongerSees("#review-cancel");
    }
}
