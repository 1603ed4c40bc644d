package groundswell.app.ui.input;

import groundswell.app.ui.model.Live;
import groundswell.app.ui.model.Loader;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** Asks the node about the token or the name in a field. An answer about what is no longer in the field is dropped. */
public final class FieldLookup<T> {
    private final ObjectProperty<Verdict<T>> verdict = new SimpleObjectProperty<>();
    private Scope attempt = new Scope();

    private FieldLookup() {}

    /**
     * The verdict on what is typed.
     *
     * @param untilAnswered the verdict without the node, which is not asked about a blank or wrong text
     * @param read blocks, and may refuse
     */
    public static <T> ObservableValue<Verdict<T>> of(
            Live live,
            Scope scope,
            ObservableValue<String> typed,
            Function<String, Verdict<T>> untilAnswered,
            Function<String, Verdict<T>> read) {
        FieldLookup<T> lookup = new FieldLookup<>();
        scope.watch(() -> lookup.start(live, typed.getValue(), untilAnswered, read), typed);
        scope.onClose(() -> lookup.attempt.close());
        return lookup.verdict;
    }

    private void start(
            Live live, String text, Function<String, Verdict<T>> untilAnswered, Function<String, Verdict<T>> read) {
        attempt.close();
        attempt = new Scope();
        Verdict<T> interim = Verdict.trying(() -> untilAnswered.apply(text));
        verdict.set(interim);
        if (text.isBlank() || interim.wrong()) {
            return;
        }
        Loader<Verdict<T>> loader = new Loader<>(
                live, attempt, new SimpleObjectProperty<>(text), asked -> Verdict.trying(() -> read.apply(asked)));
        ObservableValue<String> problem = loader.problem();
        attempt.watch(
                () -> verdict.set(loader.value()
                        .getValue()
                        .orElse(problem.getValue().isEmpty() ? interim : Verdict.refused(problem.getValue()))),
                loader.value(),
                problem);
    }
}
