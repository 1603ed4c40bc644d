package groundswell.app.ui.wallet;

import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.wallet.keys.Phrase;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** Asks for a few words of a phrase that is no longer on screen. */
final class BackupCheck {
    record Question(int place, StringProperty answer, ObservableValue<Verdict<Boolean>> verdict) {}

    final List<Question> questions;
    final ObservableValue<Boolean> passed;

    BackupCheck(Scope scope, SheetTask work, Phrase phrase) {
        List<String> words = phrase.words();
        questions = phrase.placesToCheck().stream()
                .map(place -> {
                    StringProperty answer = work.secret();
                    return new Question(
                            place, answer, scope.derive(() -> judge(answer.get(), words.get(place - 1)), answer));
                })
                .toList();
        passed = scope.derive(
                () -> questions.stream()
                        .allMatch(question -> question.verdict().getValue().isFine()),
                questions.stream().map(Question::verdict).toArray(ObservableValue<?>[]::new));
    }

    /** So that words cannot be copied over one glance at a time. */
    void clear() {
        questions.forEach(question -> question.answer().set(""));
    }

    private static Verdict<Boolean> judge(String typed, String word) {
        String answer = typed.strip().toLowerCase(Locale.ROOT);
        if (answer.equals(word)) {
            return Verdict.fine(true, Words.text("backup.right"));
        }
        return word.startsWith(answer) ? Verdict.waiting("") : Verdict.refused(Words.text("backup.wrong"));
    }
}
