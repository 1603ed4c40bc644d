package groundswell.app.ui.calculator;

import groundswell.app.calculator.Comparison;
import groundswell.app.calculator.Figures;
import groundswell.app.calculator.Gifts;
import groundswell.app.funding.Caps;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Words;
import groundswell.contracts.Matching;
import groundswell.wallet.money.AmountParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The pool and the cap, and what they come to for the gifts that were read. */
final class CalculatorViewModel {
    private record Question(Gifts gifts, BigDecimal pool, int cap) {}

    final GiftsViewModel source;
    // An example, so that a file shows a result at once.
    final StringProperty pool = new SimpleStringProperty("10000");
    final StringProperty cap = new SimpleStringProperty("");
    final ObservableValue<Verdict<BigDecimal>> poolVerdict;
    final ObservableValue<Verdict<Integer>> capVerdict;

    private final Background background;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final ObservableValue<Optional<Question>> question;
    private final ObjectProperty<Optional<Comparison>> result = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Boolean> working = new SimpleObjectProperty<>(false);

    CalculatorViewModel(Background background, FilePicker files, Dialogs dialogs, Scope scope) {
        this.background = background;
        this.files = files;
        this.dialogs = dialogs;
        this.source = new GiftsViewModel(background, files, scope);
        this.poolVerdict = scope.derive(() -> Verdict.trying(this::readPool), pool);
        this.capVerdict = scope.derive(() -> Verdict.trying(this::readCap), cap);
        this.question = scope.derive(this::ask, source.state(), poolVerdict, capVerdict);
        scope.watch(this::calculate, question);
    }

    /** Absent while the file, the pool or the cap is not right. */
    ObservableValue<Optional<Comparison>> result() {
        return result;
    }

    /** While it is, the result is still that of the figures before. */
    ObservableValue<Boolean> working() {
        return working;
    }

    void export() {
        Comparison comparison = result.get().orElseThrow();
        Path gifts = source.file().getValue().orElseThrow();
        files.save(Words.text("calculator.export"), "matches.csv")
                .ifPresent(target -> background.run(
                        () -> comparison.export(target, gifts),
                        () -> dialogs.announce(Words.text("calculator.saved", String.valueOf(target.getFileName()))),
                        dialogs::report));
    }

    private Verdict<BigDecimal> readPool() {
        if (pool.get().isBlank()) {
            return Verdict.waiting(Words.text("calculator.pool.hint"));
        }
        BigDecimal amount = Figures.pool(pool.get(), AmountParser.forWindow(Words.locale()));
        return Verdict.fine(amount, Words.text("calculator.pool.read", Figures.exact(amount)));
    }

    private Verdict<Integer> readCap() {
        if (cap.get().isBlank()) {
            return Verdict.fine(Matching.NO_CAP, Words.text("calculator.cap.hint"));
        }
        int most = Caps.parse(cap.get());
        return Verdict.fine(most, Words.text("calculator.cap.read", Caps.show(most)));
    }

    private Optional<Question> ask() {
        return source.gifts()
                .flatMap(gifts -> poolVerdict
                        .getValue()
                        .value()
                        .flatMap(amount ->
                                capVerdict.getValue().value().map(most -> new Question(gifts, amount, most))));
    }

    /** One at a time, so that fast typing over a large file does not pile work up. */
    private void calculate() {
        Optional<Question> asked = question.getValue();
        if (asked.isEmpty()) {
            result.set(Optional.empty());
        } else if (!working.get()) {
            working.set(true);
            background.fetch(
                    () -> new Comparison(
                            asked.get().gifts(), asked.get().pool(), asked.get().cap()),
                    comparison -> answer(asked, comparison),
                    failure -> {
                        result.set(Optional.empty());
                        working.set(false);
                        dialogs.report(failure);
                    });
        }
    }

    private void answer(Optional<Question> asked, Comparison comparison) {
        working.set(false);
        if (asked.equals(question.getValue())) {
            result.set(Optional.of(comparison));
        } else {
            calculate();
        }
    }
}
