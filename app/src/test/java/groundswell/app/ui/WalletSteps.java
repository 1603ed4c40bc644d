package groundswell.app.ui;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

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
        return IntStream.range(0, lines.size() / 2).mapToObj(i -> lines.get(2 * i + 1)).toList();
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
        placesAsked(person).forEach(place -> person.type("#backup-word-" + place, words.get(place - 1)));
        person.click("#backup-confirm");
    }

    static void choosePassword(Person person, String password) {
        person.type("#create-password", password);
        person.type("#create-repeat", password);
    }
}
