package groundswell.app.ui.wallet;

import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** A password that is being chosen, typed twice. */
final class NewPasswordInput {
    private static final int SHORTEST = 8;

    final StringProperty text;
    final StringProperty repeated;
    final ObservableValue<Verdict<Boolean>> strength;
    final ObservableValue<Verdict<Boolean>> match;
    final ObservableValue<Boolean> isFine;

    NewPasswordInput(Scope scope, SheetTask work) {
        text = work.secret();
        repeated = work.secret();
        strength = scope.derive(
                () -> text.get().length() < SHORTEST
                        ? Verdict.waiting(Words.text("create.short", SHORTEST))
                        : Verdict.fine(true, Words.text("create.longer")),
                text);
        match = scope.derive(this::compare, text, repeated);
        isFine = scope.derive(
                () -> strength.getValue().isFine() && match.getValue().isFine(), strength, match);
    }

    private Verdict<Boolean> compare() {
        if (text.get().equals(repeated.get())) {
            return Verdict.fine(true, "");
        }
        return text.get().startsWith(repeated.get())
                ? Verdict.waiting("")
                : Verdict.refused(Words.text("create.mismatch"));
    }
}
