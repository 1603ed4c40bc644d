package groundswell.app.ui;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.control.TextInputControl;
import org.testfx.api.FxRobot;

/** What a person does in the wallet's sheets. */
final class WalletSteps {
    private WalletSteps() {}

    /** From the wallet screen of a newcomer to a wallet in use. */
    static void create(Person person, String password) {
        person.click("#wallet-create");
        person.click("#create-show");
        List<String> words = writeDown(person);
        person.click("#create-written");
        passCheck(person, words);
        choosePassword(person, password);
        person.click("#create-confirm");
        person.sees("#account", "My wallet 1");
    }

    static List<String> writeDown(Person person) {
        person.sees("#phrase-words", "12");
        List<String> lines = person.textOf("#phrase-words").lines().toList();
        return IntStream.range(0, lines.size() / 2)
                .mapToObj(i -> lines.get(2 * i + 1))
                .toList();
    }

    static List<Integer> placesAsked(Person person) {
        person.sees("#backup-words", "Word");
        return Pattern.compile("Word (\\d+)")
                .matcher(person.textOf("#backup-words"))
                .results()
                .map(match -> Integer.valueOf(match.group(1)))
                .toList();
    }

    static void passCheck(Person person, List<String> words) {
        placesAsked(person).forEach(place -> paste(person, "#backup-word-" + place, words.get(place - 1)));
        person.click("#backup-confirm");
    }

    static void choosePassword(Person person, String password) {
        paste(person, "#create-password", password);
        paste(person, "#create-repeat", password);
    }

    /** Far quicker than typing. */
    static void paste(Person person, String field, String text) {
        await().atMost(Duration.ofSeconds(40)).until(() -> person.canClick(field));
        FxRobot robot = new FxRobot();
        robot.interact(() -> robot.lookup(field).queryAs(TextInputControl.class).setText(text));
    }
}
