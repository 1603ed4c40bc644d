package groundswell.app.ui.calculator;

import groundswell.app.calculator.Choices;
import groundswell.app.calculator.Columns;
import groundswell.app.calculator.GiftFile;
import groundswell.app.calculator.Gifts;
import groundswell.app.calculator.Role;
import groundswell.app.csv.DecimalMark;
import groundswell.app.ui.model.Background;
import groundswell.app.ui.model.FilePicker;
import groundswell.app.ui.model.Scope;
import groundswell.app.words.Untrusted;
import groundswell.app.words.Words;
import groundswell.wallet.Failure;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The chosen file, how it is to be read, and how far the reading has come. */
final class GiftsViewModel {
    sealed interface State {
        record Empty() implements State {}

        record Reading() implements State {}

        record Stopped() implements State {}

        record Refused(String reason) implements State {}

        record Read(Gifts gifts) implements State {}
    }

    private final Background background;
    private final FilePicker files;
    private final ObjectProperty<Optional<Path>> file = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<String> name = new SimpleObjectProperty<>("");
    private Runnable again = () -> {};
    private final ObjectProperty<State> state = new SimpleObjectProperty<>(new State.Empty());
    private final ObjectProperty<Optional<Columns>> columns = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Double> progress = new SimpleObjectProperty<>(0.0);
    private final ObjectProperty<Choices> choices = new SimpleObjectProperty<>(Choices.NONE);
    /** Counts up to make the reading under way obsolete, which it notices at its next report. */
    private final AtomicInteger attempt = new AtomicInteger();

    GiftsViewModel(Background background, FilePicker files, Scope scope) {
        this.background = background;
        this.files = files;
        scope.onClose(attempt::incrementAndGet);
    }

    ObservableValue<Optional<Path>> file() {
        return file;
    }

    /** Of the file, the round or the sample; empty until one is chosen. */
    ObservableValue<String> name() {
        return name;
    }

    ObservableValue<State> state() {
        return state;
    }

    /** Known as soon as the header is, also where the rows are then refused. */
    ObservableValue<Optional<Columns>> columns() {
        return columns;
    }

    ObservableValue<Double> progress() {
        return progress;
    }

    ObservableValue<Choices> choices() {
        return choices;
    }

    Optional<Gifts> gifts() {
        return state.get() instanceof State.Read read ? Optional.of(read.gifts()) : Optional.empty();
    }

    void choose() {
        files.open(Words.text("calculator.choose")).ifPresent(path -> {
            columns.set(Optional.empty());
            file.set(Optional.of(path));
            name.set(Untrusted.line(String.valueOf(path.getFileName())));
            again = () -> read(choices.get());
            read(Choices.NONE);
        });
    }

    /** A column that had another role loses it. A role that cannot do without one goes back to its usual names. */
    void pick(Role role, Optional<Integer> column) {
        Choices before = choices.get();
        String pick = column.map(position -> String.valueOf(position + 1)).orElse(Choices.NO_COLUMN);
        Map<Role, String> picks = new EnumMap<>(Role.class);
        picks.putAll(before.columns());
        column.ifPresent(taken -> picks.values().remove(pick));
        picks.put(role, pick);
        if (column.isEmpty() && !role.isOptional()) {
            picks.remove(role);
        }
        read(new Choices(picks, before.decimalMark(), before.encoding()));
    }

    void useMark(Optional<DecimalMark> mark) {
        read(new Choices(choices.get().columns(), mark, choices.get().encoding()));
    }

    void useEncoding(Optional<Charset> encoding) {
        read(new Choices(choices.get().columns(), choices.get().decimalMark(), encoding));
    }

    /** Gifts that are in no file. {@code source} blocks. */
    void open(String title, Supplier<Gifts> source) {
        columns.set(Optional.empty());
        file.set(Optional.empty());
        name.set(title);
        again = () -> load(mine -> source.get());
        again.run();
    }

    void readAgain() {
        again.run();
    }

    void cancel() {
        attempt.incrementAndGet();
        state.set(new State.Stopped());
    }

    private void read(Choices chosen) {
        Path path = file.get().orElseThrow();
        choices.set(chosen);
        load(mine -> {
            GiftFile opened = GiftFile.open(path, chosen, fraction -> report(mine, fraction));
            background.publish(() -> ifCurrent(mine, () -> columns.set(Optional.of(opened.columns()))));
            return opened.read();
        });
    }

    private void load(IntFunction<Gifts> source) {
        int mine = attempt.incrementAndGet();
        progress.set(0.0);
        state.set(new State.Reading());
        background.fetch(
                () -> source.apply(mine),
                gifts -> ifCurrent(mine, () -> state.set(new State.Read(gifts))),
                failure -> ifCurrent(mine, () -> state.set(new State.Refused(explain(failure)))));
    }

    private static String explain(Failure failure) {
        return switch (failure.kind()) {
            case NO_COLUMN, AMBIGUOUS_COLUMN, AMBIGUOUS_NUMBER, BAD_ENCODING, NO_DONOR ->
                failure.getMessage() + " " + Words.text("calculator.remedy", failure.kind());
            default -> failure.getMessage();
        };
    }

    private void report(int mine, double fraction) {
        if (attempt.get() != mine) {
            throw Words.refusal("Stopped");
        }
        // Looking ahead for the decimal mark covers the same ground twice.
        background.publish(() -> ifCurrent(mine, () -> progress.set(Math.max(progress.get(), fraction))));
    }

    private void ifCurrent(int mine, Runnable action) {
        if (attempt.get() == mine) {
            action.run();
        }
    }
}
