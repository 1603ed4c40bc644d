package groundswell.app.ui.model;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;

/**
 * Something that is read in the background about a subject, and again when the subject changes, the chain is
 * reorganised or the node comes back. One reading runs at a time; changes that come meanwhile are covered by one more.
 */
public final class Loader<T> {
    private final ObjectProperty<Optional<T>> value = new SimpleObjectProperty<>(Optional.empty());
    private final StringProperty problem = new SimpleStringProperty("");
    private Predicate<T> partial = loaded -> false;
    private boolean loading;
    private boolean outdated;

    public <S> Loader(Services services, Scope scope, ObservableValue<S> subject, Function<S, T> read) {
        this(services.live(), scope, subject, read);
    }

    public <S> Loader(
            Services services, Scope scope, ObservableValue<S> subject, Function<S, T> read, Predicate<S> quick) {
        this(services.live(), scope, subject, read, quick);
    }

    public <S> Loader(Live live, Scope scope, ObservableValue<S> subject, Function<S, T> read) {
        this(live, scope, subject, read, asked -> false);
    }

    /** A subject that is {@code quick} is read at once on the JavaFX thread, so that no frame is drawn without it. */
    public <S> Loader(Live live, Scope scope, ObservableValue<S> subject, Function<S, T> read, Predicate<S> quick) {
        Runnable load = () -> {
            if (!loading && quick.test(subject.getValue())) {
                value.set(Optional.of(read.apply(subject.getValue())));
            } else {
                load(live.background(), scope, subject, read);
            }
        };
        scope.watch(load, subject, live.trouble(), scope.derive(live::epoch, live.snapshot()));
        ObservableValue<Long> minute = scope.derive(() -> live.now().getValue().getEpochSecond() / 60, live.now());
        minute.subscribe((before, after) -> {
            if (!loading
                    && (!problem.get().isEmpty() || value.get().filter(partial).isPresent())) {
                load.run();
            }
        });
    }

    /** Such a result is asked for again each minute, as is one that failed. */
    void retryWhile(Predicate<T> isPartial) {
        partial = isPartial;
    }

    /** Empty until the first reading; then the last that succeeded. */
    public ObservableValue<Optional<T>> value() {
        return value;
    }

    /** Why the last reading failed; empty if it did not. */
    public ObservableValue<String> problem() {
        return problem;
    }

    private <S> void load(Background background, Scope scope, ObservableValue<S> subject, Function<S, T> read) {
        outdated = loading;
        if (loading || !scope.isOpen()) {
            return;
        }
        loading = true;
        S asked = subject.getValue();
        Runnable finish = () -> {
            loading = false;
            if (outdated) {
                load(background, scope, subject, read);
            }
        };
        background.fetch(
                () -> read.apply(asked),
                loaded -> {
                    value.set(Optional.of(loaded));
                    problem.set("");
                    finish.run();
                },
                failure -> {
                    problem.set(failure.getMessage());
                    finish.run();
                });
    }
}
