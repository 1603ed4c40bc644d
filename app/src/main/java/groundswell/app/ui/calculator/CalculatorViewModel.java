package groundswell.app.ui.calculator;

import groundswell.app.calculator.CocmColumn;
import groundswell.app.calculator.Comparison;
import groundswell.app.calculator.Figures;
import groundswell.app.calculator.GiftSources;
import groundswell.app.calculator.Gifts;
import groundswell.app.funding.Caps;
import groundswell.app.funding.Round;
import groundswell.app.index.Index;
import groundswell.app.rings.Cocm;
import groundswell.app.rings.RingCheck;
import groundswell.app.rings.RoundGifts;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.Dialogs;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Scope;
import groundswell.app.ui.model.Verdict;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.contracts.Matching;
import groundswell.wallet.Refusal;
import groundswell.wallet.money.AmountParser;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/** The pool and the cap, and what they come to for the gifts that were read. */
final class CalculatorViewModel {
    private record Question(Gifts gifts, BigDecimal pool, int cap, Optional<Integer> blend) {}

    /** {@code notes} say what COCM and the ring check found, or why they cannot apply. */
    private record Answer(Comparison comparison, List<String> notes) {}

    private record Weighed(Gifts gifts, Cocm cocm) {}

    final GiftsViewModel source;
    // An example, so that a file shows a result at once.
    final StringProperty pool = new SimpleStringProperty("10000");
    final StringProperty cap = new SimpleStringProperty("");
    final BooleanProperty withCocm = new SimpleBooleanProperty();
    final StringProperty blend = new SimpleStringProperty("100");
    final ObjectProperty<List<String>> notes = new SimpleObjectProperty<>(List.of());
    final ObservableValue<Verdict<Integer>> blendVerdict;
    final ObservableValue<Verdict<BigDecimal>> poolVerdict;
    final ObservableValue<Verdict<Integer>> capVerdict;

    private final Background background;
    private final FilePicker files;
    private final Dialogs dialogs;
    private final ObservableValue<Optional<Question>> question;
    private final ObjectProperty<Optional<Comparison>> result = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Boolean> working = new SimpleObjectProperty<>(false);

    /** The weights do not depend on the pool, the cap or the blend. */
    private volatile Optional<Weighed> weighed = Optional.empty();

    CalculatorViewModel(Background background, FilePicker files, Dialogs dialogs, Scope scope) {
        this.background = background;
        this.files = files;
        this.dialogs = dialogs;
        this.source = new GiftsViewModel(background, files, scope);
        this.poolVerdict = scope.derive(() -> Verdict.trying(this::readPool), pool);
        this.capVerdict = scope.derive(() -> Verdict.trying(this::readCap), cap);
        this.blendVerdict = scope.derive(
                () -> Verdict.trying(
                        () -> Verdict.fine(CocmColumn.parseBlend(blend.get()), Words.text("calculator.blend.hint"))),
                blend);
        this.question = scope.derive(this::ask, withCocm, blendVerdict, source.state(), poolVerdict, capVerdict);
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

    void trySample() {
        withCocm.set(true);
        source.open(Words.text("calculator.sample.name"), GiftSources::sample);
    }

    /** With the round's own pool and cap. */
    void open(Round round, Index index) {
        if (!round.pool().isZero()) {
            pool.set(Words.amounts().editable(round.pool(), 0));
        }
        cap.set(round.cap() == Matching.NO_CAP ? "" : Caps.show(round.cap()));
        withCocm.set(true);
        source.open(round.title(), () -> GiftSources.ofRound(RoundGifts.read(index, round)));
    }

    void export() {
        Comparison comparison = result.get().orElseThrow();
        Optional<Path> gifts = source.file().getValue();
        files.save(Words.text("calculator.export"), "matches.csv")
                .ifPresent(target -> background.run(
                        () -> gifts.ifPresentOrElse(
                                file -> comparison.export(target, file), () -> comparison.export(target)),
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
        Optional<Integer> percent = blendVerdict.getValue().value().filter(chosen -> withCocm.get());
        return source.gifts()
                .flatMap(gifts -> poolVerdict
                        .getValue()
                        .value()
                        .flatMap(amount ->
                                capVerdict.getValue().value().map(most -> new Question(gifts, amount, most, percent))));
    }

    /** One at a time, so that fast typing over a large file does not pile work up. */
    private void calculate() {
        Optional<Question> asked = question.getValue();
        if (asked.isEmpty()) {
            result.set(Optional.empty());
        } else if (!working.get()) {
            working.set(true);
            background.fetch(() -> work(asked.get()), found -> answer(asked, found), failure -> {
                result.set(Optional.empty());
                working.set(false);
                dialogs.report(failure);
            });
        }
    }

    private Answer work(Question asked) {
        Gifts gifts = asked.gifts();
        List<String> found = new ArrayList<>();
        Optional<CocmColumn> column = Optional.empty();
        if (asked.blend().isPresent()) {
            try {
                Cocm cocm = weighed.filter(last -> last.gifts().equals(gifts))
                        .map(Weighed::cocm)
                        .orElseGet(gifts::cocm);
                weighed = Optional.of(new Weighed(gifts, cocm));
                column = Optional.of(CocmColumn.of(
                        cocm, asked.pool(), asked.cap(), asked.blend().get()));
                column.get().notice().ifPresent(found::add);
                RingCheck check = gifts.ringCheck(cocm, asked.pool(), asked.cap());
                Figures figures = new Figures(asked.pool());
                check.groups().stream()
                        .filter(RingCheck.Group::standsOut)
                        .forEach(group -> found.add(Words.text(
                                "calculator.ring",
                                group.donors().size(),
                                Untrusted.line(
                                        gifts.projects().get(group.project()).name()),
                                figures.show(Figures.amount(group.moved())),
                                figures.show(Figures.amount(check.match(group.project()))))));
            } catch (Refusal tooLarge) {
                found.add(tooLarge.getMessage());
            }
        }
        return new Answer(new Comparison(gifts, asked.pool(), asked.cap(), column), List.copyOf(found));
    }

    private void answer(Optional<Question> asked, Answer found) {
        working.set(false);
        if (asked.equals(question.getValue())) {
            result.set(Optional.of(found.comparison()));
            notes.set(found.notes());
        } else {
            calculate();
        }
    }
}
