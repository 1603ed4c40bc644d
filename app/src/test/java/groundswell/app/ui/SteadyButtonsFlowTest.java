package groundswell.app.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.testfx.util.WaitForAsyncUtils;

/** A person aims at a button while typing the last of a form, so it must be where it was. */
class SteadyButtonsFlowTest extends WindowTest {
    @Test
    void noButtonMovesAsItsFormBecomesValid() throws Exception {
        chain.pledge(CREATOR, chain.launch(newestFund(), BACKER, "100"), "10");
        open();

        person.click("A mural");
        staysPut("#page-pledge", "#page-amount", "1.005", "5");
        person.click("#unpledge");
        staysPut("#common-review", "#unpledge-amount", "1.005", "5");
        person.press(KeyCode.ESCAPE);

        LaunchSteps.begin(person, "A kiln", "");
        staysPut("#launch-review", "#launch-goal", "1.005", "500");
        person.click("#tierList-add");
        person.paste("#tierForm-title", "A mug");
        staysPut("#tierForm-confirm", "#tierForm-price", "1.005", "5");
        person.press(KeyCode.ESCAPE);

        person.click("#go-rounds");
        person.click("#rounds-create");
        staysPut("#newRound-review", "#form-title", "x".repeat(300), "Our street");

        person.click("#go-wallet");
        person.click("#send-open");
        person.paste("#send-amount", "1");
        staysPut("#common-review", "#send-to", "0x12", BACKER.address().toString());
    }

    private void staysPut(String button, String field, String wrong, String right) {
        for (String before : List.of("", wrong)) {
            LaunchSteps.fill(person, field, before);
            await().until(() -> !person.canClick(button));
            double disabled = top(button);
            LaunchSteps.fill(person, field, right);
            await().until(() -> person.canClick(button));
            assertThat(top(button)).as("%s after \"%s\"", button, before).isEqualTo(disabled);
        }
    }

    private static double top(String button) {
        // A sheet takes a second pulse to fit its content.
        WaitForAsyncUtils.waitForFxEvents();
        return Person.onFx(() -> {
            Person.scene().getRoot().layout();
            return Person.scene().lookup(button).localToScene(0, 0).getY();
        });
    }
}
